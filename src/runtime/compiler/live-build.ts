import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { readIfPresent } from "../../lib/files.ts";
import { fingerprint } from "../../lib/fingerprint.ts";
import { portableRelative } from "../../lib/paths.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import type { BuildFolders, RunContext } from "../context.ts";
import { compilerErrors, doesNotCompile } from "../gradle/compiler-errors.ts";
import { ClassCopies } from "./class-copies.ts";
import {
  dependentsFallbackReason,
  fallbackForDeclarations,
  fallbackForTarget,
  fallbackForText,
  sharedFileFallbackReason,
  unknownFoldersFallbackReason,
} from "./fallback-reasons.ts";
import { ProcessedSources } from "./processed-sources.ts";
import type { CompileJob, ResidentCompiler } from "./resident.ts";
import { changesBetween, type Snapshot, takeSnapshot } from "./snapshot.ts";

/** With more edited files than this, as after a branch switch, Gradle's incremental compiler is faster. */
const MAX_FILES = 12;
/** Any other error may come from compiling a file apart from its module, so Gradle must confirm it. */
const SYNTAX_ERROR = /^(Syntax error|Expecting )/;

/** One Gradle build, and the edits that the resident compiler has applied to copies of its classes since. */
export class LiveBuild {
  isDropped = false;
  private readonly copies: ClassCopies;
  private readonly processed: ProcessedSources;
  private readonly outputs: string;

  /** @param snapshot Taken before Gradle started, so that an edit made while it ran still counts as one. */
  constructor(
    readonly folders: BuildFolders,
    readonly built: ModuleModel[],
    private snapshot: Snapshot,
  ) {
    this.copies = new ClassCopies(built);
    this.processed = new ProcessedSources(built, snapshot);
    this.outputs = outputsFingerprint(built);
  }

  /** The module models, with classpaths that include the compiled edits. */
  get modules(): ModuleModel[] {
    return this.built.map((module) => ({
      ...module,
      targets: module.targets.map((target) => this.copies.applyTo(target)),
    }));
  }

  /**
   * Compiles the files edited since the last call, and throws on a syntax error. If it returns a fallback reason, this
   * build must be dropped.
   */
  async compileEdits(compiler: ResidentCompiler, context: RunContext): Promise<string | undefined> {
    const unwatched = unknownFoldersFallbackReason(this.built);
    if (unwatched) return unwatched;
    const now = takeSnapshot(this.folders, context.env ?? process.env);
    const changes = changesBetween(this.snapshot, now);
    if (outputsFingerprint(this.built) !== this.outputs) return "another build has run";
    const reason = changes.length > 0 ? await this.compile(changes, now, compiler, context) : undefined;
    this.snapshot = now;
    return reason;
  }

  /** A typical compile job for warming up the compiler. It writes to a scratch copy, so no class in use changes. */
  warmUpJob(): CompileJob | undefined {
    if (this.isDropped || this.copies.isRemoved) return undefined;
    const targets = this.built.flatMap((module) => module.targets).filter((target) => !fallbackForTarget(target));
    for (const target of targets) {
      const file = target.sources.find((path) => readIfPresent(path)?.includes("@Preview"));
      if (file) return this.jobFor(target, this.copies.scratchCopyOf(target), [file]);
    }
    return undefined;
  }

  private jobFor(target: TargetModel, classesDir: string, files: string[]): CompileJob | undefined {
    const { compiler } = target;
    if (!compiler) return undefined;
    const otherClasses = target.classes.filter((path) => path !== compiler.outputDir);
    return {
      target,
      compiler,
      classesDir,
      otherClasses,
      files,
      libraries: this.copies.withEditedModules(target, compiler.libraries),
    };
  }

  /** Removes the class copies. It waits for the compiler, since a warm-up that is still writing would recreate them. */
  drop(compiler: ResidentCompiler): Promise<void> {
    this.isDropped = true;
    return compiler.exclusively(() => this.copies.remove());
  }

  private async compile(
    changes: string[],
    now: Snapshot,
    compiler: ResidentCompiler,
    context: RunContext,
  ): Promise<string | undefined> {
    const isSourceOf = ({ targets }: ModuleModel, path: string): boolean =>
      targets.some(({ sources }) => sources.includes(path));
    const isCompilable = (path: string): boolean =>
      existsSync(path) && this.built.some((built) => isSourceOf(built, path));
    const unsupported = changes.find((path) => !isCompilable(path));
    if (unsupported) {
      const name = portableRelative(this.folders.root, unsupported);
      return `${name} is new, gone or no Kotlin source of a Compose module`;
    }
    const [module, ...others] = this.built.filter((built) => changes.some((path) => isSourceOf(built, path)));
    if (!module || others.length > 0) return "several modules were edited";
    const shared = changes.map((path) => sharedFileFallbackReason(this.built, module, path)).find(Boolean);
    if (shared) return shared;

    for (const target of module.targets) {
      const edited = changes.filter((path) => target.sources.includes(path));
      if (edited.length === 0) continue;
      // A class file knows only the name of its source file, so files of one name are compiled together.
      const names = edited.map((path) => basename(path));
      const files = target.sources.filter((path) => names.includes(basename(path)));
      const reason =
        fallbackForTarget(target) ??
        (files.length > MAX_FILES ? "many files were edited" : undefined) ??
        files.map((path) => this.fallbackForFile(target, path)).find(Boolean) ??
        dependentsFallbackReason(this.built, module, target) ??
        (await this.compileTarget(target, files, now, compiler, context));
      if (reason) return reason;
    }
    return undefined;
  }

  private fallbackForFile({ compiler }: TargetModel, path: string): string | undefined {
    const text = decodeText(readFileSync(path));
    return fallbackForText(text) ?? (compiler?.hasProcessors ? this.processed.fallbackFor(path, text) : undefined);
  }

  private async compileTarget(
    target: TargetModel,
    files: string[],
    now: Snapshot,
    compiler: ResidentCompiler,
    context: RunContext,
  ): Promise<string | undefined> {
    const job = this.jobFor(target, this.copies.of(target), files);
    context.progress({ label: `Compiling ${files.map((path) => basename(path)).join(", ")}` });
    const result = job && (await compiler.compile(job, context));
    if (!result) return "the resident compiler failed";
    if (!result.succeeded) {
      const problems = compilerErrors(result.messages.split(/\r?\n/), this.folders.root);
      const syntaxErrors = problems.filter(({ message }) => SYNTAX_ERROR.test(message));
      if (syntaxErrors.length > 0) throw doesNotCompile(syntaxErrors);
      context.log(result.messages);
      return "the edit does not compile on its own";
    }
    return fallbackForDeclarations(result.before, result.after, this.mentionFinder(files, now));
  }

  /** Returns a test of whether any source file outside `compiled` contains a name. */
  private mentionFinder(compiled: string[], now: Snapshot): (name: string) => boolean {
    let texts: Buffer[] | undefined;
    return (name) => {
      const sources = this.built.flatMap(({ targets }) => targets.flatMap((target) => target.sources));
      const code = [...now.keys()].filter((path) => /\.(kt|java)$/.test(path));
      const others = [...new Set([...sources, ...code])].filter((path) => !compiled.includes(path));
      texts ??= others.flatMap((path) => readIfPresent(path) ?? []);
      return texts.some((text) => text.includes(name));
    };
  }
}

function outputsFingerprint(modules: ModuleModel[]): string {
  const paths = modules.flatMap(({ targets }) =>
    targets.flatMap(({ runtimeClasspath, android }) => [...runtimeClasspath, ...(android?.resources ?? [])]),
  );
  return fingerprint([...new Set(paths)]);
}
