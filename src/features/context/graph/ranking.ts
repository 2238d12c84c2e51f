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
  const used = new Set([...focused].flatMap((place) => centrality[place]?.uses ?? []));
  const nearnessOf = (place: number): RankedFile["nearness"] => {
    if (focused.has(place)) return "focus";
    if (used.has(place)) return "used by the focus";
    return centrality[place]?.uses.some((target) => focused.has(target)) ? "uses the focus" : "other";
  };
  return files
    .map((file, place) => ({ file, score: centrality[place]?.score ?? 0, nearness: nearnessOf(place) }))
    .sort((a, b) => NEARNESS.indexOf(a.nearness) - NEARNESS.indexOf(b.nearness) || b.score - a.score);
}
