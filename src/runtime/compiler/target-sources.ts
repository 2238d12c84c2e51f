import { isInside } from "../../lib/paths.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";

/** The Kotlin files of each target: those that Gradle compiled, and those that were created since. */
export class TargetSources {
  private readonly added = new Map<TargetModel, string[]>();
  private readonly targets: TargetModel[];

  constructor(private readonly built: ModuleModel[]) {
    this.targets = built.flatMap(({ targets }) => targets);
  }

  of(target: TargetModel): string[] {
    return [...target.sources, ...(this.added.get(target) ?? [])];
  }

  created(): string[] {
    return [...this.added.values()].flat();
  }

  has(path: string): boolean {
    return this.targets.some((target) => this.of(target).includes(path));
  }

  /** Gives a new file to the targets that compile the other files in its source folder. False if there are none. */
  adopt(path: string): boolean {
    const declared = this.built.flatMap(({ sourceFolders = [] }) => sourceFolders.flatMap(({ code }) => code));
    const [folder, ...others] = new Set(declared.filter((candidate) => isInside(candidate, path)));
    if (!path.endsWith(".kt") || folder === undefined || others.length > 0) return false;
    const owners = this.targets.filter(({ sources }) => sources.some((source) => isInside(folder, source)));
    for (const owner of owners) this.added.set(owner, [...(this.added.get(owner) ?? []), path]);
    return owners.length > 0;
  }
}
