// What `a11y` and `verify` share: from one render to its findings and its annotated image.

import { writeAtomically } from "../../lib/files.ts";
import { type Bitmap, sliceFrames } from "../../lib/image/bitmap.ts";
import { decodePng } from "../../lib/image/png.ts";
import type { Batch } from "../../pipeline/batches.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { BASELINE_DPI } from "../../pipeline/plan/device.ts";
import { isDark } from "../../pipeline/plan/params.ts";
import { animationOf, screenOf } from "../../pipeline/plan/shot-details.ts";
import type { Image } from "../../pipeline/render/image.ts";
import type { AccessibilityChecks } from "../../schema/options/accessibility.ts";
import type { AccessibilityFields } from "../../schema/results/accessibility.ts";
import { checkScene } from "./check.ts";
import { fails, ignoredRules, type Policy } from "./policy.ts";

/** Merges key by key, so that a module's block that only sets `failOnWarnings` keeps what the file enables. */
export function checksFor(project: Project, batch: Batch): AccessibilityChecks {
  return { ...project.settings.accessibilityChecks, ...batch.settings.accessibilityChecks };
}

export async function checkAccessibility(
  { settings, module }: Batch,
  image: Image,
  policy: Policy,
  annotatedPath: string,
): Promise<AccessibilityFields> {
  const { shot, inspection } = image;
  if (!inspection) throw new Error(`The renderer sent no semantics for ${shot.id}.`);
  const { dpi, uiMode } = screenOf(shot);
  const pixels = lastFrame(image);
  const density = dpi / BASELINE_DPI;
  const scene = { roots: inspection.roots, pixels, density, isDark: isDark({ uiMode }) };
  const findings = checkScene(scene, inspection.frameworkResults, ignoredRules(settings, module.path, shot));
  const fields = { findings, findingsFail: fails(findings, policy) || undefined };
  if (findings.length === 0 || !policy.annotate) return fields;

  const { annotate } = await import("../../lib/draw/annotate.ts");
  const marks = findings.map(({ bounds, level, rule, message, fix }) => {
    return { bounds, level, title: `${rule} (${level})`, paragraphs: [message, `Fix: ${fix}`] };
  });
  writeAtomically(annotatedPath, (await annotate(pixels, marks, density)).png);
  return { ...fields, annotated: annotatedPath };
}

function lastFrame({ shot, fresh, stored, storedPath }: Image): Bitmap {
  const strip = fresh ?? (stored.state === "present" ? decodePng(stored.bytes) : undefined);
  if (!strip) throw new Error(`The renderer sent no pixels for ${storedPath}.`);
  return sliceFrames(strip, animationOf(shot)?.frameCount ?? 1).at(-1) ?? strip;
}
