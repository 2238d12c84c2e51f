import type { Element } from "../wire/semantics.ts";

const MAX_QUOTED_LENGTH = 40;

export interface Placed {
  element: Element;
  /** The ancestors, from the window's root down to the parent. */
  ancestors: Element[];
}

/** Lists all elements with parents first, which is the order in which they are drawn. */
export function flatten(elements: Element[], ancestors: Element[] = []): Placed[] {
  return elements.flatMap((element) => [{ element, ancestors }, ...flatten(element.children, [...ancestors, element])]);
}

export function hasState({ states }: Element, state: string): boolean {
  return states?.includes(state) ?? false;
}

/** Whether it or an ancestor has the state. */
export function isWithin({ element, ancestors }: Placed, state: string): boolean {
  return hasState(element, state) || ancestors.some((ancestor) => hasState(ancestor, state));
}

/** What a screen reader says for it, its role and state aside. A child that merges is read on its own. */
export function spokenText(element: Element): string {
  if (hasState(element, "hidden")) return "";
  const isReadAsOne = element.merges || element.actions !== undefined;
  const parts = [ownText(element), ...(isReadAsOne ? element.children.flatMap(mergedTexts) : [])];
  return parts.filter(Boolean).join(", ");
}

function mergedTexts(element: Element): string[] {
  if (element.merges || hasState(element, "hidden")) return [];
  return [ownText(element), ...element.children.flatMap(mergedTexts)];
}

function ownText({ label, text }: Element): string {
  return label?.trim() || text?.trim() || "";
}

/** Names an element for use in a message, such as `Button "Save"`. */
export function nameOf(element: Element): string {
  const words = spokenText(element) || ownText(element);
  if (words) return `${kindOf(element)} ${quote(words)}`;
  return element.testTag ? `${kindOf(element)} with the tag ${quote(element.testTag)}` : kindOf(element);
}

export function kindOf(element: Element): string {
  const { role, actions = [], text } = element;
  if (role) return role;
  if (hasState(element, "editable")) return "TextField";
  if (hasState(element, "dialog")) return "Dialog";
  if (hasState(element, "popup")) return "Popup";
  if (actions.includes("setProgress")) return "Slider";
  if (text !== undefined) return "Text";
  return actions.includes("click") || actions.includes("longClick") ? "Clickable" : "Element";
}

/** On one line, and cut if it is long. */
export function quote(text: string, maxLength = MAX_QUOTED_LENGTH): string {
  const characters = [...text.replace(/\s+/g, " ")];
  return `"${characters.slice(0, maxLength).join("")}${characters.length > maxLength ? "…" : ""}"`;
}
