// Works out which files an edit can reach, from the declarations that it changed.
import type { Declared } from "../../schema/wire/compile.ts";

const WORD = /[\p{L}\p{N}_]+/gu;

/**
 * The names through which a file can depend on an edit. A file that has none of them compiles to the same classes.
 *
 * A file can use a class without naming it, as in `load().title`. So a changed class also affects each declaration that
 * has it in its signature, and so on from there.
 */
export class AffectedNames {
  private readonly names = new Set<string>();
  /** Internal names of top-level classes, as they occur in digests. */
  private readonly classes = new Set<string>();

  /** @param inherited Those of the modules that this one depends on. */
  constructor(inherited: AffectedNames[] = []) {
    for (const other of inherited) {
      for (const name of other.names) this.names.add(name);
      for (const name of other.classes) this.classes.add(name);
    }
  }

  get isEmpty(): boolean {
    return this.names.size === 0;
  }

  /** Takes in one compilation, and returns the declarations whose users must be compiled too. */
  add(before: Declared[], after: Declared[]): Declared[] {
    const [gone, come] = [without(before, after), without(after, before)];
    for (const declared of [...gone, ...come]) this.addClassOf(declared);
    const exposing = this.exposingAmong(after);
    // A new private name can clash with one in another file. Nothing else about it is seen from outside.
    const oldKeys = new Set(before.map(({ key }) => key));
    const affected = [
      ...[...gone, ...exposing].filter(({ kind }) => kind !== "private"),
      ...come.filter(({ kind, key }) => kind !== "private" || !oldKeys.has(key)),
      ...before.filter(({ kind }) => kind === "inlined"),
    ];
    for (const { name, owner } of affected) {
      if (name !== undefined) this.names.add(name);
      // Java reaches a top-level property as `CardKt.getTitle()`.
      this.names.add(owner.slice(owner.lastIndexOf("/") + 1));
    }
    return affected;
  }

  /** The first affected name that the text has as a whole word. */
  usedIn(text: string): string | undefined {
    const candidates = [...this.names].filter((name) => text.includes(name));
    if (candidates.length === 0) return undefined;
    const words = new Set(text.match(WORD));
    return candidates.find((name) => (name.match(WORD) ?? []).every((word) => words.has(word)));
  }

  private exposingAmong(declarations: Declared[]): Declared[] {
    const known = [...this.classes];
    const exposing = declarations.filter(({ digest }) => known.some((name) => digest.includes(name)));
    for (const declared of exposing) this.addClassOf(declared);
    return this.classes.size === known.length ? exposing : this.exposingAmong(declarations);
  }

  private addClassOf({ isClass, owner }: Declared): void {
    if (isClass) this.classes.add(owner);
  }
}

function without(declarations: Declared[], others: Declared[]): Declared[] {
  const textOf = ({ key, kind, digest }: Declared): string => `${kind} ${key} ${digest}`;
  const known = new Set(others.map(textOf));
  return declarations.filter((declared) => !known.has(textOf(declared)));
}
