import type { Finding } from "../../schema/results/accessibility.ts";
import { clippedText } from "./rules/clipped-text.ts";
import { contrast } from "./rules/contrast.ts";
import { duplicateLabel } from "./rules/duplicate-label.ts";
import { missingLabel } from "./rules/missing-label.ts";
import { touchTarget } from "./rules/touch-target.ts";
import type { Scene } from "./scene.ts";

/** Every rule. `npm run codegen` takes each one's name from its file, for results and for the `ignoreRules` setting. */
export const RULES: ((scene: Scene) => Finding[])[] = [
  touchTarget,
  missingLabel,
  contrast,
  duplicateLabel,
  ({ roots }) => clippedText(roots),
];
