import type { Finding } from "../../../src/schema/results/accessibility.ts";
import type { PlacedCall } from "../../../src/schema/results/layout.ts";
import { finish, type Outcome } from "../../../src/schema/results/outcome.ts";
import type { PreviewResult } from "../../../src/schema/results/preview.ts";
import { keyOf } from "../../../src/schema/results/previews.ts";
import type { Answer } from "../../../vscode/engine/client.ts";

export const SCOPE = { root: "/shop", file: "src/Card.kt" };
export const IMAGES = { keep: (path: string | undefined): string | undefined => path };
export const BOUNDS = { x: 0, y: 0, width: 10, height: 10 };
export const FAINT: Finding = {
  rule: "contrast",
  level: "warning",
  message: "Faint.",
  fix: "Darken it.",
  bounds: BOUNDS,
};

export function result(fields: Partial<PreviewResult> = {}): PreviewResult {
  const place = { module: ":app", platform: "desktop", file: SCOPE.file, line: 7 } as const;
  const image = { image: "card.png", sha256: "a" };
  return { id: "shop.Card.Plain", function: "Plain", params: {}, status: "rendered", ...place, ...image, ...fields };
}

export function outcomeOf(...previews: PreviewResult[]): Outcome {
  return finish({ schema: 1, previews });
}

/** What `examine` answers. */
export function examined(previews: PreviewResult[], calls: PlacedCall[] = []): Answer {
  return finish({ schema: 1, previews, layouts: previews.map((it) => ({ key: keyOf(it), dpi: 220, calls })) });
}
