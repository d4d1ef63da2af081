import { worstFailure } from './failure.js';
import type { LimitReading } from '../fem/discretisation.js';
import type { Structure } from '../elements/structure.js';
import type { Describe } from '../diagnostics/diagnostic.js';

/** The fall of a pushed load to 80 % of its peak. No step is cut to land on one from which the load `mayRecover`. */
export interface Fall {
  kind: 'fall';
  ratio: number;
  what: string;
  mayRecover: boolean;
}

export type Reading = LimitReading | Fall;

export type Readings = Map<string, Reading>;

export function mayRecover(reading: Reading): boolean {
  return reading.kind === 'fall' && reading.mayRecover;
}

export function isFailure({ kind }: Reading): boolean {
  return kind === 'crush' || kind === 'rupture' || kind === 'fall';
}

export function isFinalFailure(reading: Reading): boolean {
  return isFailure(reading) && !mayRecover(reading);
}

/** Knows which limits have been passed, and how near the others are. */
export class LimitWatch {
  /** The first failure of a material, once there has been one. */
  failure?: Reading;
  /** Of the committed state. */
  committed: Readings = new Map();
  private readonly cracked = new Set<string>();
  private yielded = false;

  constructor(private readonly structure: Structure) {}

  get hasCracked(): boolean {
    return this.cracked.size > 0;
  }

  get hasYielded(): boolean {
    return this.yielded;
  }

  /** The limits that lie ahead, at the last trial. */
  read(extra?: Reading): Readings {
    const { host, tendons } = this.structure;
    const all: Reading[] = [...host.limits(), ...tendons.flatMap((group) => group.limits()), ...(extra ? [extra] : [])];
    return new Map(
      all.filter((reading) => this.liesAhead(reading)).map((reading) => [reading.kind + reading.what, reading]),
    );
  }

  pass(reading: Reading): void {
    if (reading.kind === 'crack') this.cracked.add(reading.what);
    else if (reading.kind === 'yield') this.yielded = true;
    else if (reading.kind !== 'fall') this.failure = reading;
  }

  /** How near the materials are to failure, as committed. */
  nearness(): number {
    return Math.max(0, this.nearestFailure()?.ratio ?? 0);
  }

  nearestFailure(): LimitReading | undefined {
    return worstFailure([...this.committed.values()].filter((reading) => reading.kind !== 'fall'));
  }

  liesAhead(reading: Reading): boolean {
    if (reading.kind === 'crack') return !this.cracked.has(reading.what);
    return reading.kind === 'yield' ? !this.yielded : !this.failure;
  }
}

const TITLES: Record<Reading['kind'], string> = {
  crack: 'First crack',
  yield: 'First yield',
  crush: 'Failure: concrete crushes',
  rupture: 'Failure: steel ruptures',
  fall: 'Failure: load falls to 80 % of its peak',
};

export function titleOf({ kind }: Reading): string {
  return TITLES[kind];
}

export function whereOf(reading: Reading, describe: Describe): string {
  if (reading.kind === 'fall') return reading.what;
  if (reading.allAlong) return `${reading.what}, along its length`;
  const { x, y } = reading.place;
  return `${reading.what} at x = ${describe(x, 'position')}${y === undefined ? '' : `, y = ${describe(y, 'position')}`}`;
}

/** What happens, as a clause. */
export function accountOf(reading: Reading, describe: Describe): string {
  if (reading.kind === 'fall') return 'the load falls to 80 % of its peak';
  return `${reading.kind === 'crush' ? 'the concrete crushes' : 'the steel ruptures'} (${whereOf(reading, describe)})`;
}
