import { groupBy } from "../../../lib/lists.ts";
import type { Call, Declaration, IndexedFile } from "../facts.ts";

export interface Located {
  file: IndexedFile;
  declaration: Declaration;
}

/** Finds the project's top-level declarations by name, in Kotlin's order: imports, the package, star imports. */
export class Symbols {
  private readonly filesByPackage: Map<string, IndexedFile[]>;
  private readonly packages = new Map<string, Map<string, Located[]>>();

  /** @param packageOf If it knows the packages already, only the files of those that are looked into get loaded. */
  constructor(files: IndexedFile[], packageOf = (file: IndexedFile): string => file.facts.packageName) {
    this.filesByPackage = groupBy(files, packageOf);
  }

  /** What `name` may mean in `fromFile`. After a dot, only an extension can be meant. */
  resolve(name: string, fromFile: IndexedFile): Located[] {
    if (name.startsWith(".")) return this.resolve(name.slice(1), fromFile).filter((it) => it.declaration.isExtension);
    const imports = fromFile.facts.imports.filter(([visibleName]) => visibleName === name);
    if (imports.length > 0) {
      const own = this.find(fromFile.facts.packageName, name, fromFile).filter(({ file }) => file === fromFile);
      return [...own, ...imports.flatMap(([, path]) => this.imported(path, fromFile))];
    }
    for (const packageName of [fromFile.facts.packageName, ...fromFile.facts.starImports]) {
      const found = this.find(packageName, name, fromFile);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** The import of a member or a nested class leads to its outermost class. */
  imported(path: string, fromFile: IndexedFile): Located[] {
    for (let end = path.length; end > 0; end = path.lastIndexOf(".", end - 1)) {
      const dot = path.lastIndexOf(".", end - 1);
      const found = this.find(path.slice(0, Math.max(dot, 0)), path.slice(dot + 1, end), fromFile);
      // With no package at all, the first word of a library's path could pass for a declaration.
      if (found.length > 0 && (dot >= 0 || /^\p{Lu}/u.test(path) || end === path.length)) return found;
    }
    return [];
  }

  /** The overloads that a call's arguments fit. Types are not known, so there may be several. */
  callees(call: Call, fromFile: IndexedFile): Located[] {
    const sameNamed = this.resolve(call.isDotted ? `.${call.name}` : call.name, fromFile);
    return sameNamed.filter(({ declaration }) => declaration.kind !== "fun" || fits(call, declaration));
  }

  /** Modules may share a package without seeing each other, so declarations in the same module win. */
  private find(packageName: string, name: string, fromFile: IndexedFile): Located[] {
    const sameNamed = this.membersOf(packageName).get(name);
    if (!sameNamed) return [];
    const visible = sameNamed.filter((it) => it.file === fromFile || !it.declaration.modifiers.includes("private"));
    const near = visible.filter(({ file }) => file.module === fromFile.module);
    return near.length > 0 ? near : visible;
  }

  private membersOf(packageName: string): Map<string, Located[]> {
    const known = this.packages.get(packageName);
    if (known) return known;
    const located = (this.filesByPackage.get(packageName) ?? []).flatMap((file) =>
      file.facts.declarations.filter(({ owner }) => owner === undefined).map((declaration) => ({ file, declaration })),
    );
    const members = groupBy(located, ({ declaration }) => declaration.name);
    this.packages.set(packageName, members);
    return members;
  }
}

/** Whether a call gives the parameter at `index` a value. */
export function passes(call: Call, { parameters = [] }: Declaration, index: number): boolean {
  const isTrailing = call.hasTrailingLambda && index === parameters.length - 1;
  return index < call.positional || isTrailing || call.named.includes(parameters[index]?.name ?? "");
}

function fits(call: Call, callee: Declaration): boolean {
  const { parameters, modifiers } = callee;
  // An actual function takes its defaults from the expected one.
  if (!parameters || modifiers.includes("actual") || parameters.some(({ isVararg }) => isVararg)) return true;
  const count = call.positional + call.named.length + (call.hasTrailingLambda ? 1 : 0);
  if (count > parameters.length || call.named.some((name) => !parameters.some((it) => it.name === name))) return false;
  // An argument with no name may follow named ones, and then its place is not known.
  if (call.positional > 0 && call.named.length > 0) {
    return count >= parameters.filter(({ defaultValue }) => defaultValue === undefined).length;
  }
  return parameters.every(({ defaultValue }, index) => defaultValue !== undefined || passes(call, callee, index));
}
