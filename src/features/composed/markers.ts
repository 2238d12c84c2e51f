// Matches the markers of the functions that ran with the functions in the project's sources.
import { basename } from "node:path";
import { groupBy } from "../../lib/lists.ts";
import { type Declaration, type IndexedFile, isComposable, nameWithOwner } from "../context/facts.ts";
import { type Located, Symbols } from "../context/graph/symbols.ts";

/** A composable function that ran. */
export interface Marker {
  qualifiedName: string;
  name: string;
  fileName: string;
  /** Where its body starts. */
  line: number;
}

export function readMarker(text: string): Marker | undefined {
  const [, qualifiedName, fileName, lineIndex] = /^(.+) \((.+):(-?\d+)\)$/.exec(text) ?? [];
  if (qualifiedName === undefined || fileName === undefined) return undefined;
  const name = qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
  return { qualifiedName, name, fileName, line: Number(lineIndex) + 1 };
}

/** A name is a function's own, or the end of its qualified one. */
export function hasName(qualifiedName: string, name: string): boolean {
  return `.${qualifiedName}`.endsWith(`.${name}`);
}

export function qualifiedNameOf({ file, declaration }: Located): string {
  return [file.facts.packageName, nameWithOwner(declaration)].filter(Boolean).join(".");
}

/** The composable functions in the project's sources. */
export class Composables {
  readonly all: Located[];
  private readonly symbols: Symbols;
  private readonly overloads: Map<string, Located[]>;

  constructor(private readonly files: IndexedFile[]) {
    this.all = files.flatMap((file) =>
      file.facts.declarations.filter(isComposable).map((declaration) => ({ file, declaration })),
    );
    this.symbols = new Symbols(files);
    this.overloads = groupBy(this.all, (it) => `${qualifiedNameOf(it)} ${basename(it.file.path)}`);
  }

  /** An inline function leaves no marker, so it counts when one that ran calls it anywhere in its body. */
  thatRan(markers: Marker[]): Set<Declaration> {
    const ran = new Set<Declaration>();
    const waiting = markers.flatMap(({ qualifiedName, fileName, line }) => {
      const overloads = this.overloads.get(`${qualifiedName} ${fileName}`) ?? [];
      return overloads.findLast(({ declaration }) => declaration.line <= line) ?? overloads.slice(0, 1);
    });
    for (const located of waiting) {
      if (ran.has(located.declaration)) continue;
      ran.add(located.declaration);
      waiting.push(...this.calledBy(located).filter(({ declaration }) => declaration.modifiers.includes("inline")));
    }
    return ran;
  }

  /** How many of the project's declarations call each function. */
  callerCounts(): Map<Declaration, number> {
    const counts = new Map<Declaration, number>();
    for (const file of this.files) {
      for (const declaration of file.facts.declarations) {
        const called = new Set(this.calledBy({ file, declaration }).map((it) => it.declaration));
        for (const callee of called) counts.set(callee, (counts.get(callee) ?? 0) + 1);
      }
    }
    return counts;
  }

  private calledBy({ file, declaration }: Located): Located[] {
    // A receiver's type is not known, so a member counts only where its own class calls it.
    const ownClass = declaration.owner ?? declaration.name;
    const members = file.facts.declarations.filter((it) => it.owner === ownClass && isComposable(it));
    return (declaration.calls ?? []).flatMap((call) => [
      ...this.symbols.callees(call, file),
      ...members.filter(({ name }) => name === call.name).map((member) => ({ file, declaration: member })),
    ]);
  }
}
