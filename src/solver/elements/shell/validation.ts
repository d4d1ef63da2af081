import type { Model, Slab } from '../../model/index.js';
import { modelErrorsOf, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { layeringOf } from './layering.js';
import { meshLinesOf } from './mesh-lines.js';

/** What a slab's mesh would refuse, found without building it. */
export function checkSlabMesh(model: Model<Slab>): Diagnostic[] {
  return modelErrorsOf(() => {
    layeringOf(model, model.member.thickness);
    meshLinesOf(model);
  });
}
