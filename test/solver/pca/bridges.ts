import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { analyse } from '../../../src/language/run/analysis.js';

export const KNM = 1e6;

export function example(name: string) {
  return readFileSync(new URL(`../../../examples/${name}.pbm`, import.meta.url), 'utf8');
}

export async function modelOf(text: string) {
  const { model } = (await analyse(text)).interpretation;
  expect(model).toBeDefined();
  return model!;
}

/** Spans of a 400 × 1000 mm girder that weighs 10 kN/m, under a 2000 × 200 mm deck that weighs as much. */
export function smallBridge(lengths: number[], laws = 'ageing = none, creep = none, shrinkage = none') {
  const ends = lengths.map((_, index) => lengths.slice(0, index + 1).reduce((sum, length) => sum + length));
  const spans = ends.map(
    (end, index) => `
      support S${index + 1} { type = roller, x = ${end} m }
      tendon T[${index + 1}] {
        type = pretensioned, material = Y, area = 2000 mm2, jacking_stress = 1300 MPa
        profile = polyline((${end - lengths[index]} m, 200 mm), (${end} m, 200 mm))
      }`,
  );
  return `
    concrete Precast { fck = 40 MPa, E = 30 GPa, ${laws} }
    concrete InPlace { fck = 40 MPa, E = 30 GPa, cast = 23 d, ${laws} }
    strand Y { fpu = 1860 MPa, relaxation = none }
    section Main {
      rectangle Girder { material = Precast, width = 400 mm, height = 1000 mm }
      rectangle Deck { material = InPlace, width = 2000 mm, height = 200 mm, z = 1000 mm }
    }
    beam Bridge { length = ${ends.at(-1)} m, section = Main }
    support S0 { type = pin, x = 0 }
    ${spans.join('')}
    joint Piers { x = [${ends.slice(0, -1).map((end) => `${end} m`)}], type = hinge }
    analysis { materials = linear, geometry = linear, concrete_area = gross }
    stage Transfer at 2 d { release T; apply self_weight }
    stage Pour at 23 d { apply self_weight(Deck) }
    stage Continuity at 30 d { activate Deck; lock Piers }
    history Service until 7502 d {}
  `;
}

/** One column of the working whose title holds `title`. */
export function column({ working }, title: string, label: string) {
  const { columns, rows } = working.find((table) => table.title.includes(title));
  const index = columns.findIndex((each) => each.label.includes(label));
  return rows.map((row) => row[index]);
}
