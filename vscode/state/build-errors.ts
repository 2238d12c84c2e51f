import { existsSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { ExitCode, type Problem } from "../../src/lib/errors.ts";
import { portableRelative } from "../../src/lib/paths.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../src/runtime/gradle/project-root.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import type { Outcome } from "../../src/schema/results/outcome.ts";
import { failureOf } from "./card-store.ts";

const BUILD_FAILED = "The Gradle build failed:";
const PLACE_IN_SCRIPT = /^(?:Build file|Settings file|Script|Precompiled script plugin) '(.+)' line: (\d+)$/;

/** A module's Gradle path, or undefined for a build of all of them. */
type Built = string | undefined;

/** The errors of one project's builds. Each stands until what failed has been built again. */
export class BuildErrors {
  private readonly byModule = new Map<Built, { problems: Problem[]; isStale: boolean }>();

  constructor(private readonly root: string) {}

  /** An error in a module fails the builds of those that use it too, and is given once. */
  get problems(): Problem[] {
    const all = [...this.byModule.values()].flatMap(({ problems }) => problems);
    return [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
  }

  /** The builds that failed, and that an edit may have mended since. */
  get toRecheck(): Built[] {
    return [...this.byModule].filter(([, { isStale }]) => isStale).map(([module]) => module);
  }

  update(module: Built, outcome: Outcome): void {
    // A run that was refused has built nothing.
    if (outcome.exitCode === ExitCode.usage) return;
    const failure = failureOf(outcome);
    if (!failure && module === undefined) this.byModule.clear();
    const problems = failure ? this.problemsOf(failure, module) : [];
    if (problems.length > 0) this.byModule.set(module, { problems, isStale: false });
    else this.byModule.delete(module);
  }

  markStale(): void {
    for (const entry of this.byModule.values()) entry.isStale = true;
  }

  dropProblemsIn(file: string): void {
    for (const entry of this.byModule.values()) entry.problems = entry.problems.filter((it) => it.file !== file);
  }

  /** Where Gradle names no line, as for a dependency that it cannot find, the module's script is marked at its top. */
  problemsOf({ message, problems = [] }: Failure, module: Built): Problem[] {
    const [heading, ...lines] = message.split("\n").map((line) => line.trim());
    if (problems.length > 0 || heading !== BUILD_FAILED) return problems;
    const [, script, line] = PLACE_IN_SCRIPT.exec(lines[0] ?? "") ?? [];
    if (script !== undefined) {
      const file = portableRelative(this.root, resolve(this.root, script));
      return [{ file, line: Number(line), message: lines.slice(1).join("\n") }];
    }
    const file = this.scriptOf(module);
    return file === undefined ? [] : [{ file, line: 1, message: lines.join("\n") }];
  }

  private scriptOf(module: Built): string | undefined {
    const folders = (module ?? "").split(":");
    const candidates = [...BUILD_SCRIPTS.map((name) => posix.join(...folders, name)), ...SETTINGS_SCRIPTS];
    return candidates.find((file) => existsSync(join(this.root, file)));
  }
}
