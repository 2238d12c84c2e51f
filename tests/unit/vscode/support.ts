import { finish, type Outcome } from "../../../src/schema/results/outcome.ts";
import type { PreviewResult } from "../../../src/schema/results/preview.ts";

export const SCOPE = { root: "/shop", file: "src/Card.kt" };
export const IMAGES = { keep: (path: string | undefined): string | undefined => path };

export function result(fields: Partial<PreviewResult> = {}): PreviewResult {
  const place = { module: ":app", platform: "desktop", file: SCOPE.file, line: 7 } as const;
  const image = { image: "card.png", sha256: "a" };
  return { id: "shop.Card.Plain", function: "Plain", params: {}, status: "rendered", ...place, ...image, ...fields };
}

export function outcomeOf(...previews: PreviewResult[]): Outcome {
  return finish({ schema: 1, previews });
}
