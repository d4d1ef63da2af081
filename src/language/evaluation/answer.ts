// What the evaluator must be given for each query of the schema.
import type { Environment, Model } from '../../solver/model/index.js';
import type { Queries } from '../../solver/results/queries.js';
import type { QuerySchema } from '../schema/types.js';
import type { Values, ValuesOf } from './values.js';

/** What a query may ask. Only what it declares in `needs` is there. */
export interface Site {
  environment: Environment;
  model: Model;
  /** The state at the end of the stage or history that holds the query, and its index in the timeline. */
  queries: Queries;
  period: number;
}

/** Both functions may throw a `ModelError`. */
export interface Answer<Given = Values> {
  /** Runs while typing, once the model is lowered, with all of the site but `queries`. */
  check?: (given: Given, site: Site) => void;
  /** In N, mm and days. */
  value: (given: Given, site: Site) => number;
}

/** One answer to each of these queries, which reads that query's arguments. */
export type AnswersTo<Schemas extends QuerySchema[]> = {
  [Query in Schemas[number] as Query['name']]: Answer<ValuesOf<Query>>;
};

export type Answers = Record<string, Answer>;
