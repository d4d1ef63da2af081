// The limit on the size of any mesh.
import { ModelError } from '../diagnostics/diagnostic.js';

export const MOST_DOFS = 2e6;

export function tooManyDofs(remedy = 'Use fewer `elements` or `layers`.'): ModelError {
  const message = `This mesh is past the limit of two million unknowns. ${remedy}`;
  return new ModelError('limit/unknowns', message, { kind: 'analysis', property: 'elements' });
}
