// The tree of calls as a person sees it: the calls that share one rectangle are one part of the picture.
import { isDeepStrictEqual } from "node:util";
import type { Cause } from "../../../schema/results/causes.ts";
import { areaOf, overlap } from "../../../schema/semantics/bounds.ts";
import type { Bounds } from "../../../schema/wire/semantics.ts";
import type { SourceIndex } from "../source-index.ts";
import type { OwnCall } from "../tree.ts";

export type Code = Pick<Cause, "name" | "within" | "file" | "line">;

const SCROLLER = /^Lazy|Pager$|^(vertical|horizontal)?scroll/i;
const SIZING = /^(padding|size|height|width|required|defaultMinSize|aspectRatio)/;

export class Part {
  readonly code: Code;
  readonly bounds: Bounds;
  readonly window: number;
  readonly children: Part[];
  readonly scrolls: boolean;
  /** Whether a modifier gives it a size or a margin. */
  readonly isSized: boolean;

  constructor(
    call: OwnCall,
    sources: Pick<SourceIndex, "functionAt">,
    readonly parent?: Part,
  ) {
    const chain = chainOf(call);
    const { name, file, line, children, modifiers = [] } = chain.at(-1) ?? call;
    const within = sources.functionAt(file, line);
    const isWholeFunction = within !== undefined && chain.some((it) => it.name === within);
    this.code = isWholeFunction ? { name: within, file, line } : { name, within, file, line };
    this.bounds = call.bounds;
    this.window = call.window;
    this.scrolls = [name, ...modifiers].some((word) => SCROLLER.test(word));
    this.isSized = modifiers.some((modifier) => SIZING.test(modifier));
    this.children = children.map((child) => new Part(child, sources, this));
  }

  /** Equal for the parts that one line of code makes, such as the rows of a list. */
  get key(): string {
    return JSON.stringify(this.code);
  }

  get isLeaf(): boolean {
    return this.children.length === 0;
  }

  /** This part and all inside it, in the order that they are drawn. */
  get all(): Part[] {
    return [this, ...this.children.flatMap((child) => child.all)];
  }

  /** This part and those around it, from the inside out. */
  get lineage(): Part[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** The areas in which something else may be drawn over it. A layout around all of it is taken to be transparent. */
  get covers(): Bounds[] {
    const others = this.lineage.flatMap((part) => {
      const siblings = part.parent?.children ?? [];
      const later = siblings.slice(siblings.indexOf(part) + 1);
      return siblings.flatMap((it) => it.all.filter(({ window }) => window > this.window || later.includes(it)));
    });
    const isAround = ({ bounds }: Part): boolean => overlap(bounds, this.bounds) === areaOf(this.bounds);
    const isOver = ({ bounds }: Part): boolean => overlap(bounds, this.bounds) > 0;
    return others.filter((part) => isOver(part) && (part.isLeaf || !isAround(part))).map(({ bounds }) => bounds);
  }
}

function chainOf(call: OwnCall): OwnCall[] {
  const [only, ...others] = call.children;
  const fills = only && others.length === 0 && isDeepStrictEqual(only.bounds, call.bounds);
  return fills ? [call, ...chainOf(only)] : [call];
}

/** The smallest part that holds all of these. */
export function partAround(first: Part, others: Part[]): Part {
  return first.lineage.find((part) => others.every(({ lineage }) => lineage.includes(part))) ?? first;
}
