// The limit on the size of any mesh.
import { Refusal } from '../diagnostics/diagnostic.js';

export const MOST_UNKNOWNS = 2e6;

export function tooManyUnknowns(remedy = 'Use fewer `elements` or `layers`.'): Refusal {
  const message = `This mesh is past the limit of two million unknowns. ${remedy}`;
  return new Refusal('limit/unknowns', message, { kind: 'analysis', property: 'elements' });
}
