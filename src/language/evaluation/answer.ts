// What the evaluator must be given for each query of the schema.
import type { Environment, Model } from '../../solver/model/index.js';
import type { Queries } from '../../solver/results/queries.js';
import type { Values } from './values.js';

/** What a query may ask. Only what it declares in `needs` is there. */
export interface Site {
  environment: Environment;
  model: Model;
  /** The state at the end of the stage or history that holds the query, and its index in the timeline. */
  queries: Queries;
  period: number;
}

/** Both functions may throw a `ModelError`. */
export interface Answer {
  /** Runs while typing, once the model is built, with all of the site but `queries`. */
  check?(given: Values, site: Site): void;
  /** In N, mm and days. */
  value(given: Values, site: Site): number;
}

export type Answers = Record<string, Answer>;
