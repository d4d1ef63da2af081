import type { Point } from '../../solver/model/index.js';
import { ModelError } from '../../solver/diagnostics/diagnostic.js';
import { error, quote, warning, type Fix } from '../text/diagnostics.js';
import type { Property } from '../grammar/generated/ast.js';
import type { PropertySchema } from '../schema/types.js';
import type { Span } from '../text/source.js';
import { partSpan, spanOf } from '../syntax/nodes.js';
import { amount } from '../units/units.js';
import { ABANDONED, type Lowered, type Context } from './context.js';
import type { Declaration, Item, Placed, Quantity } from './items.js';

/** A number in N, mm and days; a choice; a name; a point or list; a law or profile. */
export type Value = number | string | Declaration | Value[] | Values;

export interface Entry {
  value: Value;
  at: Placed;
  /** Where each item of a list stands. */
  items?: Placed[];
  quantity?: Quantity;
  property?: Property;
}

/** The checked properties of a block, or the arguments of a call. Reading a default marks it as taken. */
export class Values {
  readonly stated = new Map<string, Entry>();
  /** Without a value if only the solver knows it. */
  readonly defaults = new Map<string, Value | undefined>();
  /** Of each default for which the schema names several sources, the one that was used. */
  readonly sources = new Map<string, string>();
  readonly children: Values[] = [];

  constructor(
    readonly context: Context,
    /** The keyword of the block, or the name of the law, profile or query. */
    readonly keyword: string,
    readonly properties: readonly PropertySchema[],
    private readonly head: () => Span,
    readonly item?: Item,
  ) {}

  /** The block's own name; empty if it has none. */
  get label(): string {
    return this.item?.name ?? '';
  }

  /** False while an argument waits for the solve. */
  get isKnown(): boolean {
    return [...this.stated.values()].every(({ value }) => !Number.isNaN(value));
  }

  /** It holds an implausible value, which has had its warning and would fail every comparison too. */
  get isSuspect(): boolean {
    const { source, start, end } = this.item ? spanOf(this.item.node) : this.head();
    return this.context.implausible.some((span) => span.source === source && span.start >= start && span.end <= end);
  }

  set(key: string, entry: Entry): void {
    this.stated.set(key, entry);
  }

  /** Replaces a stated number that is off by rounding. */
  correct(key: string, value: number): void {
    this.stated.get(key)!.value = value;
  }

  has(key: string): boolean {
    return this.stated.has(key);
  }

  number(key: string): number {
    return this.value(key) as number;
  }

  optionalNumber(key: string): number | undefined {
    const { default: fallback } = this.properties.find(({ name }) => name === key) ?? {};
    if (!this.has(key) && fallback?.computed) this.defaults.set(key, undefined);
    return this.stated.get(key)?.value as number | undefined;
  }

  numberOr(key: string, computed: number): number {
    return this.valueOr(key, computed) as number;
  }

  pointOr(key: string, computed: Point): Point {
    return this.valueOr(key, computed) as Point;
  }

  word<Word extends string = string>(key: string): Word {
    return this.value(key) as Word;
  }

  wordOr<Word extends string>(key: string, computed: Word): Word {
    return this.valueOr(key, computed) as Word;
  }

  /** Empty if it is not stated. */
  list<Element extends Value>(key: string): Element[] {
    return (this.stated.get(key)?.value ?? []) as Element[];
  }

  /** A law or a profile, whose `keyword` says which. */
  law(key: string): Values {
    return this.value(key) as Values;
  }

  declaration(key: string): Declaration {
    return this.value(key) as Declaration;
  }

  name(key: string): string {
    return this.declaration(key).name;
  }

  names(key: string): string[] {
    return this.list<Declaration>(key).map(({ name }) => name);
  }

  /** The block that a property names. */
  block(key: string): Values {
    return this.context.valuesOf(this.declaration(key).item);
  }

  /** What the block that a property names was lowered to. */
  lowered<Kind extends keyof Lowered>(key: string, kind: Kind): Lowered[Kind] {
    return this.context.lowered(this.declaration(key).item, kind);
  }

  blocks(...keywords: string[]): Values[] {
    return this.children.filter(({ keyword }) => keywords.includes(keyword));
  }

  /** Of the value, or of one item of a list; if the property is not stated, of the block's head. */
  span(key?: string, index?: number): Span {
    const entry = key === undefined ? undefined : this.stated.get(key);
    const at = (index === undefined ? undefined : entry?.items?.[index]) ?? entry?.at;
    return at ? spanOf(at.node) : this.head();
  }

  refuse(key: string | undefined, code: string, message: string, index?: number): never {
    this.context.refuse(this.span(key, index), code, message);
  }

  warn(key: string | undefined, code: string, message: string, fixes?: Fix[]): void {
    this.context.add(warning(this.span(key), code, message, fixes));
  }

  /** Reports the first of these properties that is stated, since it would change nothing. */
  forbid(keys: readonly string[], reason: string, severity: 'error' | 'warning' = 'error'): void {
    const key = [...this.stated.keys()].find((stated) => keys.includes(stated));
    if (key === undefined) return;
    const { property } = this.stated.get(key)!;
    const span = property ? partSpan(property, 'key') : this.span(key);
    const message = `${quote(key)} has no effect ${reason}.`;
    const fixes = property ? [removalOf(property)] : [];
    if (severity === 'error') this.context.refuse(span, 'property/no-effect', message, fixes);
    this.context.add({ ...error(span, 'property/no-effect', message, fixes), severity });
  }

  /** Runs solver code, and places its refusal here. */
  refusing<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof ModelError)) throw thrown;
      // What a declaration lacks is one mistake, however many queries run into it.
      const isTold = this.context.diagnostics.some(
        ({ code }) => code === thrown.code && code.startsWith('time/missing'),
      );
      if (isTold) throw ABANDONED;
      this.refuse(thrown.subject?.property, thrown.code, thrown.message);
    }
  }

  private valueOr(key: string, computed: Value): Value {
    if (!this.has(key)) this.defaults.set(key, computed);
    return this.stated.get(key)?.value ?? computed;
  }

  private value(key: string): Value {
    const known = this.stated.get(key)?.value ?? this.defaults.get(key);
    if (known !== undefined) return known;
    const { type, default: fallback } = this.properties.find(({ name }) => name === key)!;
    const { text } = fallback!;
    if (type.kind !== 'law') return this.valueOr(key, type.kind === 'quantity' ? amount(text) : text);
    return this.valueOr(key, new Values(this.context, text, type.laws[0].parameters, this.head));
  }
}

/** Takes the property out with its separator, and with its line if it is alone there. */
export function removalOf(property: Property): Fix {
  const { source, start, end } = spanOf(property);
  const [before, after] = [source.text.slice(Math.max(start - 200, 0), start), source.text.slice(end, end + 200)];
  const lineEnd = /^[ \t]*[,;]?[ \t]*(\r\n?|\n)/.exec(after);
  const indent = /[\n\r]([ \t]*)$/.exec(before);
  const [back, on] =
    lineEnd && indent
      ? [indent[1].length, lineEnd[0].length]
      : /^[ \t]*[,;]/.test(after)
        ? [0, /^[ \t]*[,;][ \t]*/.exec(after)![0].length]
        : [/([,;][ \t]*)?$/.exec(before)![0].length, 0];
  return { title: `Remove ${quote(property.key)}`, edits: [{ start: start - back, end: end + on, text: '' }] };
}
