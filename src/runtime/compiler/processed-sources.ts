import { basename } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { readIfPresent } from "../../lib/files.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { processorInputOf } from "./processor-input.ts";
import { isAsIn, type Snapshot } from "./snapshot.ts";

/** Hilt gives the classes with these annotations another superclass, after they are compiled. */
const REWRITTEN_BY_HILT = /\b(AndroidEntryPoint|HiltAndroidApp)\b/;

/** The sources as KSP or kapt last saw them. What these generated holds for as long as only bodies change. */
export class ProcessedSources {
  private readonly contents = new Map<string, Buffer>();

  /** @param snapshot From before Gradle ran. Of a file that has changed since, it is unknown what Gradle read. */
  constructor(built: ModuleModel[], snapshot: Snapshot) {
    const processed = built.flatMap(({ targets }) => targets).filter(({ compiler }) => compiler?.hasProcessors);
    for (const path of processed.flatMap(({ sources }) => sources)) {
      const content = readIfPresent(path);
      if (content && isAsIn(snapshot, path)) this.contents.set(path, content);
    }
  }

  fallbackFor(path: string, text: string): string | undefined {
    if (REWRITTEN_BY_HILT.test(text)) return `Hilt rewrites a class of ${basename(path)}`;
    const before = this.contents.get(path);
    const isSame = before !== undefined && processorInputOf(decodeText(before)) === processorInputOf(text);
    return isSame ? undefined : `annotation processors may read what changed in ${basename(path)}`;
  }
}
