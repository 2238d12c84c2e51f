import { ExitCode } from "../../src/lib/errors.ts";
import { compareText } from "../../src/lib/text.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import type { Outcome } from "../../src/schema/results/outcome.ts";
import type { ReportedPreview } from "../../src/schema/results/preview.ts";
import { keyOf } from "../../src/schema/results/previews.ts";
import type { ImageStore } from "./image-store.ts";
import { isInScope, type Scope } from "./scope.ts";
import type { Card } from "./view.ts";

/** The latest results for one project's previews, as a card for each. */
export class CardStore {
  cards: Card[] = [];
  /** Set when the last run failed as a whole. */
  failure?: Failure;
  notes: string[] = [];

  constructor(private readonly images: Pick<ImageStore, "keep">) {}

  cardsIn(scope: Scope): Card[] {
    return this.cards.filter(({ preview }) => isInScope(preview, scope)).sort(inSourceOrder);
  }

  markStale(scope?: Scope): void {
    const isAffected = ({ preview }: Card): boolean => !scope || isInScope(preview, scope);
    this.cards = this.cards.map((card) => (isAffected(card) ? { ...card, isStale: true } : card));
  }

  /** Adds a stale card for each listed function that has none, to show until it is rendered. */
  addPlaceholders(listed: ReportedPreview[]): void {
    const nameOf = ({ file, function: name }: Card["preview"]): string => `${file}:${name}`;
    const known = new Set(this.cards.map(({ preview }) => nameOf(preview)));
    const fresh = listed.filter((preview) => !known.has(nameOf(preview)));
    this.cards.push(...fresh.map((preview) => ({ ...this.cardOf(preview), isStale: true })));
  }

  /** Replaces the cards in the scope. A run that failed as a whole leaves them as they were. */
  update(scope: Scope, { result, exitCode }: Outcome): void {
    this.failure = exitCode === ExitCode.noMatch ? undefined : result.error;
    this.notes = result.notes ?? [];
    if (this.failure && result.previews.length === 0) return;
    const earlier = new Map(this.cards.map((card) => [card.key, card]));
    const previews = result.previews.filter((preview) => isInScope(preview, scope));
    this.cards = [
      ...this.cards.filter(({ preview }) => !isInScope(preview, scope)),
      ...previews.map((preview) => this.cardOf(preview, earlier.get(keyOf(preview)))),
    ];
  }

  addFindings(checked: ReportedPreview[]): void {
    const findings = new Map(checked.map((preview) => [keyOf(preview), preview.findings]));
    this.cards = this.cards.map((card) =>
      findings.has(card.key) ? { ...card, preview: { ...card.preview, findings: findings.get(card.key) } } : card,
    );
  }

  dropFindings(): void {
    this.cards = this.cards.map((card) => ({ ...card, preview: { ...card.preview, findings: undefined } }));
  }

  private cardOf(result: ReportedPreview, earlier?: Card): Card {
    const { image, golden, diff, annotated: _annotated, semantics: _semantics, ...preview } = result;
    const card = { key: keyOf(result), isStale: false };
    if (preview.status === "failed") {
      const { width, height } = earlier?.preview ?? {};
      return { ...card, preview: { ...preview, width, height }, pictures: { image: earlier?.pictures.image } };
    }
    // An unchanged image keeps its findings until the next check, so that they do not flicker on every save.
    const looksTheSame = preview.sha256 !== undefined && preview.sha256 === earlier?.preview.sha256;
    const findings = preview.findings ?? (looksTheSame ? earlier?.preview.findings : undefined);
    const pictures = {
      image: this.images.keep(image),
      golden: this.images.keep(preview.status === "changed" ? golden : preview.previous?.golden),
      diff: this.images.keep(diff),
    };
    return { ...card, preview: { ...preview, findings }, pictures };
  }
}

function inSourceOrder({ preview: a }: Card, { preview: b }: Card): number {
  return compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}
