import { DirectedGraph } from "graphology";
import { pagerank } from "graphology-metrics/centrality/index.js";
import type { IndexedFile } from "../facts.ts";
import { linksOf } from "./links.ts";
import { Symbols } from "./symbols.ts";

export interface Centrality {
  /** Scaled so that the average file has 1. */
  score: number;
  /** The indexes of the files that this one uses. */
  uses: number[];
}

/** One entry for each file, in their order. */
export function centralityOf(files: IndexedFile[]): Centrality[] {
  if (files.length === 0) return [];
  const symbols = new Symbols(files);
  const indexes = new Map(files.map((file, index) => [file, index]));
  const graph = new DirectedGraph();
  for (const index of indexes.values()) graph.addNode(index);
  const uses = files.map((file, from) =>
    [...linksOf(file, symbols)].map(([target, weight]) => {
      const to = indexes.get(target) ?? from;
      // The square root keeps a file of many small names, such as colours, from drawing all the rank.
      graph.addEdgeWithKey(`${from}>${to}`, from, to, { weight: Math.sqrt(weight) });
      return to;
    }),
  );
  const ranks = pagerank(graph, { getEdgeWeight: "weight", maxIterations: 500, tolerance: 1e-5 / files.length });
  return uses.map((used, index) => ({ score: (ranks[index] ?? 0) * files.length, uses: used }));
}
