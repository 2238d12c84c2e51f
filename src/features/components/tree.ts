// Turns the calls that a renderer saw into the tree of the project's own.
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import type { Component } from "../../schema/results/components.ts";
import { areaOf, overlap, union } from "../../schema/semantics/bounds.ts";
import type { ComposableCall } from "../../schema/wire/components.ts";
import type { Bounds } from "../../schema/wire/semantics.ts";
import type { SourceIndex } from "./source-index.ts";

const CLICKABLE = /^(clickable|combinedClickable|toggleable|selectable)/;

export interface OwnCall extends Component {
  window: number;
  children: OwnCall[];
}

/** Keeps the calls that the project's files make. A lambda's calls move up through the library that runs it. */
export function ownCalls(calls: ComposableCall[], sources: Pick<SourceIndex, "fileOf">): OwnCall[] {
  return calls.flatMap(({ name, site, bounds, window, modifiers, parameters, children: all }) => {
    const children = ownCalls(all, sources);
    const file = site && sources.fileOf(name, site);
    if (!site || !file) return children;
    const details = {
      modifiers: unlessEmpty(modifiers),
      parameters: Object.keys(parameters).length > 0 ? parameters : undefined,
    };
    return { name, file, line: site.line, bounds, window, ...details, children };
  });
}

/** Leaves only the way to the smallest call that holds the pixel, in the front window that has one. */
export function onlyAt(calls: OwnCall[], pixel: Bounds): OwnCall[] {
  const ways = waysThrough(calls, []).filter(({ call }) => overlap(call.bounds, pixel) > 0);
  // The sort is stable, so of equal ones the last is the deepest, or the one that is drawn last.
  ways.sort((a, b) => a.call.window - b.call.window || areaOf(b.call.bounds) - areaOf(a.call.bounds));
  const way = ways.at(-1);
  if (!way) return [];
  return [...way.callers, way.call].reduceRight<OwnCall[]>((children, call) => [{ ...call, children }], []);
}

function waysThrough(calls: OwnCall[], callers: OwnCall[]): { call: OwnCall; callers: OwnCall[] }[] {
  return calls.flatMap((call) => [{ call, callers }, ...waysThrough(call.children, [...callers, call])]);
}

/** The call whose bounds are most like an element's, in the front window that holds the element. */
export function callAround(calls: OwnCall[], element: Bounds): OwnCall | undefined {
  const likeness = ({ bounds }: OwnCall): number => overlap(bounds, element) / areaOf(union(bounds, element));
  const isClickable = ({ modifiers = [] }: OwnCall): number => Number(modifiers.some((it) => CLICKABLE.test(it)));
  const all = waysThrough(calls, []).map(({ call }) => call);
  const holding = all.filter(({ bounds }) => overlap(bounds, element) > Math.min(areaOf(element), areaOf(bounds)) / 2);
  // The sort is stable, so of equal ones the last is the deepest.
  holding.sort((a, b) => a.window - b.window || likeness(a) - likeness(b) || isClickable(a) - isClickable(b));
  return holding.at(-1);
}

export function asComponent({ window: _, children, ...call }: OwnCall): Component {
  return { ...call, children: children.map(asComponent) };
}

export function readPixel(written: string): Bounds {
  const [, x, y] = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(written) ?? [];
  if (x && y) return { x: Number(x), y: Number(y), width: 1, height: 1 };
  throw new RunError(ExitCode.usage, `"${written}" is no pixel.`, "Give X,Y from the top left corner, as in 120,48.");
}
