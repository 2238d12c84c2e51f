import { plural } from "../../../lib/text.ts";
import type { ContextPreview } from "../../../schema/results/context.ts";
import type { IndexedFile } from "../facts.ts";
import type { Listing } from "../fit.ts";
import { fileEntry, title, uiFiles, uiNote, type View } from "./view.ts";

export async function previewsScope(view: View): Promise<Listing> {
  const previews = await view.previews();
  const entries = uiFiles(view).flatMap((ranked) => {
    const lines = previews.in(ranked.file).map((preview) => ({ text: describe(preview, ranked.file), preview }));
    return lines.length > 0 ? fileEntry(ranked, lines) : [];
  });
  const count = entries.reduce((sum, { lines }) => sum + lines.length, 0);
  return {
    title: title(`Previews: ${count} in ${plural(entries.length, "file")}, by line`, uiNote(view)),
    entries,
    count: entries.length,
  };
}

function describe({ line, function: name, params }: ContextPreview, { facts }: IndexedFile): string {
  const parameters = facts.declarations.find((it) => it.line === line && it.name === name)?.parameters ?? [];
  const signature = `${name}(${parameters.map((it) => `${it.name}: ${it.type}`).join(", ")})`;
  const written = Object.entries(params).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return [`${line}:`, signature, ...written].join(" ");
}
