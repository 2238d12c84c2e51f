import type { Finding } from "../../../schema/results/accessibility.ts";
import { areaOf } from "../../../schema/semantics/bounds.ts";
import { flatten, hasState, nameOf, spokenText } from "../../../schema/semantics/tree.ts";
import type { Element } from "../../../schema/wire/semantics.ts";
import { controlsOf, type Scene } from "../scene.ts";

const SPOKEN_STATES = ["checked", "unchecked", "mixed"];

export function missingLabel({ roots }: Scene): Finding[] {
  const controls = controlsOf(roots).map(({ element }) => element);
  const images = flatten(roots).filter(({ element, ancestors }) => {
    const standsAlone = !controls.includes(element) && !ancestors.some(({ merges }) => merges);
    return element.role === "Image" && standsAlone && !hasState(element, "hidden") && areaOf(element.bounds) > 0;
  });
  const isSilent = (element: Element): boolean => spokenText(element) === "";
  const silentImages = images.map(({ element }) => element).filter(isSilent);
  return [...controls.filter(isSilent).map(ofControl), ...silentImages.map(ofImage)];
}

/** A control that announces its state is only a warning, since its name is usually in a text beside it. */
function ofControl(element: Element): Finding {
  const common = { rule: "missing-label", bounds: element.bounds } as const;
  const saysState = element.value !== undefined || SPOKEN_STATES.some((state) => hasState(element, state));
  if (saysState || element.role === "RadioButton") {
    const message = `${nameOf(element)} has no label: a screen reader says its state, but not what it is for.`;
    const fix =
      "Make the row with its text toggleable or selectable, or set a contentDescription with Modifier.semantics.";
    return { ...common, level: "warning", message, fix };
  }
  const fix = hasState(element, "editable")
    ? "Give it a label or a placeholder."
    : "Give its icon a contentDescription, or put a Text in it.";
  return { ...common, level: "error", message: `${nameOf(element)} has nothing for a screen reader to say.`, fix };
}

function ofImage(element: Element): Finding {
  const message = `${nameOf(element)} has a blank description, so a screen reader stops at it and says nothing.`;
  const fix = "Describe it, or pass null as its contentDescription if it is decoration.";
  return { rule: "missing-label", level: "warning", message, fix, bounds: element.bounds };
}
