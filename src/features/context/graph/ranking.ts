import type { IndexedFile } from "../facts.ts";
import type { CodeIndex } from "../index/code-index.ts";

const NEARNESS = ["focus", "used by the focus", "uses the focus", "other"] as const;

export interface RankedFile {
  file: IndexedFile;
  score: number;
  nearness: (typeof NEARNESS)[number];
}

/** The focus files, then their direct neighbours, then the rest; within each, the most central first. */
export async function rankFiles({ files, cache, fingerprint }: CodeIndex, focus: string[]): Promise<RankedFile[]> {
  const centrality = await cache.remember("ranks", fingerprint, async () =>
    (await import("./pagerank.ts")).centralityOf(files),
  );
  const focused = new Set(focus.map((path) => files.findIndex((file) => file.path === path)));
  const used = new Set([...focused].flatMap((index) => centrality[index]?.uses ?? []));
  const nearnessOf = (index: number): RankedFile["nearness"] => {
    if (focused.has(index)) return "focus";
    if (used.has(index)) return "used by the focus";
    return centrality[index]?.uses.some((target) => focused.has(target)) ? "uses the focus" : "other";
  };
  return files
    .map((file, index) => ({ file, score: centrality[index]?.score ?? 0, nearness: nearnessOf(index) }))
    .sort((a, b) => NEARNESS.indexOf(a.nearness) - NEARNESS.indexOf(b.nearness) || b.score - a.score);
}
