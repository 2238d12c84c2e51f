import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { asset } from "../lib/assets.ts";
import { ExitCode, RunError } from "../lib/errors.ts";
import { readIfPresent, writeAtomically } from "../lib/files.ts";
import { toGradlePath } from "../lib/gradle-path.ts";
import { compareText } from "../lib/text.ts";
import { guessModules } from "../pipeline/discover/layout.ts";
import { unknownModule } from "../pipeline/model/project.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { ProjectOptions } from "../schema/options/project.ts";
import { type Outcome, succeeded } from "../schema/results/outcome.ts";
import type { CommandResult } from "../schema/results/results.ts";

const FILE_NAME = "ComposeProofAnnotations.kt";
const DEFAULT_PACKAGE = "composeproof";
const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const KEYWORDS = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true
  try typealias typeof val var when while`.split(/\s+/),
);

export interface AnnotationsOptions extends ProjectOptions {
  /**
   * The module that gets the file. Needed when there are several.
   * @value PATH
   */
  module?: string;
  /**
   * Its source set. Default: commonMain if there is one, else main.
   * @value NAME
   */
  sourceSet?: string;
  /**
   * The annotations' package. Default: composeproof.
   * @value NAME
   */
  package?: string;
}

export interface AnnotationsResult extends CommandResult {
  /** The Kotlin file with the annotations. */
  annotations: {
    /** Its path. */
    file: string;
    /** False when the file was already there. */
    written: boolean;
  };
}

/** Write the annotations for captures, matrices and generated values into a module. */
export default async function annotations(options: AnnotationsOptions): Promise<Outcome<AnnotationsResult>> {
  return writeAnnotations(options, readFileSync(asset("annotations.kt.hbs"), "utf8"));
}

export function writeAnnotations(options: AnnotationsOptions, template: string): Outcome<AnnotationsResult> {
  const root = findProjectRoot(options.project);
  const src = join(root, ...chooseModule(root, options.module).split(":"), "src");
  const segments = packageSegments(options.package ?? DEFAULT_PACKAGE);
  const file = join(src, chooseSourceSet(src, options.sourceSet), "kotlin", ...segments, FILE_NAME);
  const packageName = segments.map((segment) => (KEYWORDS.has(segment) ? `\`${segment}\`` : segment)).join(".");
  const text = Handlebars.compile(template, { noEscape: true })({ packageName });

  // Line endings that git converted do not count as an edit.
  const existing = readIfPresent(file)?.toString().replaceAll("\r\n", "\n");
  if (existing === undefined) {
    writeAtomically(file, text);
  } else if (existing !== text) {
    const message = `${file} differs from what this command writes, so it is left as it is.`;
    throw new RunError(ExitCode.usage, message, "To replace it, delete it and run this again.");
  }
  return succeeded({ schema: 1, previews: [], annotations: { file, written: existing === undefined } });
}

function chooseModule(root: string, named: string | undefined): string {
  const modules = guessModules(root);
  if (named !== undefined) {
    const wanted = toGradlePath(named);
    if (!modules.some(({ path }) => path === wanted)) throw unknownModule(root, wanted);
    return wanted;
  }
  const withSources = modules.filter(({ files }) => files.length > 0);
  const [only = ":", ...others] = (withSources.length > 0 ? withSources : modules)
    .map(({ path }) => path)
    .sort(compareText);
  if (others.length === 0) return only;
  const hint = `Choose one with --module: ${[only, ...others].join(", ")}`;
  throw new RunError(ExitCode.usage, "This project has several modules.", hint);
}

function chooseSourceSet(src: string, named: string | undefined): string {
  if (named === undefined) return existsSync(join(src, "commonMain")) ? "commonMain" : "main";
  if (/^[\p{L}\p{N}_-]+$/u.test(named)) return named;
  throw new RunError(ExitCode.usage, `--source-set ${named} is not a name.`, "Name a folder in src, such as debug.");
}

function packageSegments(name: string): string[] {
  const segments = name.split(".");
  if (segments.every((segment) => IDENTIFIER.test(segment))) return segments;
  throw new RunError(
    ExitCode.usage,
    `--package ${name} is not a package name.`,
    "Write it as in com.example.previews.",
  );
}
