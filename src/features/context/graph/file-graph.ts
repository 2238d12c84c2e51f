// Which files each file uses. After an edit, only the links that it can have changed are worked out again.
import { isDeepStrictEqual } from "node:util";
import type { IndexedFile } from "../facts.ts";
import { linksOf } from "./links.ts";
import { Symbols } from "./symbols.ts";

/** Each of these names is searched for in every file. With more, it is faster to start afresh. */
const MAX_CHANGED_NAMES = 50;

export interface FileNode {
  /** The key of the file's content. */
  key: string;
  packageName: string;
  /** For each top-level declaration, its name and what else decides whether a use leads to it. */
  symbols: [name: string, traits: string][];
  /** The index of each file that it uses, with the link's weight. */
  links: [target: number, weight: number][];
}

/** @param earlier The graph of the same files, in the same order, with any content. It may be empty. */
export function graphOf(files: IndexedFile[], earlier: FileNode[]): FileNode[] {
  const nodes = files.map((file, index) => (earlier[index]?.key === file.key ? earlier[index] : unlinkedNode(file)));
  const changedNames = nodes.flatMap((node, index) => namesThatDiffer(node, earlier[index]));
  const isStale = (file: IndexedFile, index: number): boolean =>
    nodes[index] !== earlier[index] ||
    changedNames.length > MAX_CHANGED_NAMES ||
    changedNames.some((name) => file.mayMention(name));

  const indexes = new Map(files.map((file, index) => [file, index]));
  const packages = new Map(files.map((file, index) => [file, nodes[index]?.packageName]));
  const symbols = new Symbols(files, (file) => packages.get(file) ?? "");
  return nodes.map((node, index) => {
    const file = files[index];
    if (!file || !isStale(file, index)) return node;
    const links = [...linksOf(file, symbols)];
    return { ...node, links: links.map(([target, weight]) => [indexes.get(target) ?? index, weight]) };
  });
}

export function haveSameLinks(graph: FileNode[], other: FileNode[]): boolean {
  const isSame = (node: FileNode, index: number): boolean =>
    node === other[index] || isDeepStrictEqual(node.links, other[index]?.links);
  return graph.length === other.length && graph.every(isSame);
}

function unlinkedNode({ key, facts }: IndexedFile): FileNode {
  const symbols = facts.declarations
    .filter(({ owner }) => owner === undefined)
    .map(({ name, modifiers, isExtension }): [string, string] => [
      name,
      `${modifiers.includes("private")} ${isExtension === true}`,
    ]);
  return { key, packageName: facts.packageName, symbols, links: [] };
}

function namesThatDiffer(node: FileNode, earlier: FileNode | undefined): string[] {
  if (node === earlier) return [];
  const namesOf = (it?: FileNode): string[] => it?.symbols.map(([name]) => name) ?? [];
  const declared = (it: FileNode | undefined, wanted: string): unknown => [
    it?.packageName,
    it?.symbols.filter(([name]) => name === wanted),
  ];
  const names = [...new Set([...namesOf(node), ...namesOf(earlier)])];
  return earlier ? names.filter((name) => !isDeepStrictEqual(declared(node, name), declared(earlier, name))) : names;
}
