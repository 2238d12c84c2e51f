import type { Finding } from "../../../schema/results/accessibility.ts";
import { hasState, quote, spokenText } from "../../../schema/semantics/tree.ts";
import type { Element } from "../../../schema/wire/semantics.ts";
import { controlsOf, type Scene } from "../scene.ts";

/** One finding for each label that several controls of a window share, at the first of them. */
export function duplicateLabel({ roots }: Scene): Finding[] {
  return roots.flatMap((root) => {
    const byLabel = new Map<string, Element[]>();
    for (const { element } of controlsOf([root])) {
      // Two fields may well hold the same text.
      const label = hasState(element, "editable") && element.text ? "" : spokenText(element).toLowerCase();
      if (label) byLabel.set(label, [...(byLabel.get(label) ?? []), element]);
    }
    return [...byLabel.values()].flatMap(([first, ...others]): Finding[] => {
      if (!first || others.length === 0) return [];
      const message = `${others.length + 1} controls are all read as ${quote(spokenText(first))}.`;
      const fix = "Say in each label what it acts on, such as the name of its item.";
      return [{ rule: "duplicate-label", level: "warning", message, fix, bounds: first.bounds }];
    });
  });
}
