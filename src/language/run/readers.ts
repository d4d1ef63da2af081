import type { Answer, Answers } from '../evaluation/answer.js';
import type { Readers } from '../evaluation/context.js';
import { readBlock } from '../evaluation/read-block.js';
import { LOWERINGS } from '../lowering/model.js';
import { MATERIAL_ANSWERS } from '../queries/materials.js';
import { METHOD_ANSWERS } from '../queries/methods.js';
import { STRUCTURE_ANSWERS } from '../queries/structure.js';

/** What the evaluator needs from the layers above it. */
export const READERS: Readers = {
  block: readBlock,
  lowerings: LOWERINGS,
  // The evaluator hands each answer the arguments that it has read by the query of the same name.
  answers: { ...STRUCTURE_ANSWERS, ...MATERIAL_ANSWERS, ...METHOD_ANSWERS } as Record<string, Answer<never>> as Answers,
};
