import { ExitCode } from "../../src/lib/errors.ts";
import { compareText } from "../../src/lib/text.ts";
import type { Finding } from "../../src/schema/results/accessibility.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import type { Layout } from "../../src/schema/results/layout.ts";
import type { Outcome } from "../../src/schema/results/outcome.ts";
import type { ReportedPreview } from "../../src/schema/results/preview.ts";
import { keyOf } from "../../src/schema/results/previews.ts";
import type { Answer } from "../engine/client.ts";
import type { ImageStore } from "./image-store.ts";
import { isInScope, type Scope } from "./scope.ts";
import { functionOf } from "./titles.ts";
import type { Card } from "./view.ts";

/** What `examine` said of a card. It stays until the next one, so that nothing flickers on every save. */
export interface Examination extends Omit<Layout, "key"> {
  findings: Finding[];
  /** The image that the card had then. The bounds fit no other. */
  sha256: string | undefined;
}

export interface StoredCard extends Card {
  examination?: Examination;
}

/** `verify` has findings of its own when the settings ask for them. */
export function findingsOf({ preview, examination }: StoredCard): Finding[] {
  return preview.findings ?? examination?.findings ?? [];
}

/** The latest results for one project's previews, as a card for each. */
export class CardStore {
  cards: StoredCard[] = [];

  constructor(private readonly images: Pick<ImageStore, "keep">) {}

  cardsIn(scope: Scope): StoredCard[] {
    return this.cards.filter(({ preview }) => isInScope(preview, scope)).sort(inSourceOrder);
  }

  /** The files whose errors or findings may have been mended since they were rendered. */
  get filesToRecheck(): string[] {
    const doubtful = this.cards.filter((card) => card.isStale && (card.preview.error || findingsOf(card).length > 0));
    return [...new Set(doubtful.flatMap(({ preview }) => preview.file ?? []))];
  }

  markStale(scope?: Scope): void {
    const isAffected = ({ preview }: Card): boolean => !scope || isInScope(preview, scope);
    this.cards = this.cards.map((card) => (isAffected(card) ? { ...card, isStale: true } : card));
  }

  /** Adds a stale card for each listed function that has none, to show until it is rendered. */
  addPlaceholders(listed: ReportedPreview[]): void {
    const nameOf = (preview: Card["preview"]): string => `${preview.file}:${functionOf(preview)}`;
    const known = new Set(this.cards.map(({ preview }) => nameOf(preview)));
    const fresh = listed.filter((preview) => !known.has(nameOf(preview)));
    this.cards.push(...fresh.map((preview) => ({ ...this.cardOf(preview), isStale: true })));
  }

  /** Replaces the cards in the scope. A run that failed as a whole leaves them as they were. */
  update(scope: Scope, outcome: Outcome): void {
    const { result } = outcome;
    if (failureOf(outcome) && result.previews.length === 0) return;
    const earlier = new Map(this.cards.map((card) => [card.key, card]));
    const previews = result.previews.filter((preview) => isInScope(preview, scope));
    this.cards = [
      ...this.cards.filter(({ preview }) => !isInScope(preview, scope)),
      ...previews.map((preview) => this.cardOf(preview, earlier.get(keyOf(preview)))),
    ];
  }

  addExaminations({ previews, layouts = [] }: Answer["result"]): void {
    const findings = new Map(previews.map((preview) => [keyOf(preview), preview.findings]));
    const byKey = new Map(layouts.map((layout) => [layout.key, layout]));
    this.cards = this.cards.map((card) => {
      const layout = byKey.get(card.key);
      if (!layout) return card;
      const examination = { ...layout, findings: findings.get(card.key) ?? [], sha256: card.preview.sha256 };
      return { ...card, examination };
    });
  }

  dropFindings(): void {
    this.cards = this.cards.map(withoutFindings);
  }

  /** For a file that has changed while nothing is rendered: what was known of its lines no longer holds. */
  dropProblemsIn(file: string): void {
    this.cards = this.cards.map((card) => {
      const { preview } = card;
      const places = [preview, ...(preview.error?.problems ?? []), ...findingsOf(card)];
      if (!places.some((place) => place.file === file)) return card;
      return withoutFindings({ ...card, preview: { ...preview, error: undefined } });
    });
  }

  private cardOf(result: ReportedPreview, earlier?: StoredCard): StoredCard {
    const { image, golden, diff, annotated: _annotated, semantics: _semantics, ...preview } = result;
    const card = { key: keyOf(result), isStale: false, preview, examination: earlier?.examination };
    if (preview.status === "failed") {
      const { width, height } = earlier?.preview ?? {};
      const pictures = { image: earlier?.pictures.image };
      return withoutFindings({ ...card, preview: { ...preview, width, height }, pictures });
    }
    const pictures = {
      image: this.images.keep(image),
      golden: this.images.keep(preview.status === "changed" ? golden : preview.previous?.golden),
      diff: this.images.keep(diff),
    };
    return image === undefined ? withoutFindings({ ...card, pictures }) : { ...card, pictures };
  }
}

/** A selection that matches nothing is no failure here: the file has no previews. */
export function failureOf({ result, exitCode }: Outcome): Failure | undefined {
  return exitCode === ExitCode.noMatch ? undefined : result.error;
}

function withoutFindings(card: StoredCard): StoredCard {
  const examination = card.examination && { ...card.examination, findings: [] };
  return { ...card, preview: { ...card.preview, findings: undefined }, examination };
}

function inSourceOrder({ preview: a }: Card, { preview: b }: Card): number {
  return compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}
