import { resolve } from "node:path";
import type { Review } from "../commands/review/review.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { RuntimeStatus } from "../runtime/runtime.ts";
import { METHODS } from "../schema/generated/commands.ts";
import type { ProjectOptions } from "../schema/options/project.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { CommandResult, Document, ReportedRun } from "../schema/results/results.ts";
import type { CommandName, DocumentOf, OptionsOf } from "./command-types.ts";
import { Engine } from "./engine.ts";
import type { CommandMethods } from "./generated/methods.ts";
import type { CallOptions, OpenOptions } from "./types.ts";
import type { Round } from "./watch/watch.ts";

/**
 * A Gradle project, with a method for each command. A method takes the command's flags in camel case, and resolves to
 * the document that `--json` prints. It rejects only when it is cancelled: any other failure is in the document.
 */
export interface OpenProject extends CommandMethods {
  /** Runs the command with this name. */
  run<Name extends CommandName>(name: Name, options: OptionsOf<Name>, call?: CallOptions): Promise<DocumentOf<Name>>;
  /** Renders at once and after every save. It rejects when cancelled, and resolves only if it cannot start. */
  watch(options: SharedOptions, show: (round: Round) => void, call?: CallOptions): Promise<Document<CommandResult>>;
  /** Opens the last run for a page that shows and approves it. Rejects if there is none. */
  review(options?: SharedOptions, call?: CallOptions): Promise<Review>;
  /** A run as one HTML page that holds its images. */
  reportPage(run: ReportedRun, options?: ProjectOptions): Promise<Uint8Array>;
  /** What this process keeps warm for the project. */
  status(): Promise<RuntimeStatus>;
  /** Cancels the calls that are running, and ends the JVMs that they started. Those of the sidecar stay. */
  close(): Promise<void>;
}

/**
 * Opens the Gradle project that `folder` is in. Nothing is built or started before the first call.
 *
 * ```ts
 * const project = await openProject("path/to/app");
 * const { exitCode, previews } = await project.verify({ module: [":app"] });
 * await project.close();
 * ```
 * @param folder Default: the current one. A call's `project` option takes its place.
 */
export async function openProject(folder?: string, open: OpenOptions = {}): Promise<OpenProject> {
  const engine = new Engine(open);
  const own = folder === undefined ? undefined : resolve(folder);
  const inProject = <Options extends ProjectOptions>(options: Options): Options => ({
    ...options,
    project: options.project ?? own,
  });
  const run: OpenProject["run"] = (name, options, call = {}) => engine.run(name, inProject(options), call);
  const methods = METHODS.map(({ name }) => [
    name,
    (options = {}, call = {}) => run(name as CommandName, options, call),
  ]);

  return {
    ...(Object.fromEntries(methods) as CommandMethods),
    run,
    watch: (options, show, call = {}) => engine.watch(inProject(options), show, call),
    review: (options = {}, call = {}) => engine.review(inProject(options), call),
    async reportPage(reported, options = {}) {
      const { singleFilePage } = await import("../features/report/write.ts");
      return singleFilePage(reported, findProjectRoot(inProject(options).project));
    },
    status: () => engine.status(),
    close: () => engine.close(),
  };
}
