import type { RuleName } from "../../schema/generated/rule-names.ts";
import type { Finding } from "../../schema/results/accessibility.ts";
import type { FrameworkResult } from "../../schema/wire/semantics.ts";
import { withFrameworkResults, withoutScrollCuts } from "./framework.ts";
import { RULES } from "./rules.ts";
import { controlsOf, reachableWindows, type Scene } from "./scene.ts";

/** Runs every rule. The findings are sorted from the top down, which is how their badges are numbered. */
export function checkScene(scene: Scene, framework: FrameworkResult[] = [], ignored: RuleName[] = []): Finding[] {
  const reachable = { ...scene, roots: reachableWindows(scene.roots) };
  const own = RULES.flatMap((rule) => rule(reachable));
  const controls = controlsOf(reachable.roots).map(({ element }) => element.bounds);
  const sound = withoutScrollCuts(framework, controlsOf(reachable.roots));
  const findings = withFrameworkResults(own, sound, controls).filter(({ rule }) => !ignored.includes(rule));
  return findings.sort((a, b) => a.bounds.y - b.bounds.y || a.bounds.x - b.bounds.x);
}
