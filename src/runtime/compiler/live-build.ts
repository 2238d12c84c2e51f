import { existsSync } from "node:fs";
import { basename } from "node:path";
import { readIfPresent } from "../../lib/files.ts";
import { fingerprint } from "../../lib/fingerprint.ts";
import { portableRelative } from "../../lib/paths.ts";
import type { CompileResult } from "../../schema/wire/compile.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import type { BuildFolders, RunContext } from "../context.ts";
import { compilerErrors, doesNotCompile } from "../gradle/compiler-errors.ts";
import { ClassCopies } from "./class-copies.ts";
import { EditCompilation } from "./edit-compilation.ts";
import { fallbackForTarget, unknownFoldersFallbackReason } from "./fallback-reasons.ts";
import { ProcessedSources } from "./processed-sources.ts";
import type { CompileJob, ResidentCompiler } from "./resident.ts";
import { changesBetween, type Snapshot, takeSnapshot } from "./snapshot.ts";
import { TargetSources } from "./target-sources.ts";

/** Any other error may come from compiling a file apart from its module, so Gradle must confirm it. */
const SYNTAX_ERROR = /^(Syntax error|Expecting )/;

/** One Gradle build, and the edits that the resident compiler has applied to copies of its classes since. */
export class LiveBuild {
  isDropped = false;
  private readonly copies: ClassCopies;
  private readonly processed: ProcessedSources;
  private readonly sources: TargetSources;
  private readonly outputs: string;

  /** @param snapshot Taken before Gradle started, so that an edit made while it ran still counts as one. */
  constructor(
    readonly folders: BuildFolders,
    readonly built: ModuleModel[],
    private snapshot: Snapshot,
  ) {
    this.copies = new ClassCopies(built);
    this.processed = new ProcessedSources(built, snapshot);
    this.sources = new TargetSources(built);
    this.outputs = outputsFingerprint(built);
  }

  /** The module models, with classpaths that include the compiled edits. */
  get modules(): ModuleModel[] {
    return this.built.map((module) => ({
      ...module,
      targets: module.targets.map((target) => ({ ...this.copies.applyTo(target), sources: this.sources.of(target) })),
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
    const deleted = this.sources.created().find((path) => !existsSync(path));
    if (deleted) return `${basename(deleted)} is gone`;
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
    const { built, sources, processed, folders } = this;
    // A file that Gradle saw and did not compile is excluded from the build.
    const isSource = (path: string): boolean => sources.has(path) || (!this.snapshot.has(path) && sources.adopt(path));
    const unsupported = changes.find((path) => !existsSync(path) || !isSource(path));
    if (unsupported) {
      return `${portableRelative(folders.root, unsupported)} is gone, or no Kotlin source of a Compose module`;
    }
    let areClassesUntouched = true;
    const compile = async (target: TargetModel, files: string[]): Promise<CompileResult | string> => {
      const job = this.jobFor(target, this.copies.of(target), files);
      context.progress({ label: `Compiling ${files.map((path) => basename(path)).join(", ")}` });
      const result = job && (await compiler.compile(job, context));
      if (!result) return "the resident compiler failed";
      if (result.succeeded) {
        areClassesUntouched = false;
        return result;
      }
      const problems = compilerErrors(result.messages.split(/\r?\n/), folders.root);
      const syntaxErrors = problems.filter(({ message }) => SYNTAX_ERROR.test(message));
      // This build is kept after the error, and would forget what an earlier compilation has changed.
      if (syntaxErrors.length > 0 && areClassesUntouched) throw doesNotCompile(syntaxErrors);
      context.log(result.messages);
      return "the edit does not compile on its own";
    };
    return new EditCompilation({ built, sources, processed, files: [...now.keys()], compile }, changes).run();
  }
}

function outputsFingerprint(modules: ModuleModel[]): string {
  const paths = modules.flatMap(({ targets }) =>
    targets.flatMap(({ runtimeClasspath, android }) => [...runtimeClasspath, ...(android?.resources ?? [])]),
  );
  return fingerprint([...new Set(paths)]);
}
