import { REFUSED, type Declaration } from './items.js';

const isPeriod = ({ kind }: Declaration): boolean => kind === 'stage' || kind === 'history';

/** The declared names of a model. Stages and histories have a space of their own. */
export class Names {
  readonly all: Declaration[] = [];
  private readonly byName = new Map<string, Declaration[]>();
  private readonly families = new Map<string, Declaration[]>();
  private readonly unindexed = new Map<string, Declaration[]>();
  private readonly periods = new Map<string, Declaration>();

  /** Returns the declaration that it clashes with, if any. */
  add(declaration: Declaration): Declaration | undefined {
    const { name, word } = declaration;
    this.all.push(declaration);
    if (isPeriod(declaration)) {
      const twin = this.periods.get(name);
      if (!twin) this.periods.set(name, declaration);
      return twin;
    }
    const relatives = name === word ? this.family(word).slice(0, 1) : this.named(word);
    const twin = relatives[0] ?? this.named(name).find((other) => !mayShareName(other, declaration));
    append(this.byName, name, declaration);
    if (name !== word) append(this.families, word, declaration);
    return twin;
  }

  /** Keeps a declaration whose index is not known. It answers to no full name, and clashes with none. */
  mention(declaration: Declaration): void {
    this.all.push(declaration);
    append(this.unindexed, declaration.word, declaration);
  }

  /** All that a word may stand for in a value, whatever its index. */
  spelled(word: string): Declaration[] {
    return [...this.named(word), ...this.family(word), ...(this.unindexed.get(word) ?? [])];
  }

  /** More than one, if parts or bars of different sections share the name. */
  named(name: string): Declaration[] {
    return this.byName.get(name) ?? [];
  }

  /** All that are declared as `word[…]`. */
  family(word: string): Declaration[] {
    return this.families.get(word) ?? [];
  }

  has(word: string): boolean {
    return this.byName.has(word) || this.families.has(word);
  }

  period(name: string): Declaration | undefined {
    return this.periods.get(name);
  }

  ofKind(...kinds: readonly string[]): Declaration[] {
    return this.all.filter(({ kind }) => kinds.includes(kind));
  }
}

function mayShareName(a: Declaration, b: Declaration): boolean {
  if (a.kind === REFUSED || b.kind === REFUSED) return true;
  return a.kind === b.kind && (a.kind === 'part' || a.kind === 'bars') && a.item.parent !== b.item.parent;
}

function append(map: Map<string, Declaration[]>, key: string, declaration: Declaration): void {
  const list = map.get(key);
  if (list) list.push(declaration);
  else map.set(key, [declaration]);
}
