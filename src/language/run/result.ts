// What a run of one file gives the terminal, the editor and the results page. It is plain data.
import type { MethodResult } from '../../solver/results/method.js';
import type { Model } from '../../solver/model/index.js';
import type { Solution } from '../../solver/results/solution.js';

/** Lines and columns count from 1. */
export interface SourceRange {
  /** Absent: the file that was run. */
  file?: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface LineDiagnostic extends SourceRange {
  severity: 'error' | 'warning' | 'information';
  /** Stable, as `topic/problem`. */
  code: string;
  message: string;
}

export interface ReportResult {
  name: string;
  /** In `unit`, which is empty for a pure number. */
  value: number;
  unit: string;
  line: number;
  /** The stage or history that holds it. */
  period?: string;
}

export interface CheckResult {
  /** As written, without the keyword. */
  text: string;
  line: number;
  passed: boolean;
  operator: '<' | '<=' | '>' | '>=' | '==';
  /** These three are in `unit`. */
  actual: number;
  expected: number;
  tolerance?: number;
  unit: string;
  period?: string;
}

/** A value in N, mm and days, whatever its spelling: a number, a word, a list or point, or a call. */
export type ExactValue = number | string | ExactValue[] | { [key: string]: ExactValue };

/** A declaration, stage or history, with what it says and the defaults that it takes. */
export interface InputBlock {
  /** The keyword: `concrete`, `let`, `stage`. For a nested block, its own: `bars`. */
  kind: string;
  name?: string;
  range: SourceRange;
  /** `value` is text in the display units. `source` is set for a default, and says where it comes from. */
  properties: { name: string; value: string; exact?: ExactValue; source?: string }[];
  blocks: InputBlock[];
}

export type DisplayQuantity =
  | 'length'
  | 'position'
  | 'area'
  | 'force'
  | 'lineLoad'
  | 'pressure'
  | 'moment'
  | 'momentPerWidth'
  | 'stress'
  | 'strain'
  | 'time';

/** A value in N, mm and days, divided by `size`, is in `symbol`. */
export type DisplayUnits = Record<DisplayQuantity, { symbol: string; size: number }>;

export interface RunResult {
  /** 0 all is well, 1 a check failed, 2 the model is wrong, 3 the solver could not finish. */
  status: 0 | 1 | 2 | 3;
  /** Of PBM. */
  version: string;
  title: string;
  diagnostics: LineDiagnostic[];
  reports: ReportResult[];
  checks: CheckResult[];
  inputs: InputBlock[];
  units: DisplayUnits;
  /** Absent if the text has errors or describes no member. */
  model?: Model;
  /** Absent if nothing was solved. */
  solution?: Solution;
  /** The design methods that the model asks for. */
  methods: MethodResult[];
}
