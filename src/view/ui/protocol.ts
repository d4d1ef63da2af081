// What the results page and whatever holds it say to each other. All of it is plain data.
import type { RunResult, SourceRange } from '../../language/run/result.js';
import type { Sweep } from '../content/sweep.js';

/** Earlier results, drawn under the current ones. */
export interface Baseline {
  /** Such as "HEAD". */
  label: string;
  result: RunResult;
}

/** From the page to the extension. */
export type PageMessage =
  /** The page has loaded, or loaded again after it was hidden, and knows nothing yet. */
  | { type: 'ready' }
  | { type: 'run' }
  | { type: 'cancel' }
  | { type: 'reveal'; range: SourceRange }
  /** `name` is a plain file name to suggest. */
  | { type: 'save'; name: string; content: string; encoding: 'utf8' | 'base64' }
  | { type: 'saveReport' }
  | { type: 'dropBaseline' };

/** From the extension to the page, in a `Parcel`. Only `result` and a `document` with another `uri` replace what is drawn. */
export type ExtensionMessage =
  | { type: 'document'; uri: string }
  | { type: 'result'; result: RunResult; baseline?: Baseline }
  | { type: 'running'; period?: string; fraction?: number }
  /** The text no longer gives what is drawn. `reason` is a sentence; `range` is where to look. */
  | { type: 'outOfDate'; reason: string; range?: SourceRange }
  /** The model is too slow to solve while typing. */
  | { type: 'waitsForRun' }
  /** Counts from 1. Without `line`, the cursor has left the model. */
  | { type: 'cursor'; line?: number; column?: number };

/** What the page keeps through `setState`, as far as a panel serializer needs it. */
export interface SavedState {
  /** Of the last `document` message. */
  uri?: string;
}

/** What an offline page carries. */
export type Embedded = { kind: 'report'; result: RunResult; baseline?: Baseline } | { kind: 'sweep'; sweep: Sweep };

export const EMBEDDED_ID = 'pbm-data';
