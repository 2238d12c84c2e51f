// Semantics in words, for people and for models.
import type { Bounds, Element } from "../wire/semantics.ts";
import { areaOf, describeBounds, overlap } from "./bounds.ts";
import { flatten, kindOf, nameOf, quote } from "./tree.ts";

const MAX_TEXT_LENGTH = 200;
const MAX_NAMED = 6;

/** Gives a line for each element, indented by depth. An element with no semantics is replaced by its children. */
export function describeTree(roots: Element[]): string[] {
  return roots.flatMap((root) => [`Window [${describeBounds(root.bounds)}]`, ...linesOf(root.children, "  ")]);
}

function linesOf(elements: Element[], indent: string): string[] {
  return elements.flatMap((element) => {
    if (!hasSemantics(element)) return linesOf(element.children, indent);
    return [indent + lineOf(element), ...linesOf(element.children, `${indent}  `)];
  });
}

function lineOf(element: Element): string {
  const { text, label, value, testTag, states = [], actions, bounds, fullBounds } = element;
  const named = Object.entries({ label, value, tag: testTag }).flatMap(([name, words]) =>
    words === undefined ? [] : `${name}=${quote(words, MAX_TEXT_LENGTH)}`,
  );
  const isUnseen = fullBounds && areaOf(bounds) === 0;
  const place = isUnseen ? `${describeBounds(fullBounds)}, out of sight` : describeBounds(bounds);
  const parts = [
    kindOf(element),
    text !== undefined && quote(text, MAX_TEXT_LENGTH),
    ...named,
    `[${place}]`,
    ...states,
  ];
  return [...parts, actions && `(${actions.join(", ")})`].filter(Boolean).join(" ");
}

function hasSemantics({ text, label, role, testTag, value, states, actions }: Element): boolean {
  return [text, label, role, testTag, value, states, actions].some((fact) => fact !== undefined);
}

/** For each region, the innermost elements that it touches, and the control that they are part of. */
function elementsIn(roots: Element[], regions: Bounds[]): Element[] {
  const placed = flatten(roots).filter(({ element }) => hasSemantics(element));
  const found = new Set<Element>();
  for (const region of regions) {
    const touched = placed.filter(({ element }) => overlap(element.bounds, region) > 0);
    const parents = new Set(touched.flatMap(({ ancestors }) => ancestors));
    for (const { element, ancestors } of touched.filter(({ element }) => !parents.has(element))) {
      const control = element.merges ? element : ancestors.findLast(({ merges }) => merges);
      // A card or a row merges too, but its name would hide which of its texts changed.
      found.add(control?.role ? control : element);
    }
  }
  return placed.map(({ element }) => element).filter((element) => found.has(element));
}

/** Undefined when only something with no semantics changed, such as a background. */
export function describeChange(roots: Element[], regions: Bounds[]): string | undefined {
  const names = elementsIn(roots, regions).map((element) => `${nameOf(element)} (${describeBounds(element.bounds)})`);
  if (names.length === 0) return undefined;
  const rest = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "";
  return `In the changed regions: ${names.slice(0, MAX_NAMED).join(", ")}${rest}.`;
}
