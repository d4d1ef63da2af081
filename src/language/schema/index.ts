import { call, nameOf, quantity, required } from './define.js';
import { LOAD, VEHICLE } from './loads.js';
import { CONCRETE, ENVIRONMENT, STEEL, STRAND } from './materials.js';
import { BEAM, JOINT, SECTION, SLAB, SUPPORT } from './members.js';
import { METHOD_BLOCKS } from './methods.js';
import { PROFILE_CALLS, TENDON } from './tendons.js';
import { ANALYSIS, HISTORY, OUTPUT, PUSH } from './timeline.js';
import type { BlockSchema, CallSchema, PropertySchema } from './types.js';

export type * from './types.js';
export { QUERIES } from './queries.js';
export { ACTIONS, HISTORY, PUSH, STAGE, STATEMENTS } from './timeline.js';

/** The blocks that stand at the top level, besides stages and histories. */
export const BLOCKS: readonly BlockSchema[] = [
  ...[ENVIRONMENT, CONCRETE, STEEL, STRAND, SECTION, BEAM, SLAB, SUPPORT, JOINT, TENDON, LOAD, VEHICLE],
  ...[ANALYSIS, OUTPUT, ...METHOD_BLOCKS],
];

const withNested = (block: BlockSchema): BlockSchema[] => [block, ...(block.blocks ?? []).flatMap(withNested)];

/** Every block that has properties, at any depth. */
export const ALL_BLOCKS: readonly BlockSchema[] = [...BLOCKS.flatMap(withNested), HISTORY, PUSH];

export const PROFILES: readonly CallSchema[] = PROFILE_CALLS;

export const LAWS: readonly CallSchema[] = ALL_BLOCKS.flatMap(({ properties }) =>
  properties.flatMap(({ type }) => (type.kind === 'law' ? type.laws : [])),
);

const VALUE = required('value', quantity('number'), 'A quantity of any dimension.');
const VALUES = {
  ...required('values', quantity('number'), 'Quantities of one dimension, or a list of them.'),
  repeats: true,
};

export const AT: CallSchema = call(
  'at',
  'The value as it was at the end of an earlier stage or history, as in `deflection(x) - at(Transfer, deflection(x))`. It may be used in a report or check inside a later stage or history.',
  required('stage', nameOf('stage', 'history'), 'An earlier stage or history.'),
  VALUE,
);

/** Their arguments may have any dimension. */
export const FUNCTIONS: readonly CallSchema[] = [
  call('sqrt', 'The square root.', VALUE),
  call('abs', 'The magnitude.', VALUE),
  call('min', 'The least.', VALUES),
  call('max', 'The greatest.', VALUES),
  AT,
];

const indexes = new WeakMap<readonly object[], Map<string, object>>();

/** The entry of that name, in any letter case; of several, the first. */
export function entryNamed<Entry extends { name: string }>(entries: readonly Entry[], name: string): Entry | undefined {
  let index = indexes.get(entries);
  if (!index)
    indexes.set(entries, (index = new Map(entries.toReversed().map((entry) => [entry.name.toLowerCase(), entry]))));
  return index.get(name.toLowerCase()) as Entry | undefined;
}

/** The parameters of a call, or the properties of a block, that apply to this kind of member. */
export function applicable(properties: readonly PropertySchema[], member = 'beam'): PropertySchema[] {
  return properties.filter(({ only }) => only === undefined || only === member);
}
