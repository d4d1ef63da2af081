import type { Queries } from '../../solver/results/queries.js';
import type { Environment, Model } from '../../solver/model/index.js';
import type { Fields } from '../evaluation/fields.js';
import type { MethodResult } from '../../solver/results/method.js';
import type { Measure } from '../units/measures.js';
import type { BlockSchema, CallSchema, MemberKind } from './types.js';

/** What a query may ask. Only what it declares in `needs` is there. */
export interface Site {
  environment: Environment;
  model: Model;
  /** The state at the end of the stage or history that holds the query, and its index in the timeline. */
  queries: Queries;
  period: number;
}

export interface QuerySchema extends CallSchema {
  result: Measure;
  /** `nothing` may stand in a `let`, `model` in any report or check, and `solve` only in a stage or history. */
  needs: 'nothing' | 'model' | 'solve';
  only?: MemberKind;
  /** What to write on the other kind of member. */
  instead?: string;
  /** Runs while typing, once the model is built, with all of the site but `queries`. It may throw a `ModelError`. */
  review?(given: Fields, site: Site): void;
  /** In N, mm and days. It may throw a `ModelError`. */
  answer(given: Fields, site: Site): number;
}

/** A top-level block that asks for a design method. Both functions may throw a `ModelError`. */
export interface MethodSchema extends BlockSchema {
  /** Runs while typing, once the model is built. */
  review?(fields: Fields, model: Model): void;
  run(fields: Fields, model: Model): MethodResult;
}
