import { DirectedGraph } from "graphology";
import { pagerank } from "graphology-metrics/centrality/index.js";
import type { FileNode } from "./file-graph.ts";

/** One score for each file, in their order. They are scaled so that the average file has 1. */
export function centralityOf(nodes: FileNode[]): number[] {
  if (nodes.length === 0) return [];
  const graph = new DirectedGraph();
  for (const index of nodes.keys()) graph.addNode(index);
  for (const [from, { links }] of nodes.entries()) {
    // The square root keeps a file of many small names, such as colours, from drawing all the rank.
    for (const [to, weight] of links) graph.addEdgeWithKey(`${from}>${to}`, from, to, { weight: Math.sqrt(weight) });
  }
  const ranks = pagerank(graph, { getEdgeWeight: "weight", maxIterations: 500, tolerance: 1e-5 / nodes.length });
  return nodes.map((_, index) => (ranks[index] ?? 0) * nodes.length);
}
