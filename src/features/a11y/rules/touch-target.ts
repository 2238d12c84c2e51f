import type { Finding } from "../../../schema/results/accessibility.ts";
import { nameOf } from "../../../schema/semantics/tree.ts";
import type { Element } from "../../../schema/wire/semantics.ts";
import { controlsOf, type Scene } from "../scene.ts";

/** Android's and Material's minimum. */
const MIN_DP = 48;
/** Material itself goes down to this on one side, as in a time picker's AM and PM. */
const TOLERABLE_DP = 40;
const FIX = "Make it larger, or put Modifier.minimumInteractiveComponentSize() before its size and click modifiers.";

export function touchTarget({ roots, density }: Scene): Finding[] {
  return controlsOf(roots).flatMap(({ element }): Finding[] => {
    const own = element.fullBounds ?? element.bounds;
    const reserved = element.touchBounds ?? own;
    const width = Math.round(Math.max(own.width, reserved.width) / density);
    const height = Math.round(Math.max(own.height, reserved.height) / density);
    if (Math.min(width, height) >= MIN_DP || isHandle(element)) return [];
    const level = Math.min(width, height) >= TOLERABLE_DP && Math.max(width, height) >= MIN_DP ? "warning" : "error";
    const message = `${nameOf(element)} is ${width}x${height} dp, and a touch target needs ${MIN_DP}x${MIN_DP}.`;
    return [{ rule: "touch-target", level, message, fix: FIX, bounds: element.bounds }];
  });
}

/** A slider's thumb or a sheet's handle. The whole track or sheet takes the drag. */
function isHandle({ actions = [] }: Element): boolean {
  return actions.includes("setProgress") || actions.includes("dismiss");
}
