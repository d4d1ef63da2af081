import { is, KEYWORDS, type Token } from '../tokens.js';

const STEP = '  ';

/** Follows the brackets of a text, token by token. */
export class Indentation {
  /** `level` is that of the line which opened the bracket. */
  private readonly open: { level: number; isBlock: boolean }[] = [];
  private lineLevel = 0;
  private statementLevel = 0;

  ofComment(): string {
    return STEP.repeat(this.inside());
  }

  startLine(previous: Token | undefined, first: Token): string {
    const inside = this.inside();
    const inBlock = this.open.at(-1)?.isBlock ?? true;
    const startsItem = inBlock ? is(first, '{', 'KEY', ...KEYWORDS) : is(previous, '(', '[', ',');
    this.lineLevel = is(first, ')', ']', '}') ? inside - 1 : startsItem ? inside : inside + 1;
    return STEP.repeat(this.lineLevel);
  }

  pass(token: Token): void {
    if (is(token, 'KEY', ...KEYWORDS)) this.statementLevel = this.lineLevel;
    else if (is(token, '{')) this.open.push({ level: this.statementLevel, isBlock: true });
    else if (is(token, '(', '[')) this.open.push({ level: this.lineLevel, isBlock: false });
    else if (is(token, ')', ']', '}')) this.lineLevel = Math.min(this.lineLevel, this.open.pop()?.level ?? 0);
  }

  private inside(): number {
    return (this.open.at(-1)?.level ?? -1) + 1;
  }
}
