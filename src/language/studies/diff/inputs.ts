// What changed in a model's inputs, by name and by value. Layout, order and units do not count.
import type { InputBlock } from '../../run/result.js';
import { pairUp, percentChange, sameData } from './values.js';

type Property = InputBlock['properties'][number];

export interface InputChange {
  /** The declaration and what holds it, such as `section Main / bars Bottom`. */
  block: string;
  /** Absent for a `let`, and for a block that was added or removed. */
  property?: string;
  /** Text in the display units. One is absent for what was added or removed. */
  before?: string;
  after?: string;
  percent?: number;
}

/** The only blocks whose order has a meaning. */
const SEQUENCES = [
  { name: 'order of stages', kinds: ['stage', 'history'] },
  { name: 'order of pushes', kinds: ['push'] },
];

export function inputChanges(before: InputBlock[], after: InputBlock[], holder: string[] = []): InputChange[] {
  const pairs = pairUp(before, after, [
    (a, b) => sameLabel(a, b) && blockChanges(a, b, []).length === 0,
    // Blocks without a name, such as two point loads, pair with the one that they are most like.
    (a, b) => sameLabel(a, b) && blockChanges(a, b, []).length === 1,
    sameLabel,
  ]);
  const changes = pairs.flatMap(({ before: a, after: b }): InputChange[] => {
    const path = [...holder, labelOf((b ?? a)!)];
    if (a && b) return blockChanges(a, b, path);
    return [{ block: path.join(' / '), before: a && statedText(a), after: b && statedText(b) }];
  });
  for (const { name, kinds } of SEQUENCES) {
    const kept = pairs.flatMap(({ before: a, after: b }) => (a && b && kinds.includes(a.kind) ? [a] : []));
    const earlier = before.filter((block) => kept.includes(block));
    if (earlier.every((block, index) => block === kept[index])) continue;
    const [was, is] = [earlier, kept].map((blocks) => blocks.map((block) => block.name).join(', '));
    changes.push({ block: [...holder, name].join(' / '), before: was, after: is });
  }
  return changes;
}

function blockChanges(before: InputBlock, after: InputBlock, path: string[]): InputChange[] {
  const sameName = (a: Property, b: Property): boolean => a.name === b.name;
  const same = (a: Property, b: Property): boolean => sameName(a, b) && sameData(a.exact, b.exact);
  const own = pairUp(before.properties, after.properties, [same, sameName])
    .filter(({ before: a, after: b }) => !(a && b && same(a, b)))
    .map(({ before: a, after: b }) => ({
      block: path.join(' / '),
      property: after.kind === 'let' ? undefined : (b ?? a)?.name,
      before: a && valueText(a),
      after: b && valueText(b),
      percent:
        typeof a?.exact === 'number' && typeof b?.exact === 'number' ? percentChange(a.exact, b.exact) : undefined,
    }));
  return [...own, ...inputChanges(before.blocks, after.blocks, path)];
}

function sameLabel(a: InputBlock, b: InputBlock): boolean {
  return a.kind === b.kind && a.name === b.name;
}

function labelOf({ kind, name }: InputBlock): string {
  return name ? `${kind} ${name}` : kind;
}

function valueText({ value, source }: Property): string {
  return source === undefined ? value : `${value} (default)`;
}

/** A whole block on one line, without its defaults. */
function statedText({ kind, properties, blocks }: InputBlock): string {
  const stated = properties.filter(({ source }) => source === undefined);
  const own = stated.map(({ name, value }) => (kind === 'let' ? value : `${name} = ${value}`));
  return [...own, ...blocks.map((block) => `${labelOf(block)} { ${statedText(block)} }`)].join(', ');
}
