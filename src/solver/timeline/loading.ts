import type { Force, Host, Weight } from '../fem/discretisation.js';
import { interpolate } from '../math/interpolate.js';
import { centroidAt } from '../model/member.js';
import type { Load, LoadItem, Model, Stage, Support } from '../model/index.js';
import { ModelError } from '../diagnostics/diagnostic.js';
import { grossProperties } from '../model/section/geometry.js';
import { activeParts, type Configuration } from '../model/configuration.js';
import { weighingsOf, type Pour, type Weighing } from '../model/weighing.js';

/** Forces that rise and fall together: a load, or the weight of one part in one zone. */
export interface LoadCase {
  forces: Force[];
  /** As committed. */
  factor: number;
  /** The total downward force at a factor of 1. */
  downward: number;
}

/** How much each factor changes. */
export type LoadChange = Map<LoadCase, number>;

/** One load of the model. Its forces lie where they bore when it was last applied. */
interface Placement {
  current: LoadCase;
  /** Which parts stood then. */
  built: string;
  /** These cancel in force, and move what was applied before back to where it bore. */
  earlier: LoadCase[];
}

/** Which loads are on the structure, and how much of each. */
export class Loading {
  /** In the order of first use. */
  readonly cases: LoadCase[] = [];
  private readonly byLoad = new Map<Load, Placement>();
  private readonly weights = new Map<Pour, LoadCase>();
  private readonly weighings: Weighing[];

  constructor(
    private readonly model: Model,
    private readonly host: Host,
  ) {
    this.weighings = weighingsOf(model);
  }

  factorOf(name: string): number {
    return this.byLoad.get(this.named(name))?.current.factor ?? 0;
  }

  /** The total downward force of a load, as it is now. */
  forceOf(name: string): number {
    return this.factorOf(name) * downwardForceOf(this.named(name));
  }

  /** What is applied from now on bears on the structure as it now stands. */
  caseOf(name: string, configuration: Configuration): LoadCase {
    const { member } = this.model;
    const load = this.named(name);
    const built =
      member.kind === 'beam' ? member.zones.map((zone) => activeParts(configuration, zone).length).join() : '';
    const known = this.byLoad.get(load);
    if (known?.built === built) return known.current;
    const forces = load.items.flatMap((item) => this.place(item, configuration));
    const { current, earlier } = known ?? { current: this.newCase(forces), earlier: [] as LoadCase[] };
    if (current.factor !== 0)
      earlier.push(this.newCase(current.forces, current.factor), this.newCase(forces, -current.factor));
    current.forces = forces;
    this.byLoad.set(load, { current, built, earlier });
    return current;
  }

  changeIn(stage: Stage, configuration: Configuration): LoadChange {
    const change: LoadChange = new Map();
    const add = (each: LoadCase, factor: number): unknown => change.set(each, (change.get(each) ?? 0) + factor);
    for (const { load, factor } of stage.apply) add(this.caseOf(load, configuration), factor);
    for (const [{ name }, { current, earlier }] of this.byLoad) {
      const share = removedShare(stage, name, current.factor);
      if (share !== undefined) for (const each of [current, ...earlier]) add(each, -share * each.factor);
    }
    for (const { item, pours } of this.weighings.filter((weighing) => weighing.stage === stage)) {
      for (const pour of pours) add(this.weightOf(pour), item.factor ?? 1);
    }
    return change;
  }

  /** The nodal forces of these factors. */
  vectorOf(factors: Iterable<[LoadCase, number]>): Float64Array {
    const vector = new Float64Array(this.host.dofCount);
    for (const [{ forces }, factor] of factors) {
      if (factor !== 0) for (const force of forces) this.host.addForce(force, factor, vector);
    }
    return vector;
  }

  committedVector(): Float64Array {
    return this.vectorOf(this.cases.map((each) => [each, each.factor]));
  }

