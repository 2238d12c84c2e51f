import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import type { Problem } from "../../lib/errors.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { portableRelative } from "../../lib/paths.ts";
import { plural } from "../../lib/text.ts";

const MAX_ERRORS = 20;
const MAX_DETAIL_LINES = 10;
/** A message ends at the next diagnostic or at Gradle's own output. Kotlin puts blank lines inside a message. */
const END_OF_MESSAGE = /^([ewiv]: |> |\* |FAILURE: |BUILD |\[Incubating\]|Deprecated Gradle|\d+ actionable task)/;
const COMPILER_ERRORS = [
  /^e: (?<file>file:\S+?):(?<position>\d+(?::\d+)?):? (?<message>.*)$/,
  /^(?:e: (?:\[ksp\] )?|ERROR: )?(?<file>\S.*\.(?:java|kt|xml)):(?<position>\d+(?::\d+)?)[\d-]*: (?:AAPT: )?(?:error: |Error: )(?<message>.*)$/,
  /^e: \[ksp\] (?<file>.+\.\w+):(?<position>\d+): (?<message>.*)$/,
];

export function doesNotCompile(found: Problem[]): RunError {
  // Duplicates are removed, since every target of a multiplatform module reports the same error in common code.
  const problems = [...new Map(found.map((problem) => [describe(problem), problem])).values()];
  const more = problems.length > MAX_ERRORS ? [`and ${plural(problems.length - MAX_ERRORS, "more error")}`] : [];
  const message = ["The project does not compile:", ...problems.slice(0, MAX_ERRORS).map(describe), ...more];
  return new RunError(ExitCode.environment, message.join("\n  "), "Fix the code and run this again.", problems);
}

function describe({ file, line, column, message }: Problem): string {
  const position = column === undefined ? line : `${line}:${column}`;
  return `${file}:${position}: ${message.replaceAll("\n", "\n    ")}`;
}

export function compilerErrors(log: string[], root: string): Problem[] {
  return log.flatMap((line, index) => {
    const error = compilerError(line, root);
    if (error === undefined) return [];
    const details = line.startsWith("e: ") ? restOfMessage(log.slice(index + 1)) : [];
    return { ...error, message: [error.message, ...details].join("\n") };
  });
}

function restOfMessage(following: string[]): string[] {
  const end = following.findIndex((line) => END_OF_MESSAGE.test(line));
  const lines = following.slice(0, end < 0 ? undefined : end).filter((line) => line.trim() !== "");
  return lines.length > MAX_DETAIL_LINES ? [...lines.slice(0, MAX_DETAIL_LINES), "..."] : lines;
}

function compilerError(line: string, root: string): Problem | undefined {
  const found = COMPILER_ERRORS.map((pattern) => pattern.exec(line.trim())?.groups).find(Boolean);
  if (!found?.file) return undefined;
  const path = found.file.startsWith("file:") ? fileURLToPath(found.file) : found.file;
  const [lineNumber = 1, column] = (found.position ?? "").split(":").map(Number);
  const file = isAbsolute(path) ? portableRelative(root, path) : path;
  return { file, line: lineNumber, column, message: found.message ?? "" };
}
