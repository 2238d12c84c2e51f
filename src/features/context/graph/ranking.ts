import type { IndexedFile } from "../facts.ts";
import { contentKey } from "../index/cache.ts";
import type { CodeIndex } from "../index/code-index.ts";
import { type FileNode, graphOf, haveSameLinks } from "./file-graph.ts";

const NEARNESS = ["focus", "used by the focus", "uses the focus", "other"] as const;

export interface RankedFile {
  file: IndexedFile;
  score: number;
  nearness: (typeof NEARNESS)[number];
}

interface Centrality {
  score: number;
  /** The indexes of the files that this one uses. */
  uses: number[];
}

interface ScoredGraph {
  nodes: FileNode[];
  scores: number[];
}

/** The focus files, then their direct neighbours, then the rest; within each, the most central first. */
export async function rankFiles(codeIndex: CodeIndex, focus: string[]): Promise<RankedFile[]> {
  const { files, cache, fingerprint } = codeIndex;
  const centrality = await cache.remember("ranks", fingerprint, () => centralityIn(codeIndex));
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

async function centralityIn({ files, cache }: CodeIndex): Promise<Centrality[]> {
  const filesKey = contentKey(JSON.stringify(files.map(({ path, module }) => [path, module])));
  const earlier = cache.recall<ScoredGraph>("graph", filesKey) ?? { nodes: [], scores: [] };
  const nodes = graphOf(files, earlier.nodes);
  const scores = haveSameLinks(nodes, earlier.nodes)
    ? earlier.scores
    : (await import("./pagerank.ts")).centralityOf(nodes);
  cache.keep("graph", filesKey, { nodes, scores });
  return nodes.map(({ links }, index) => ({ score: scores[index] ?? 0, uses: links.map(([target]) => target) }));
}
