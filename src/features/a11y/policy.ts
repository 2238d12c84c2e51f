// What the settings and flags say about checking.

import type { Identity } from "../../pipeline/plan/ids.ts";
import { appliesTo } from "../../pipeline/plan/rules.ts";
import type { RuleName } from "../../schema/generated/rule-names.ts";
import type { AccessibilityChecks, FailOn } from "../../schema/options/accessibility.ts";
import type { Finding } from "../../schema/results/accessibility.ts";
import type { Settings } from "../../schema/settings/settings.ts";

export interface Policy {
  /** If absent, findings are reported but never fail the run. */
  failOn?: FailOn;
  annotate: boolean;
}

/** Undefined when `verify` does not check. */
export function verifyPolicy(checks: AccessibilityChecks, flag: boolean | undefined): Policy | undefined {
  return (flag ?? checks.enabled) ? policyOf(checks, true) : undefined;
}

/** `a11y` only reports, unless its flag or the settings set a gate. */
export function commandPolicy(checks: AccessibilityChecks, flag: FailOn | undefined): Policy {
  const policy = policyOf(checks, checks.enabled ?? false);
  return { ...policy, failOn: flag ?? policy.failOn };
}

function policyOf(checks: AccessibilityChecks, failsByDefault: boolean): Policy {
  const { failOnErrors = failsByDefault, failOnWarnings, annotateScreenshots: annotate = true } = checks;
  if (failOnWarnings) return { failOn: "warnings", annotate };
  return { failOn: failOnErrors ? "errors" : undefined, annotate };
}

export function fails(findings: Finding[], { failOn }: Policy): boolean {
  return failOn !== undefined && findings.some(({ level }) => level === "error" || failOn === "warnings");
}

export function ignoredRules(
  settings: Settings,
  modulePath: string,
  preview: Pick<Identity, "id" | "baseId">,
): RuleName[] {
  const applying = (settings.overrides ?? []).filter((override) => appliesTo(override, modulePath, preview));
  return applying.flatMap(({ ignoreRules = [] }) => ignoreRules);
}
