// Small models for tests whose expected values stand in the model's own checks.
import { expect } from 'vitest';
import { runText } from '../../src/language/run/run.js';

/** A 300 × 600 mm beam of 10 m: EI = 162 000 kN·m², and it weighs 4.5 kN/m. */
export function beam({
  concrete = '',
  bars = '',
  length = 'L',
  inside = '',
  analysis = 'materials = linear, geometry = linear',
} = {}) {
  const timeLaws = ['ageing', 'creep', 'shrinkage']
    .filter((law) => !concrete.includes(law))
    .map((law) => `${law} = none`);
  return `
    let L = 10 m
    let EI = 30 GPa * 300 mm * (600 mm)^3 / 12
    let EA = 30 GPa * 300 mm * 600 mm
    analysis { ${analysis} }
    concrete C { fck = 30 MPa, E = 30 GPa, ${timeLaws.join(', ')}\n ${concrete} }
    steel B500 { fy = 500 MPa }
    strand Y { fpu = 1860 MPa, relaxation = none }
    section Main { rectangle { material = C, width = 300 mm, height = 600 mm }\n ${bars} }
    beam Member { length = ${length}, section = Main\n ${inside} }
  `;
}

export const SIMPLE = `
  support Left { type = pin, x = 0 }
  support Right { type = roller, x = L }
`;

export const TWO_SPANS = `${SIMPLE} support Far { type = roller, x = 2 * L }\n`;

export const GROSS = 'geometry = linear, concrete_area = gross';
export const POINT = 'load P { point { x = L/2, force = 1 kN } }';

export const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');
export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
export const reportsOf = ({ reports }) => Object.fromEntries(reports.map(({ name, value }) => [name, value]));

/** Runs a model, and expects no error and no failed check. */
export async function passing(text, options = {}) {
  const result = await runText(text, options);
  expect(errorsOf(result)).toEqual([]);
  expect(result.checks.filter(({ passed }) => !passed)).toEqual([]);
  expect(result.checks.length + result.reports.length).toBeGreaterThan(0);
  return result;
}
