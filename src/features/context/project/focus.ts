import { realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { isBelow } from "../../../lib/containment.ts";
import { ExitCode, RunError } from "../../../lib/errors.ts";
import { unlessUnreadable } from "../../../lib/files.ts";
import { portableRelative } from "../../../lib/paths.ts";
import { likelyMeant } from "../../../lib/typos.ts";
import { guessModules } from "../../../pipeline/discover/layout.ts";
import { sourcesOf } from "../index/code-index.ts";

const SHOWN_CANDIDATES = 8;

/** The files that were meant, as paths from the root. None lies outside it, even by way of a link. */
export function resolveFocus(root: string, written: string[]): string[] {
  return [...new Set(written.map((name) => resolveOne(root, name)))];
}

function resolveOne(root: string, name: string): string {
  const direct = resolve(root, name);
  const path = unlessUnreadable(() => statSync(direct)) ? direct : byEnding(root, name);
  const real = realpathSync(path);
  if (!isBelow(root, real)) throw outside(name);
  if (statSync(real).isFile()) return portableRelative(root, real);
  throw new RunError(ExitCode.usage, `The focus ${name} is not a file.`, "Name each file that you work on.");
}

function byEnding(root: string, name: string): string {
  if (!isBelow(root, resolve(root, name))) throw outside(name);
  const known = guessModules(root).flatMap((module) =>
    sourcesOf(root, module).map((path) => portableRelative(root, path)),
  );
  const ending = name.replaceAll("\\", "/").replace(/^\.\//, "");
  const matches = known.filter((path) => path.endsWith(`/${ending}`) || path.endsWith(`/${ending}.kt`));
  const [only] = matches;
  if (only && matches.length === 1) return resolve(root, only);
  if (only) {
    const hint = `Give more of its path: ${matches.slice(0, SHOWN_CANDIDATES).join(", ")}.`;
    throw new RunError(ExitCode.usage, `${matches.length} files are named ${name}.`, hint);
  }
  const meant = likelyMeant(fileNameOf(ending), known.map(fileNameOf));
  const path = known.find((it) => fileNameOf(it) === meant);
  const hint = path ? `Did you mean ${path}?` : "Give its path from the project root.";
  throw new RunError(ExitCode.usage, `This project has no file ${name}.`, hint);
}

function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function outside(name: string): RunError {
  return new RunError(
    ExitCode.usage,
    `The focus ${name} is outside the project.`,
    "Give a path from the project root.",
  );
}
