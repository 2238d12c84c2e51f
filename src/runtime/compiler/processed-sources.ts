import { basename } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { readIfPresent } from "../../lib/files.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { processorInputOf } from "./processor-input.ts";
import { isAsIn, type Snapshot } from "./snapshot.ts";

/** Hilt gives the classes with these annotations another superclass, after they are compiled. */
const REWRITTEN_BY_HILT = /\b(AndroidEntryPoint|HiltAndroidApp)\b/;

/** The sources as KSP or kapt last saw them. What these generated holds until what they read changes. */
export class ProcessedSources {
  /** Undefined for a file that was saved while Gradle ran. */
  private readonly contents = new Map<string, Buffer | undefined>();

  /** @param snapshot From before Gradle ran. Of a file that has changed since, it is unknown what Gradle read. */
  constructor(built: ModuleModel[], snapshot: Snapshot) {
    const processed = built.flatMap(({ targets }) => targets).filter(({ compiler }) => compiler?.processors.length);
    for (const path of processed.flatMap(({ sources }) => sources)) {
      const content = readIfPresent(path);
      this.contents.set(path, isAsIn(snapshot, path) ? content : undefined);
    }
  }

  fallbackFor(path: string, text: string, processors: string[]): string | undefined {
    if (REWRITTEN_BY_HILT.test(text)) return `Hilt rewrites a class of ${basename(path)}`;
    // A new file was empty before.
    const before = this.contents.has(path) ? this.contents.get(path) : Buffer.alloc(0);
    const isSame = before && processorInputOf(decodeText(before), processors) === processorInputOf(text, processors);
    return isSame ? undefined : `annotation processors may read what changed in ${basename(path)}`;
  }
}
