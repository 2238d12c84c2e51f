// Turns what a person does on a picture into steps. The review page and the editor import it, so it must not need Node.
import type { Step } from "../wire/render.ts";
import type { Bounds, Element } from "../wire/semantics.ts";
import { isControl, isField, type Pixel, Targets } from "./targets.ts";
import { hasState, kindOf, nameOf, type Placed } from "./tree.ts";

export type Gesture =
  | { kind: "click"; pixel: Pixel }
  | { kind: "text"; text: string }
  /** `name` is as in `key:NAME`. */
  | { kind: "key"; name: string };

export interface Refused {
  ok: false;
  /** Says, in whole sentences, why no step can do it. */
  reason: string;
}

/** A step, and the bounds of the element that it goes to. */
export interface Click {
  ok: true;
  step: string;
  bounds: Bounds;
}

/** The parts of a browser's `KeyboardEvent` that matter here. */
export interface KeyPress {
  key: string;
  shiftKey: boolean;
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
}

const KEYS = new Map([
  ...["Enter", "Tab", "Escape", "Backspace", "Delete", "Home", "End", "PageUp", "PageDown"].map(
    (name) => [name, name] as const,
  ),
  ...["Up", "Down", "Left", "Right"].map((name) => [`Arrow${name}`, name] as const),
]);
const GIVE_A_NAME = "Give it a content description or a Modifier.testTag.";
const MAX_LINE_LENGTH = 120;
const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", $: "\\$", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/**
 * All the steps, once the gesture is added. `roots` is the semantics tree after `steps`. So a gesture that comes while
 * they are being rendered must wait for that tree: a Tab or a click may have moved the focus.
 */
export function withGesture(
  steps: string[],
  roots: Element[],
  gesture: Gesture,
): { ok: true; steps: string[] } | Refused {
  if (gesture.kind === "key") return { ok: true, steps: [...steps, `key:${gesture.name}`] };
  if (gesture.kind === "text") return withText(steps, roots, gesture.text);
  const click = clickAt(roots, gesture.pixel);
  return click.ok ? { ok: true, steps: [...steps, click.step] } : click;
}

/** The step that clicks what is at this pixel of the image. */
export function clickAt(roots: Element[], pixel: Pixel): Click | Refused {
  const targets = new Targets(roots);
  const subject = targets.at(pixel);
  return subject
    ? clickOn(subject, targets)
    : refused("Nothing there has a text, a content description or a test tag.");
}

/** A click for each control that a step can reach, for those who have no pointer. */
export function clicksIn(roots: Element[]): Click[] {
  const targets = new Targets(roots);
  const controls = targets.visible.filter(({ element }) => isControl(element));
  return controls.map((control) => clickOn(control, targets)).filter((click) => click.ok);
}

/** Undefined for a key that no step presses, and for a shortcut, which stays the browser's. */
export function gestureOfKey({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyPress): Gesture | undefined {
  const isCharacter = [...key].length === 1;
  // Windows reports AltGr as Ctrl with Alt, and a Mac types characters such as @ with Alt.
  const isTyped = altKey ? ctrlKey || !/^[a-z0-9]$/i.test(key) : !ctrlKey;
  if (isCharacter) return isTyped && !metaKey ? { kind: "text", text: key } : undefined;
  const name = KEYS.get(key);
  if (name === undefined || ctrlKey || altKey || metaKey) return undefined;
  return { kind: "key", name: shiftKey && name === "Tab" ? "Shift+Tab" : name };
}

/** A step of a result's `capture`, as users write it. */
export function writtenStep({ action, target, value }: Step): string {
  const rest = [target, value].filter((part) => part !== undefined);
  return rest.length === 0 ? action : `${action}:${rest.join("=")}`;
}

/** Kotlin source. `steps` must begin with those that the preview's capture already has. */
export function annotationOf(steps: string[]): string {
  const literals = steps.map(kotlinString);
  const line = `@CaptureAfter(${literals.join(", ")})`;
  if (line.length <= MAX_LINE_LENGTH) return line;
  return ["@CaptureAfter(", ...literals.map((literal) => `    ${literal},`), ")"].join("\n");
}

function clickOn(subject: Placed, targets: Targets): Click | Refused {
  const { element } = subject;
  const name = targets.nameToTouch(subject);
  if (name !== undefined) return { ok: true, step: `click:${name}`, bounds: element.bounds };
  if (!targets.hasName(subject)) {
    return refused(`This ${kindOf(element)} has no name, so no step can click it. ${GIVE_A_NAME}`);
  }
  return refused(`No step can click ${nameOf(element)}: something else is at its middle, or has its name in front.`);
}

function withText(steps: string[], roots: Element[], text: string): { ok: true; steps: string[] } | Refused {
  const last = steps.at(-1);
  if (last?.startsWith("type:")) return { ok: true, steps: [...steps.slice(0, -1), last + text] };

  const targets = new Targets(roots);
  const field = targets.visible.findLast(({ element }) => isField(element) && hasState(element, "focused"));
  if (!field && text === " ") return { ok: true, steps: [...steps, "key:Space"] };
  if (!field) return refused("No text field has the focus. Click one first.");
  const name = targets.nameToTypeIn(field);
  if (name === undefined) return refused(`This text field has no name that a step can type in. ${GIVE_A_NAME}`);
  return { ok: true, steps: [...steps, `type:${name}=${text}`] };
}

function refused(reason: string): Refused {
  return { ok: false, reason };
}

/** Characters that cannot be seen are escaped too, since an editor might drop them. */
function kotlinString(text: string): string {
  const escaped = text.replace(/["\\$\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (it) => ESCAPES[it] ?? unicodeEscape(it));
  return `"${escaped}"`;
}

function unicodeEscape(character: string): string {
  const units = character.split("").map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  return units.map((digits) => `\\u${digits}`).join("");
}
