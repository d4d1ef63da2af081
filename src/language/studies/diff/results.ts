// What changed in the reports and checks. Values are compared in one unit, so that another unit is no change.
import type { CheckResult, ReportResult } from '../../run/result.js';
import { parseUnit } from '../../units/units.js';
import { type Pair, pairUp, percentChange, sameData, sameNumber } from './values.js';

/** Smaller differences are what the order of additions does to a solution. */
const RESULT_TOLERANCE = 1e-6;
/** In N, mm and days: what rounding leaves of a result that should be zero. */
const NOISE = 1e-9;

/** Where both sides are there and alike in kind, `before` is converted to the unit of `after`. */
export interface ResultChange<T> extends Pair<T> {
  percent?: number;
}

export function reportChanges(before: ReportResult[], after: ReportResult[]): ResultChange<ReportResult>[] {
  return pairUp(before, after, [(a, b) => a.name === b.name]).flatMap(({ before: a, after: b }) => {
    const factor = a && b && conversion(a.unit, b.unit);
    if (!a || !b || !factor) return [{ before: a, after: b }];
    const value = a.value * factor;
    if (sameResult(value, b.value, b.unit)) return [];
    return [{ before: { ...a, value, unit: b.unit }, after: b, percent: percentOf(value, b.value, b.unit) }];
  });
}

/** A check has no name. It is known by its stage and its values, or else by its words. */
export function checkChanges(before: CheckResult[], after: CheckResult[]): ResultChange<CheckResult>[] {
  const inPeriod =
    (rule: (a: CheckResult, b: CheckResult) => boolean) =>
    (a: CheckResult, b: CheckResult): boolean =>
      a.period === b.period && rule(a, b);
  const sameSubject = (a: CheckResult, b: CheckResult): boolean => subjectOf(a) === subjectOf(b);
  const rules = [
    inPeriod((a, b) => sameSubject(a, b) && sameCheck(a, b)),
    inPeriod((a, b) => words(a.text) === words(b.text)),
    inPeriod(sameCheck),
    inPeriod((a, b) => sameSubject(a, b) && a.operator === b.operator),
    inPeriod(sameLimit),
    inPeriod(sameSubject),
  ];
  return pairUp(before, after, rules).flatMap(({ before: a, after: b }) => {
    const converted = a && b && inUnit(a, b.unit);
    if (!converted) return [{ before: a, after: b }];
    if (sameCheck(converted, b)) return [];
    const moved = !sameResult(converted.actual, b.actual, b.unit);
    return [
      { before: converted, after: b, percent: moved ? percentOf(converted.actual, b.actual, b.unit) : undefined },
    ];
  });
}

function sameCheck(a: CheckResult, b: CheckResult): boolean {
  return a.passed === b.passed && sameLimit(a, b) && sameResult(inUnit(a, b.unit)!.actual, b.actual, b.unit);
}

function sameLimit(before: CheckResult, b: CheckResult): boolean {
  const a = inUnit(before, b.unit);
  if (a?.operator !== b.operator) return false;
  return sameResult(a.expected, b.expected, b.unit) && sameResult(a.tolerance ?? 0, b.tolerance ?? 0, b.unit);
}

function inUnit(check: CheckResult, unit: string): CheckResult | undefined {
  const factor = conversion(check.unit, unit);
  if (!factor) return undefined;
  const { actual, expected, tolerance } = check;
  return {
    ...check,
    unit,
    actual: actual * factor,
    expected: expected * factor,
    tolerance: tolerance && tolerance * factor,
  };
}

/** Undefined between units that measure different things. */
function conversion(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const [a, b] = [parseUnit(from), parseUnit(to)];
  return a && b && sameData(a.dimension, b.dimension) ? a.size / b.size : undefined;
}

function sameResult(a: number, b: number, unit: string): boolean {
  return sameNumber(a, b, RESULT_TOLERANCE) || isNoise(a - b, unit);
}

function percentOf(before: number, after: number, unit: string): number | undefined {
  return isNoise(before, unit) ? undefined : percentChange(before, after);
}

/** Forces and moments are large numbers in N and mm, and so is their rounding. */
function isNoise(value: number, unit: string): boolean {
  const { size = 1, dimension = [0, 0] } = parseUnit(unit) ?? {};
  const [length, force] = dimension;
  const scale = force === 1 && length >= 0 ? 1e5 * 1e3 ** length : 1;
  return Math.abs(value * size) < NOISE * scale;
}

function subjectOf({ text, operator }: CheckResult): string {
  return words(text.split(operator)[0]);
}

function words(text: string): string {
  return text.replace(/\s/g, '');
}
