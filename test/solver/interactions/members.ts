// One linear 300 × 600 mm member in each family, for rules that must hold in all of them.
import { expect } from 'vitest';
import { runText } from '../../../src/language/run/run.js';
import { beam, passing } from '../models.js';

export const THEORIES = ['frame', 'plane_stress'];
export const LINEAR = 'materials = linear, geometry = linear';

export const linearBeam = (theory, options = {}) => beam({ analysis: `${LINEAR}, theory = ${theory}`, ...options });

/** 6 × 4 m and 200 mm thick, without Poisson's effect, so that it spans as a beam does. */
export const slab = ({ analysis = `${LINEAR}, elements = 12`, inside = '', concrete = '' } = {}) => `
  analysis { ${analysis} }
  concrete C { fck = 30 MPa, E = 30 GPa, poisson = 0, ageing = none, creep = none, shrinkage = none\n ${concrete} }
  steel B500 { fy = 500 MPa }
  strand Y { fpu = 1860 MPa, relaxation = none }
  slab Floor { length = 6 m, width = 4 m, thickness = 200 mm, material = C\n ${inside} }
`;

const solverProblems = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => !/^(name\/unused|slab\/punching)$/.test(code));

/** The model's checks pass, and it draws just these messages, which are returned. */
export async function telling(codes, text) {
  const diagnostics = solverProblems(await passing(text));
  expect(diagnostics.map(({ code }) => code).sort()).toEqual(codes.toSorted());
  return diagnostics.map(({ message }) => message).join('\n');
}

export async function refusing(code, text, status = 2) {
  const result = await runText(text);
  expect(result.diagnostics.filter(({ severity }) => severity === 'error').map((each) => each.code)).toEqual([code]);
  expect(result.status).toBe(status);
}
