import { readFileSync } from "node:fs";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { moduleName } from "../../lib/text.ts";
import type { Target } from "../model/target.ts";
import { guessModules } from "./layout.ts";

/**
 * Returns a note for a target that cannot see the set-up function. It throws if no other has the function either, so
 * that a typo is not passed over.
 */
export function missingSetUpNote(root: string, { module, target }: Target, name: string): string {
  const own = new Set(target.sources);
  const others = guessModules(root).flatMap(({ files }) => files.filter(({ path }) => !own.has(path)));
  const declaration = `fun ${name.split(".").at(-1)}(`;
  if (others.some(({ path }) => unlessUnreadable(() => readFileSync(path))?.includes(declaration))) {
    return `Its ${target.platform} previews are rendered without the setUp function ${name}, which they cannot reach.`;
  }
  const message = `The "setUp" setting names ${name}, but ${moduleName(module.path)} has no such function.`;
  const hint = "Give the qualified name of a function that is no composable, and takes nothing or Android's Context.";
  throw new RunError(ExitCode.usage, message, hint);
}
