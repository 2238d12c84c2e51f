import { MAX_NESTING } from "../../../lib/kotlin/skip.ts";
import { LIBRARY_NAMES } from "./library/names.ts";
import { type AliasDefinition, type Definition, type KotlinFile, qualify, type Scope } from "./syntax/tree.ts";

/** What a written name refers to. `definition` is undefined for anything outside the project. */
export interface Target {
  qualifiedName: string;
  definition: Definition | undefined;
}

/** Resolves names across a project by Kotlin's rules. Type aliases are followed to what they stand for. */
export class Resolver {
  private readonly definitions = new Map<string, Definition[]>();
  /** The qualified names of companion objects, by that of their class. */
  private readonly companions = new Map<string, Set<string>>();
  private readonly resolved = new Map<Scope, Map<string, Target>>();
  private readonly aliasesBeingFollowed = new Set<AliasDefinition>();

  constructor(files: KotlinFile[]) {
    for (const file of files) {
      for (const definition of file.definitions) this.add(definition);
    }
  }

  resolve(name: string[], scope: Scope): Target {
    const known = this.resolved.get(scope) ?? new Map<string, Target>();
    const key = name.join(".");
    let target = known.get(key);
    if (!target) {
      target = this.descend(this.findFirstSegment(name[0] ?? "", scope), name.slice(1), scope.file);
      this.resolved.set(scope, known.set(key, target));
    }
    return target;
  }

  private add(definition: Definition): void {
    const container = definition.scope.qualifiedName;
    const qualifiedName = qualify(container, definition.name);
    const sameNamed = this.definitions.get(qualifiedName);
    if (sameNamed) sameNamed.push(definition);
    else this.definitions.set(qualifiedName, [definition]);
    if (definition.modifiers.includes("companion")) {
      this.companions.set(container, (this.companions.get(container) ?? new Set<string>()).add(qualifiedName));
    }
  }

  /**
   * Searches in Kotlin's order: enclosing classes, explicit imports, the package, star imports. A name that is not
   * found is taken for a package.
   */
  private findFirstSegment(name: string, scope: Scope): Target {
    const { file } = scope;
    for (let enclosing = scope; enclosing.parent; enclosing = enclosing.parent) {
      const member = this.findMember(enclosing.qualifiedName, name, file);
      if (member) return member;
    }
    const imported = this.findImport(name, file);
    if (imported) return imported;
    for (const container of [file.packageName, ...file.starImports]) {
      const member = this.findMember(container, name, file);
      if (member) return member;
    }
    return unknown(name);
  }

  /** A function may be imported under the same name as a class, so a known import wins over an unknown one. */
  private findImport(name: string, file: KotlinFile): Target | undefined {
    const targets = file.imports.get(name)?.map((path) => this.descend(unknown(""), path.split("."), file));
    return targets?.find((target) => target.definition || LIBRARY_NAMES.has(target.qualifiedName)) ?? targets?.[0];
  }

  private descend(start: Target, segments: string[], fromFile: KotlinFile): Target {
    let target = start;
    for (const segment of segments) {
      const container = target.qualifiedName;
      target = this.findMember(container, segment, fromFile) ?? unknown(qualify(container, segment));
    }
    return target;
  }

  private findMember(container: string, name: string, fromFile: KotlinFile): Target | undefined {
    const direct = this.find(qualify(container, name), fromFile);
    if (direct) return direct;
    for (const companion of this.companions.get(container) ?? []) {
      const member = this.find(qualify(companion, name), fromFile);
      if (member) return member;
    }
    return undefined;
  }

  private find(qualifiedName: string, fromFile: KotlinFile): Target | undefined {
    // Multiplatform projects redeclare library annotations in the library's own package, as empty stand-ins.
    if (LIBRARY_NAMES.has(qualifiedName)) return unknown(qualifiedName);
    const sameNamed = this.definitions.get(qualifiedName);
    const definition = sameNamed && choose(sameNamed, fromFile);
    if (!definition) return undefined;
    return definition.kind === "alias" ? this.follow(definition) : { qualifiedName, definition };
  }

  private follow(alias: AliasDefinition): Target {
    const following = this.aliasesBeingFollowed;
    if (following.has(alias) || following.size > MAX_NESTING) return unknown(alias.name);
    following.add(alias);
    const target = this.resolve(alias.target, alias.scope);
    following.delete(alias);
    return target;
  }
}

export function simpleNameOf({ qualifiedName }: Target): string {
  return qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
}

function unknown(qualifiedName: string): Target {
  return { qualifiedName, definition: undefined };
}

/** Picks among definitions of one name. With no module graph, the nearest file is the likeliest on the classpath. */
function choose(sameNamed: Definition[], fromFile: KotlinFile): Definition | undefined {
  const visible = sameNamed.filter((definition) => isVisible(definition, fromFile));
  const actual = visible.filter((definition) => !definition.modifiers.includes("expect"));
  let best: Definition | undefined;
  let bestRank = -1;
  for (const definition of actual.length > 0 ? actual : visible) {
    // Between equally near `actual`s, the alias wins: it leads to a library's annotation, while the class is a stub.
    const tieBreak = definition.kind === "alias" ? 0.5 : 0;
    const rank = sharedPrefixLength(definition.scope.file.path, fromFile.path) + tieBreak;
    if (rank > bestRank) {
      best = definition;
      bestRank = rank;
    }
  }
  return best;
}

function isVisible(definition: Definition, fromFile: KotlinFile): boolean {
  return definition.scope.file === fromFile || !definition.modifiers.includes("private");
}

function sharedPrefixLength(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}
