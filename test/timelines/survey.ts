// Solves one random timeline and its variants, and measures each property.
import { runText } from '../../src/language/run/run.js';
import { Dice } from '../dice.js';
import { timelineOf } from './generate.js';
import { CRACKED, PROPERTIES, staticsTolerance, type Property } from './properties.js';
import { readingsOf, type Kind } from './readings.js';
import { residualsOf } from './statics.js';
import { textOf } from './text.js';
import { UNIT_WEIGHT, type Timeline } from './timeline.js';

/** The reading that comes nearest to its tolerance. */
export interface Verdict {
  property: string;
  holds: boolean;
  error: number;
  tolerance: number;
  detail: string;
  /** The two models. */
  text: string;
  variant: string;
}

type Values = Map<string, number>;
type Miss = Pick<Verdict, 'error' | 'tolerance' | 'detail'>;

/** A value that is missing or not a number is the worst of all, and so is having nothing to compare. */
export function verdictOf(property: string, models: Pick<Verdict, 'text' | 'variant'>, misses: Miss[]): Verdict {
  const badness = ({ error, tolerance }: Miss) => (Number.isNaN(error) ? Infinity : error / tolerance);
  const nothing = { error: NaN, tolerance: 0, detail: 'nothing was compared' };
  const worst = misses.reduce((a, b) => (badness(b) > badness(a) ? b : a), misses[0] ?? nothing);
  return { property, ...models, ...worst, holds: worst.error <= worst.tolerance };
}

export async function solve(text: string) {
  const { status, diagnostics, reports, solution } = await runText(text);
  const values: Values = new Map(reports.map(({ name, value }) => [name, value]));
  const refusal = diagnostics.find(({ severity }) => severity === 'error')?.message;
  const crack = solution?.events.find(({ kind }) => kind === 'crack');
  const crackedIn = crack ? solution.steps[crack.step].period : Infinity;
  return { values, crackedIn, stop: status === 0 ? undefined : `status ${status}: ${refusal}` };
}

/** What the member's weight does to a simple span. A kind whose readings are all smaller is measured against this. */
function floorsOf({ span, width, height }: Timeline): Record<Kind, number> {
  const force = (UNIT_WEIGHT * width * height * span) / 2;
  const moment = (force * span) / 4;
  const stress = (6 * moment) / (width * height ** 2);
  const rotation = (2 * stress * span) / (3 * 35_000 * height);
  return {
    force,
    moment,
    secondary: moment,
    stress,
    rotation,
    deflection: 0.3 * rotation * span,
    envelope: 0,
    peak: 0,
    tendon: 0,
  };
}

/**
 * Cracks may form in more than one pattern, and a stress or a slope at a point then depends on which. At failure the
 * load has levelled off, so only its peak is well defined.
 */
function readingsIn(timeline: Timeline, crackedIn = Infinity) {
  return timeline.stages.flatMap((stage, index) =>
    readingsOf(timeline, stage, false)
      .map((reading) => ({ ...reading, cracked: index >= crackedIn && reading.kind !== 'envelope' }))
      .filter(({ kind, cracked }) => !cracked || !['stress', 'rotation'].includes(kind))
      .filter(({ kind }) => !stage.push || stage.push.by || kind === 'peak'),
  );
}

export function compare(
  timeline: Timeline,
  variant: Timeline,
  { values: expected, crackedIn }: { values: Values; crackedIn: number },
  actual: Values,
  { tolerance }: Property,
): Miss[] {
  const shared = new Set(readingsIn(variant).map(({ name }) => name));
  const readings = readingsIn(timeline, crackedIn).filter(({ name }) => shared.has(name));
  const scales = floorsOf(timeline);
  for (const { name, kind } of readings) scales[kind] = Math.max(scales[kind], Math.abs(expected.get(name)));
  return readings.map(({ name, kind, cracked }) => ({
    error: Math.abs(actual.get(name) - expected.get(name)) / (scales[kind] || 1),
    tolerance: Math.max(tolerance(timeline, kind), cracked ? CRACKED : 0),
    detail: `${name} is ${actual.get(name)} for ${expected.get(name)}`,
  }));
}

function staticsOf(timeline: Timeline, values: Values): Miss[] {
  return timeline.stages
    .flatMap((stage) => residualsOf(timeline, stage, values))
    .map(([detail, error]) => ({ detail, error, tolerance: staticsTolerance(timeline) }));
}

async function verdictsOn(timeline: Timeline, seed: number, properties: Property[]): Promise<Verdict[]> {
  const text = textOf(timeline);
  const solved = await solve(text);
  const { values, stop } = solved;
  const judged = (property, variant, misses) => verdictOf(property, { text, variant }, misses);
  const finishing = (detail?: string): Miss[] => [{ error: detail ? NaN : 0, tolerance: 0, detail }];
  const verdicts = [judged('finishing', text, finishing(stop))];
  if (stop) return verdicts;
  verdicts.push(judged('statics', text, staticsOf(timeline, values)));
  for (const property of properties) {
    const variant = property.variant(timeline, new Dice(seed));
    if (!variant) continue;
    const written = textOf(variant, property.mirrored);
    const other = await solve(written);
    const misses = other.stop ? finishing(other.stop) : compare(timeline, variant, solved, other.values, property);
    verdicts.push(judged(property.name, written, misses));
  }
  return verdicts;
}

/** Two coarse meshes may differ by their coarseness alone, so a comparison that misses is settled on the default mesh. */
export async function surveyOf(seed: number) {
  const timeline = timelineOf(seed);
  const first = await verdictsOn(timeline, seed, PROPERTIES);
  const missed = PROPERTIES.filter(
    ({ name }) => timeline.coarse && first.some(({ property, holds }) => property === name && !holds),
  );
  const again = missed.length > 0 ? await verdictsOn({ ...timeline, coarse: false }, seed, missed) : [];
  const verdicts = first.map((verdict) => {
    const isFinal = !verdict.holds && verdict.property === 'statics';
    return (!isFinal && again.find(({ property }) => property === verdict.property)) || verdict;
  });
  return { seed, family: timeline.family, materials: timeline.materials, refined: missed.length > 0, verdicts };
}
