// A preview that the sources have and the classes lack is not gone: the build, or our scan of it, is at fault.
import { basename } from "node:path";
import type { Batch } from "../../pipeline/batches.ts";
import { mayBeOfFunction } from "../../pipeline/plan/golden-names.ts";

export function isOfUncompiledPreview({ uncompiled }: Batch, golden: string): boolean {
  return uncompiled.some(({ declaration }) => mayBeOfFunction(basename(golden), declaration));
}
