import { ModelError } from '../../diagnostics/diagnostic.js';

/** The design methods hold for one kind of bridge. `reason` says what they need, and what the model has instead. */
export function notCovered(reason: string): ModelError {
  return new ModelError('method/not-covered', `This method does not cover the model: ${reason}`);
}

/** A property of the method's own block is at fault. */
export function badInput(property: string, message: string): ModelError {
  return new ModelError('method/bad-input', message, { kind: 'declaration', property });
}
