// Joins the results of Google's Accessibility Test Framework with our own findings.
import type { RuleName } from "../../schema/generated/rule-names.ts";
import type { Finding } from "../../schema/results/accessibility.ts";
import { areaOf, overlap } from "../../schema/semantics/bounds.ts";
import { isWithin, type Placed } from "../../schema/semantics/tree.ts";
import type { Bounds, FrameworkResult } from "../../schema/wire/semantics.ts";

const KNOWN_CHECKS: Record<string, { rule: RuleName; fix: string }> = {
  TouchTargetSizeCheck: { rule: "touch-target", fix: "Make it at least 48x48 dp." },
  SpeakableTextPresentCheck: { rule: "missing-label", fix: "Give it a contentDescription or a text." },
  TextContrastCheck: { rule: "contrast", fix: "Move the text's colour and its background further apart." },
  DuplicateSpeakableTextCheck: { rule: "duplicate-label", fix: "Say in each label what it acts on." },
  EditableContentDescCheck: { rule: "framework", fix: "Give the field a label or a hint, and no contentDescription." },
  DuplicateClickableBoundsCheck: { rule: "framework", fix: "Leave only one of the two clickable." },
  RedundantDescriptionCheck: { rule: "framework", fix: "Leave the role and the state out of the label." },
  LinkPurposeUnclearCheck: { rule: "framework", fix: "Let the link's text say where it leads." },
};
const OTHER_CHECK = { rule: "framework", fix: "Mend what the message names." } as const;
const CHECKS_OF_WHOLE = ["SpeakableTextPresentCheck", "TouchTargetSizeCheck"];
const SCROLLS = ["scrollsHorizontally", "scrollsVertically"];

/**
 * Merges the framework's results into our findings. A result that duplicates a finding only adds the check's name to
 * it. A result on one of the `controls` that our own rule passed becomes a warning, so that both platforms fail for the
 * same faults.
 */
export function withFrameworkResults(own: Finding[], results: FrameworkResult[], controls: Bounds[]): Finding[] {
  const findings = [...own];
  for (const { check, level, message, bounds } of results) {
    const { rule, fix } = KNOWN_CHECKS[check] ?? OTHER_CHECK;
    const isSame = (finding: Finding): boolean =>
      finding.rule === rule && (rule !== "framework" || finding.check === check) && coincide(finding.bounds, bounds);
    const index = findings.findIndex(isSame);
    const duplicate = findings[index];
    const isOverruled = rule !== "framework" && controls.some((control) => coincide(control, bounds));
    if (duplicate) findings[index] = { ...duplicate, check };
    else findings.push({ rule, level: isOverruled ? "warning" : level, message, fix, bounds, check });
  }
  return findings;
}

/** The framework sees only what shows of a control at the edge of a list. Our own rules see all of it. */
export function withoutScrollCuts(results: FrameworkResult[], controls: Placed[]): FrameworkResult[] {
  const isCut = (placed: Placed): boolean =>
    placed.element.fullBounds !== undefined && SCROLLS.some((state) => isWithin(placed, state));
  const cut = controls.filter(isCut).map(({ element }) => element.bounds);
  const isOfCutControl = ({ check, bounds }: FrameworkResult): boolean =>
    CHECKS_OF_WHOLE.includes(check) && cut.some((control) => coincide(control, bounds));
  return results.filter((result) => !isOfCutControl(result));
}

/** Compares by overlap, since the framework reports a small control's enlarged touch area as its bounds. */
function coincide(a: Bounds, b: Bounds): boolean {
  return overlap(a, b) > Math.min(areaOf(a), areaOf(b)) / 2;
}
