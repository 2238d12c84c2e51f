import { shortPlace } from "../results/causes.ts";
import type { Component } from "../results/components.ts";
import type { ReportedPreview } from "../results/preview.ts";
import { describeBounds } from "./bounds.ts";
import { describeTree } from "./describe.ts";

/** What `inspect` shows of a preview: its components if it has them, and else its semantics. */
export function describeInspected({ components, semantics = [] }: ReportedPreview): string[] {
  return components ? describeComponents(components) : describeTree(semantics);
}

/** Gives a line for each component, indented by depth. */
export function describeComponents(components: Component[], indent = ""): string[] {
  return components.flatMap(({ name, file, line, bounds, modifiers, parameters = {}, children }) => {
    // A function that only calls another has the same layout, whose modifiers are printed once.
    const isRepeated = children.length === 1 && modifiers?.join() === children[0]?.modifiers?.join();
    const chain = modifiers && !isRepeated ? ` ${modifiers.join(".")}` : "";
    const passed = Object.entries(parameters).map(([parameter, value]) => ` ${parameter}=${value}`);
    const own = `${indent}${name} (${shortPlace({ file, line })}) [${describeBounds(bounds)}]${passed.join("")}${chain}`;
    return [own, ...describeComponents(children, `${indent}  `)];
  });
}
