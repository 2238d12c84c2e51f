import { planScreen } from "../../src/pipeline/plan/screen.ts";
import type { PlacedCall } from "../../src/schema/results/layout.ts";
import { type Cursor, callsAtCursor } from "./calls.ts";
import type { Examination, StoredCard } from "./card-store.ts";
import type { ShownCard } from "./view.ts";

export function shownCard(stored: StoredCard, cursor: Cursor | undefined): ShownCard {
  const { examination, ...card } = stored;
  const { preview } = card;
  return {
    ...card,
    // The arguments give the density at once. Only the engine knows the `scale` setting.
    dpi: examination?.dpi ?? planScreen(preview.params).screen.dpi,
    findings: preview.findings ?? examinationOfImage(stored)?.findings ?? [],
    outlines: cursor ? callsAtCursor(callsOf(stored), cursor).map(({ bounds }) => bounds) : [],
  };
}

/** The calls in the card's present image. */
export function callsOf(card: StoredCard): PlacedCall[] {
  return examinationOfImage(card)?.calls ?? [];
}

function examinationOfImage({ examination, preview }: StoredCard): Examination | undefined {
  return examination?.sha256 === preview.sha256 ? examination : undefined;
}
