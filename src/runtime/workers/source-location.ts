import { basename } from "node:path";
import { readIfPresent } from "../../lib/files.ts";
import { packageOf } from "../../lib/kotlin-package.ts";
import { portableRelative } from "../../lib/paths.ts";
import type { Failure } from "../../schema/results/failure.ts";

const FRAME = /^\s*at (?:\S+\/)?(?<method>[^(]+)\((?<fileName>[^():]+\.kt):(?<line>\d+)\)/;

/** Adds the failure's source location: the first stack frame that is in one of `sources`. */
export function withSourceLocation(failure: Failure, root: string, sources: string[]): Failure {
  for (const frame of failure.stack?.split("\n") ?? []) {
    const { method = "", fileName, line } = FRAME.exec(frame)?.groups ?? {};
    const path = sources.find((source) => basename(source) === fileName && containsFrame(source, method, Number(line)));
    if (!path) continue;
    return {
      ...failure,
      problems: [{ file: portableRelative(root, path), line: Number(line), message: failure.message }],
    };
  }
  return failure;
}

/**
 * Whether a frame is in this file. A library can have a file of the same name, so the package must match. Kotlin gives
 * inlined code line numbers beyond the end of the file.
 */
function containsFrame(path: string, method: string, line: number): boolean {
  const text = readIfPresent(path)?.toString() ?? "";
  return method.split(".").slice(0, -2).join(".") === packageOf(text) && line <= text.split("\n").length;
}