  /** The rise of temperature that a change brings, by height; undefined if there is none. */
  warmingOf(change: LoadChange): ((z: number) => number) | undefined {
    const profiles = this.changing(change).flatMap(({ item, factor }) =>
      item.kind === 'temperature'
        ? [{ factor, heights: item.profile.map(([z]) => z), changes: item.profile.map(([, value]) => value) }]
        : [],
    );
    if (profiles.length === 0) return undefined;
    return (z) =>
      profiles.reduce((sum, { factor, heights, changes }) => sum + factor * interpolate(heights, changes, z), 0);
  }

  /** How much further each support settles in a change. */
  settlementsOf(change: LoadChange): [Support, number][] {
    return this.changing(change).flatMap(({ item, factor }): [Support, number][] =>
      item.kind === 'settlement'
        ? this.model.supports.filter(({ name }) => name === item.support).map((support) => [support, factor * item.by])
        : [],
    );
  }

  private changing(change: LoadChange): { item: LoadItem; factor: number }[] {
    return [...this.byLoad].flatMap(([load, { current }]) => {
      const factor = change.get(current) ?? 0;
      return factor === 0 ? [] : load.items.map((item) => ({ item, factor }));
    });
  }

  private named(name: string): Load {
    const load = this.model.loads.find((each) => each.name === name);
    if (!load) throw new Error(`The model has no load named ${name}.`);
    return load;
  }

  private place(item: LoadItem, configuration: Configuration): Force[] {
    const { member } = this.model;
    if (item.kind === 'temperature' || item.kind === 'settlement') return [];
    if (item.kind !== 'axial' || member.kind !== 'beam') return [{ ...item }];
    return [{ ...item, z: item.z ?? centroidAt(member, configuration, item.x) }];
  }

  private weightOf(pour: Pour): LoadCase {
    const known = this.weights.get(pour) ?? this.newCase([weightForce(pour)]);
    this.weights.set(pour, known);
    return known;
  }

  private newCase(forces: Force[], factor = 0): LoadCase {
    const created = { forces, factor, downward: downwardForceOf({ items: forces }) };
    this.cases.push(created);
    return created;
  }
}

/** How much of the `present` factor on a load a stage takes away; undefined if it removes none. */
function removedShare(stage: Stage, load: string, present: number): number | undefined {
  const factors = stage.remove.filter(({ name }) => name === load).map(({ factor }) => factor);
  if (factors.length === 0) return undefined;
  if (factors.includes(undefined)) return 1;
  const removed = factors.reduce((sum: number, factor = 0) => sum + factor, 0);
  const share = removed === 0 ? 0 : removed / present;
  if (share >= 0 && share <= 1 + 1e-9) return share;
  const message =
    `Stage \`${stage.name}\` removes ${Number(removed.toPrecision(4))} times \`${load}\`, but the push left a factor of ` +
    `${Number(present.toPrecision(4))} on it. Write \`remove ${load}\` to take away all that is there.`;
  throw new ModelError('stage/not-there', message);
}

function weightForce(pour: Pour): Weight {
  if (pour === 'slab') return { kind: 'slab-weight' };
  const { zone, part } = pour;
  const force = part.concrete.unitWeight * grossProperties([part]).area;
  return { kind: 'weight', part, force, from: zone.from, to: zone.to };
}

/** At a factor of 1. Forces that cancel but for rounding give exactly 0. */
export function downwardForceOf({ items }: { items: (LoadItem | Force)[] }): number {
  const forces = items.map(downwardOf);
  const total = forces.reduce((sum, force) => sum + force, 0);
  return Math.abs(total) > 1e-9 * Math.max(0, ...forces.map(Math.abs)) ? total : 0;
}

function downwardOf(force: LoadItem | Force): number {
  if (force.kind === 'point') return force.force;
  if (force.kind === 'distributed' || force.kind === 'weight') return force.force * (force.to - force.from);
  return force.kind === 'pressure' ? force.value * (force.to[0] - force.from[0]) * (force.to[1] - force.from[1]) : 0;
}
