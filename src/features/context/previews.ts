import type { ContextPreview } from "../../schema/results/context.ts";
import { type Declaration, type IndexedFile, isComposable } from "./facts.ts";
import type { Located } from "./graph/symbols.ts";

/** The source scan's previews, joined to the index by file and line. */
export class Previews {
  private readonly byFile = new Map<string, ContextPreview[]>();

  constructor(listed: { preview: ContextPreview }[]) {
    for (const { preview } of listed) {
      const inFile = this.byFile.get(preview.file) ?? [];
      // One that renders on both platforms is listed twice.
      if (!inFile.some(({ id }) => id === preview.id)) inFile.push(preview);
      this.byFile.set(preview.file, inFile);
    }
  }

  in({ path }: IndexedFile): ContextPreview[] {
    return this.byFile.get(path) ?? [];
  }

  has(file: IndexedFile, { name, line }: Declaration): boolean {
    return this.in(file).some((preview) => preview.line === line && preview.function === name);
  }

  /** The composables of a file that are not previews. */
  composablesIn(file: IndexedFile): Declaration[] {
    return file.facts.declarations.filter((it) => isComposable(it) && !this.has(file, it));
  }

  functionsIn(file: IndexedFile): Located[] {
    return file.facts.declarations.filter((it) => this.has(file, it)).map((declaration) => ({ file, declaration }));
  }
}
