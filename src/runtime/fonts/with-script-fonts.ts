import type { RunContext } from "../context.ts";
import type { Drawn, Outcome } from "../workers/outcome.ts";
import type { RendererSetup } from "../workers/setup.ts";
import { fileOf, fontFolder } from "./font-folder.ts";
import { FontRegistry } from "./registry.ts";
import { fontsToAdd, type ScriptFont } from "./script-fonts.ts";

/**
 * Renders again with more fonts until no other could help. Each preview starts with none, so that its image does not
 * depend on what earlier ones needed.
 */
export async function withScriptFonts(
  { root, env, isOffline }: RendererSetup,
  locale: string,
  context: RunContext,
  render: (files: string[] | undefined) => Promise<Outcome<Drawn>>,
): Promise<Outcome<Drawn>> {
  const fonts: ScriptFont[] = [];
  const files: string[] = [];
  let outcome = await render(undefined);
  while (outcome.ok) {
    const added = fontsToAdd(outcome.value.uncoveredCharacters ?? "", locale, fonts);
    if (added.length === 0) break;
    const registry = isOffline ? undefined : new FontRegistry(root, env, context.signal);
    for (const font of added) {
      const file = await fileOf(font, fontFolder(env), registry);
      context.signal.throwIfAborted();
      if (typeof file !== "string") return { ok: false, failure: file };
      fonts.push(font);
      files.push(file);
    }
    const next = await render(files);
    outcome = { ...next, reads: next.reads && [...(outcome.reads ?? []), ...next.reads] };
  }
  return outcome;
}
