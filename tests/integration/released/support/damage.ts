import { copyFileSync, rmSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { FROZEN_PROJECT, goldensIn, type ReleasedProject } from "./project.ts";

/** The path from the root of the first golden of a function in `:desktop`. */
export function goldenOf(name: string): string {
  const path = [...goldensIn(FROZEN_PROJECT).keys()].find((it) => it.includes(`/desktop.Cards.${name}`));
  if (!path) throw new Error(`The frozen project has no golden of ${name}.`);
  return path;
}

export function changeSwatchGolden(project: ReleasedProject): void {
  copyFileSync(project.path(goldenOf("LeftIn")), project.path(goldenOf("Swatch")));
}

/** Gives `:desktop` a changed, a missing and an unreadable golden and an orphan, with no need to compile. */
export function damageGoldens(project: ReleasedProject): void {
  const swatch = project.path(goldenOf("Swatch"));
  copyFileSync(swatch, join(dirname(swatch), "desktop.Cards.Gone.0123abcd.png"));
  changeSwatchGolden(project);
  rmSync(project.path(goldenOf("Button")));
  truncateSync(project.path(goldenOf("Applied")), 100);
}
