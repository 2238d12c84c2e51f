import { identify } from "./ids.ts";
import type { PlannedPreview } from "./plan.ts";
import { planScreen, refuseScreen } from "./screen.ts";
import { placeInMatrix, type Variation, variedParams } from "./variation.ts";

/**
 * The same preview on another screen, such as `{ fontScale: 2, theme: "dark", widthDp: 320 }`. What `changes` leaves
 * out stays as it was. It has an id and a file name of its own.
 */
export function onScreen(preview: PlannedPreview, changes: Variation): PlannedPreview {
  const { declaration, written, value, capture, info } = preview;
  const given = Object.entries(changes).filter(([, change]) => change !== undefined);
  const variation: Variation = { ...preview.variation, ...Object.fromEntries(given) };
  const params = variedParams(written, variation);
  const { screen, warnings } = planScreen(params, variation);

  const staleWarnings = planScreen(info.params, preview.variation).warnings;
  const wasTooLarge = preview.refusal?.message === refuseScreen(preview.screen)?.message;
  const refusal = (wasTooLarge ? undefined : preview.refusal) ?? refuseScreen(screen);
  return {
    ...preview,
    ...identify(declaration, written, value, capture, variation),
    info: { ...info, params, matrix: placeInMatrix(variation, value) },
    variation,
    screen,
    warnings: [...preview.warnings.filter((warning) => !staleWarnings.includes(warning)), ...warnings],
    refusal: preview.exclusion ? undefined : refusal,
  };
}
