import { expect } from 'vitest';
import { analyse } from '../../src/language/run/analysis.js';
import { runText } from '../../src/language/run/run.js';

/** The reports of a file that needs no solve, which must be sound. */
export async function reportsOf(text, options?) {
  const { diagnostics, reports } = await runText(text, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return Object.fromEntries(reports.map(({ name, value, unit }) => [name, { value, unit }]));
}

export async function valueOf(expression, declarations = '') {
  return (await reportsOf(`${declarations}\nreport result = ${expression}`)).result.value;
}

export async function modelOf(text, options?) {
  const { diagnostics, interpretation } = await analyse(text, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual([]);
  return interpretation.model;
}

export function mended(text, { edits }) {
  const fromTheEnd = edits.toSorted((a, b) => b.start - a.start);
  return fromTheEnd.reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** A beam of 10 m around the given section and further declarations. */
export function beamWith(section, more = '') {
  return `concrete C { fck = 30 MPa }
section S { ${section} }
beam B { length = 10 m, section = S }
support Fix { type = fixed, x = 0 }
${more}`;
}

export const RECTANGLE = 'rectangle { material = C, width = 300 mm, height = 600 mm }';
