import type { ContextFile } from "../../../schema/results/context.ts";
import type { Entry, Line } from "../fit.ts";
import type { RankedFile } from "../graph/ranking.ts";
import type { CodeIndex } from "../index/code-index.ts";
import type { Previews } from "../previews.ts";

/** What a scope makes its entries from. */
export interface View {
  index: CodeIndex;
  ranked: RankedFile[];
  focus: string[];
  /** Empty when every module counts. */
  uiModules: string[];
  /** How many signatures a file may show, unless it is in focus. */
  linesPerFile: number;
  previews(): Promise<Previews>;
}

export function uiFiles({ ranked, uiModules }: Pick<View, "ranked" | "uiModules">): RankedFile[] {
  if (uiModules.length === 0) return ranked;
  return ranked.filter(({ file, nearness }) => nearness === "focus" || uiModules.includes(file.module));
}

/** The first entry of every answer. */
export function title(heading: string, lines: string[] = []): Entry {
  return { heading: `# ${heading}`, lines: lines.map((text) => ({ text })) };
}

export function uiNote({ uiModules }: View): string[] {
  return uiModules.length > 0 ? [`Only the saved UI modules: ${uiModules.join(", ")}`] : [];
}

export function fileEntry(ranked: RankedFile, lines: Line[], shown: ContextFile["shown"] = "summary"): Entry {
  const { file, nearness } = ranked;
  const score = Math.round(ranked.score * 100) / 100;
  const heading = `## ${file.path} (score ${score}${nearness === "other" ? "" : `, ${nearness}`})`;
  return { file: { file: file.path, score, shown }, heading, lines };
}
