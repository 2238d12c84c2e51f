import { dirname } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { capitalize, moduleName } from "../../lib/text.ts";
import { compilerErrors, doesNotCompile } from "./compiler-errors.ts";
import { JDK_HINT } from "./gradle-command.ts";

const MAX_LINES = 15;
const KNOWN_CAUSES: [RegExp, string][] = [
  // Groovy's error on a JDK newer than 17. JDK 17 has class file version 61.
  [
    /_BuildScript_.* Unsupported class file major version (6[2-9]|[7-9]\d)/,
    "This Gradle is too old for the JDK that runs it. Update Gradle, or set JAVA_HOME to an older JDK, such as 17.",
  ],
  [/Unsupported ?class ?(file major )?version|requires (at least )?J(VM|ava)|Unable to locate a Java/i, JDK_HINT],
  [
    /No (matching|locally installed) toolchains|Cannot find a Java installation/,
    "Install the JDK that the build asks for.",
  ],
  [/SDK location not found/, "Set ANDROID_HOME to the Android SDK, or leave Android out with --platform desktop."],
  [/Dependency verification failed/, "Find out why those differ from gradle/verification-metadata.xml."],
  [/for offline mode/, "Run this once online. Rendering needs Robolectric or Skia, which other builds do not fetch."],
];

/** Gradle did not know a module that was asked for. */
export class UnknownModuleError extends RunError {
  constructor(
    readonly module: string,
    hint?: string,
  ) {
    super(ExitCode.usage, `This project has no module ${module}.`, hint);
  }
}

/** A module's build script failed, which stops the build of every other module too. */
export class ModuleScriptError extends RunError {
  constructor({ exitCode, message, hint, problems }: RunError) {
    super(exitCode, message, hint, problems);
  }
}

/** Picks what the user needs out of a failed build's log. */
export function explainBuildFailure(log: string[], root: string): RunError {
  const cause = failureLines(log).slice(0, MAX_LINES).join("\n  ");
  const problems = compilerErrors(log, root);
  const error = problems.length > 0 ? doesNotCompile(problems) : (wrongUsage(cause) ?? buildFailed(cause));
  return isInModuleScript(cause, root) && error.exitCode !== ExitCode.usage ? new ModuleScriptError(error) : error;
}

function wrongUsage(cause: string): RunError | undefined {
  const unknown = /match '(:.*):composeproofExport\w+' as project '.*' (?:not found|is ambiguous)/.exec(cause)?.[1];
  if (unknown) return new UnknownModuleError(unknown);
  // Our init script adds its tasks to no included build, and `included-builds.ts` has not taken this one.
  const included = /match '(:.*):composeproofExport\w+' as task '.*' not found/.exec(cause)?.[1];
  if (included) {
    const hint = "Give that build's folder to --project.";
    return new RunError(ExitCode.usage, `${included} belongs to an included build, not to this one.`, hint);
  }
  const noVariant = /(?<module>\S+) (?<problem>has no variant '.*)/.exec(cause)?.groups;
  if (!noVariant?.module) return undefined;
  const message = `${capitalize(moduleName(noVariant.module))} ${noVariant.problem}`;
  return new RunError(ExitCode.usage, message, "Choose one with --variant, or use --module.");
}

function buildFailed(cause: string): RunError {
  const tooOld = /This build uses .*, and ComposeProof needs .* or newer\./.exec(cause)?.[0];
  if (tooOld) return new RunError(ExitCode.environment, tooOld, "Update it and run this again.");
  const hint = KNOWN_CAUSES.find(([pattern]) => pattern.test(cause))?.[1];
  return new RunError(ExitCode.environment, `The Gradle build failed:\n  ${cause}`, hint ?? "--verbose shows its log.");
}

function isInModuleScript(cause: string, root: string): boolean {
  const script = /^Build file '(.*)'/.exec(cause)?.[1];
  return script === undefined ? /A problem occurred configuring project ':/.test(cause) : dirname(script) !== root;
}

/** The "Where" and "What went wrong" sections, or else the end of the log. */
function failureLines(log: string[]): string[] {
  const lines = log.filter((line) => line.trim() !== "" && !/^\s+at /.test(line));
  const start = lines.findIndex((line) => /^\* (Where|What went wrong):/.test(line));
  if (start < 0) return lines.slice(-MAX_LINES);
  const end = lines.findIndex((line, index) => index > start && /^\* (Try|Exception is):|^BUILD FAILED/.test(line));
  const compilerNotes = lines.filter((line) => line.startsWith("e: "));
  return [...lines.slice(start, end < 0 ? undefined : end).filter((line) => !line.startsWith("* ")), ...compilerNotes];
}
