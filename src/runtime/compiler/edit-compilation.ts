import { basename } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { readIfPresent } from "../../lib/files.ts";
import { isInside } from "../../lib/paths.ts";
import type { CompileResult } from "../../schema/wire/compile.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import { AffectedNames } from "./affected-names.ts";
import {
  dependentsFallbackReason,
  fallbackForDeclarations,
  fallbackForRemovedClasses,
  fallbackForTarget,
  fallbackForText,
  sharedFileFallbackReason,
} from "./fallback-reasons.ts";
import type { ProcessedSources } from "./processed-sources.ts";
import { processorInputOf } from "./processor-input.ts";
import type { TargetSources } from "./target-sources.ts";

/** With more files than this in a module, as after a branch switch, Gradle's incremental compiler is faster. */
const MAX_FILES = 20;
/** Data binding makes code of a layout. */
const CODE_FILE = /\.(kt|java|groovy|scala)$|[\\/]layout[^\\/]*[\\/][^\\/]+\.xml$/;

export interface EditedBuild {
  built: ModuleModel[];
  sources: TargetSources;
  processed: ProcessedSources;
  /** Every input file of the build. */
  files: string[];
  /** Resolves to a fallback reason if the files do not compile. */
  compile(target: TargetModel, files: string[]): Promise<CompileResult | string>;
}

/** Compiles the edited files, and then the files that their changed declarations reach, module by module. */
export class EditCompilation {
  private readonly affected = new Map<ModuleModel, AffectedNames[]>();
  private readonly texts = new Map<string, string>();

  constructor(
    private readonly build: EditedBuild,
    private readonly edited: string[],
  ) {}

  /** Resolves to a fallback reason, or to undefined if the classes are now those of a full build. */
  async run(): Promise<string | undefined> {
    for (const module of dependenciesFirst(this.build.built)) {
      for (const target of module.targets) {
        const reason = await this.compileTarget(module, target);
        if (reason) return reason;
      }
    }
    return this.outsideUserFallbackReason();
  }

  private async compileTarget(module: ModuleModel, target: TargetModel): Promise<string | undefined> {
    const inherited = [...this.affected].filter(([{ path }]) => target.moduleDependencies.includes(path));
    const names = new AffectedNames(inherited.flatMap(([, ofTargets]) => ofTargets));
    let compiled: string[] = [];
    // Each round compiles the files of the last one again, since they may use what the added files declare.
    for (let files = this.reached(target, names); files.length > compiled.length; files = this.reached(target, names)) {
      const result = this.fallbackBefore(module, target, files, names) ?? (await this.build.compile(target, files));
      if (typeof result === "string") return result;
      const processorInput = files.map((path) => this.processorInput(target, path)).join();
      const reason =
        fallbackForDeclarations(names.add(result.before, result.after), processorInput) ??
        fallbackForRemovedClasses(this.build.built, module, result);
      if (reason) return reason;
      compiled = files;
    }
    if (compiled.length > 0) this.affected.set(module, [...(this.affected.get(module) ?? []), names]);
    return undefined;
  }

  private reached(target: TargetModel, names: AffectedNames): string[] {
    const sources = this.build.sources.of(target);
    const reached = sources.filter((path) => this.edited.includes(path) || this.nameUsedBy(path, names));
    // A class file knows only the name of its source file, so files of one name are compiled together.
    const fileNames = new Set(reached.map((path) => basename(path)));
    return sources.filter((path) => fileNames.has(basename(path)));
  }

  private fallbackBefore(
    module: ModuleModel,
    target: TargetModel,
    files: string[],
    names: AffectedNames,
  ): string | undefined {
    const { built } = this.build;
    const forFile = (path: string): string | undefined =>
      sharedFileFallbackReason(built, module, path) ??
      fallbackForText(this.textOf(path)) ??
      this.processorFallbackReason(target, path, names);
    return (
      fallbackForTarget(target) ??
      (files.length > MAX_FILES ? "the edit reaches many files" : undefined) ??
      files.map(forFile).find(Boolean) ??
      dependentsFallbackReason(built, module, target)
    );
  }

  private processorFallbackReason(target: TargetModel, path: string, names: AffectedNames): string | undefined {
    const processors = target.compiler?.processors ?? [];
    if (processors.length === 0) return undefined;
    const used = names.usedIn(this.processorInput(target, path));
    const forUse = used && `annotation processors may read how ${basename(path)} uses ${used}`;
    return this.build.processed.fallbackFor(path, this.textOf(path), processors) ?? forUse;
  }

  private processorInput({ compiler }: TargetModel, path: string): string {
    return compiler?.processors.length ? processorInputOf(this.textOf(path), compiler.processors) : "";
  }

  /** Falls back if a changed name is in a file that `run` does not compile, such as one in Java. */
  private outsideUserFallbackReason(): string | undefined {
    // Most edits change only bodies, and need not wait for a look at every file.
    if ([...this.affected.values()].flat().every((names) => names.isEmpty)) return undefined;
    const { built, sources, files } = this.build;
    const targets = built.flatMap((module) => module.targets);
    const known = new Set(targets.flatMap((target) => sources.of(target)));
    const unknown = files.filter((path) => CODE_FILE.test(path) && !known.has(path));
    for (const [module, ofTargets] of this.affected) {
      const names = new AffectedNames(ofTargets);
      const compileOnly = targets.filter((target) => onlyCompilesAgainst(target, module));
      for (const path of [...unknown, ...compileOnly.flatMap((target) => sources.of(target))]) {
        const used = this.nameUsedBy(path, names);
        if (used) return `${basename(path)} may use ${used}, and only Gradle can compile it`;
      }
    }
    return undefined;
  }

  private nameUsedBy(path: string, names: AffectedNames): string | undefined {
    return names.isEmpty ? undefined : names.usedIn(this.textOf(path));
  }

  private textOf(path: string): string {
    const text = this.texts.get(path) ?? decodeText(readIfPresent(path) ?? Buffer.alloc(0));
    this.texts.set(path, text);
    return text;
  }
}

function dependenciesFirst(modules: ModuleModel[]): ModuleModel[] {
  const seen = new Set<ModuleModel>();
  const visit = (module: ModuleModel): ModuleModel[] => {
    if (seen.has(module)) return [];
    seen.add(module);
    const used = module.targets.flatMap((target) => target.moduleDependencies);
    return [...modules.filter(({ path }) => used.includes(path)).flatMap(visit), module];
  };
  return modules.flatMap(visit);
}

function onlyCompilesAgainst(target: TargetModel, module: ModuleModel): boolean {
  if (module.targets.includes(target) || target.moduleDependencies.includes(module.path)) return false;
  return target.compileClasspath.some((path) => isInside(module.buildDir, path));
}
