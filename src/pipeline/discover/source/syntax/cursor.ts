import type { Token, TokenKind } from "../../../../lib/kotlin/lexer.ts";

/** A position in a list of tokens. */
export class Cursor {
  readonly tokens: Token[];
  index = 0;

  constructor(tokens: Token[]) {
    this.tokens = tokens;
  }

  atEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The keyword or punctuation here, or "". Backticks make a keyword a plain name. */
  spelling(ahead = 0): string {
    const token = this.tokens[this.index + ahead];
    return token !== undefined && (token.kind === "word" || token.kind === "symbol") ? token.text : "";
  }

  atName(ahead = 0): boolean {
    const kind = this.tokens[this.index + ahead]?.kind;
    return kind === "word" || kind === "backticked";
  }

  skip(count = 1): void {
    this.index += count;
  }

  /** Also skips a word that only looks like a keyword, as in `A::class`, `a.init` or `= expect`. */
  skipWithOperand(): void {
    const spelling = this.spelling();
    this.index++;
    const takesOperand = spelling === "." || spelling === "::" || spelling === "=";
    if (takesOperand && this.atName() && !this.peek()?.startsLine) this.index++;
  }

  /** Steps over the given keyword or punctuation if it is here. */
  accept(spelling: string): boolean {
    const isHere = this.spelling() === spelling;
    if (isHere) this.index++;
    return isHere;
  }

  take(kind: TokenKind): Token | undefined {
    const token = this.tokens[this.index];
    if (token?.kind !== kind) return undefined;
    this.index++;
    return token;
  }

  takeName(): string | undefined {
    return this.atName() ? this.tokens[this.index++]?.text : undefined;
  }

  /** The segments of a name such as `a.b.C`; empty when no name is here. */
  takeDottedName(): string[] {
    const segments: string[] = [];
    for (let name = this.takeName(); name !== undefined; name = this.takeName()) {
      segments.push(name);
      if (this.spelling() !== "." || !this.atName(1)) break;
      this.index++;
    }
    return segments;
  }

  /** Steps over `<...>` if it is here. An unclosed one ends before the next function. */
  skipTypeArguments(): void {
    if (!this.accept("<")) return;
    for (let depth = 1; depth > 0 && !this.atEnd() && this.spelling() !== "fun"; this.index++) {
      if (this.spelling() === "<") depth++;
      else if (this.spelling() === ">") depth--;
    }
  }
}
