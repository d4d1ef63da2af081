import type { TimeSettings } from './time-laws.js';

export interface Push {
  load: string;
  x: number;
  y?: number;
  /** How much further the point moves, in the way that the load moves it; positive. Absent: to failure. */
  by?: number;
  steps?: number;
}

/** One instant. Everything is named, and listed in the order of its phase. */
export interface Stage {
  kind: 'stage';
  name: string;
  time: number;
  /** Parts, zones and supports. */
  activate: string[];
  lock: string[];
  apply: { load: string; factor: number }[];
  /** Without `of` (a part or an active zone), all that is active. Only with a `factor` is anything weighed again. */
  weigh: { of?: string; factor?: number }[];
  /** Loads, supports and tendons. Without `factor` a load goes whole; with it, that multiple of it. */
  remove: { name: string; factor?: number }[];
  /** Post-tensioned tendons stressed, and pretensioned ones released. */
  stress: string[];
  pushes: Push[];
  /** Those that the stage names, and the bonded tendons stressed in it that no stage grouts. */
  grout: string[];
}

export interface History {
  kind: 'history';
  name: string;
  /** When it ends. */
  time: number;
  settings: TimeSettings;
}

export type Period = Stage | History;
