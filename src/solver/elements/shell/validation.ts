import type { Model, Slab } from '../../model/index.js';
import { refusalsOf, type Notice } from '../../diagnostics/diagnostic.js';
import { layeringOf } from './layering.js';
import { meshLinesOf } from './mesh-lines.js';

/** What a slab's mesh would refuse, found without building it. */
export function checkSlabMesh(model: Model<Slab>): Notice[] {
  return refusalsOf(() => {
    layeringOf(model, model.member.thickness);
    meshLinesOf(model);
  });
}
