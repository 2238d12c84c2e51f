// What the commands and the CodeLenses do.
import * as vscode from "vscode";
import { fullLabel } from "../../page/catalog/grid.ts";
import type { Listing } from "../engine/listing.ts";
import { describeWriting, record, type Writing } from "../state/goldens.ts";
import type { ImageStore } from "../state/image-store.ts";
import { isOfTarget, type Scope, type Target } from "../state/scope.ts";
import type { Session } from "../state/session.ts";
import type { Choices } from "../state/showing.ts";
import type { Card } from "../state/view.ts";
import type { Follower } from "./follower.ts";
import { showFailure, showNotice, showWarning } from "./messages.ts";
import type { Panel } from "./panel.ts";
import { activeScope, codeColumn, kotlinScopeOf, projectRoots, unsavedFilesOf } from "./workspace.ts";

export class Actions {
  constructor(
    private readonly session: Session,
    private readonly panel: Panel,
    private readonly follower: Follower,
    private readonly listing: Listing,
    private readonly images: ImageStore,
  ) {}

  async runForFile(uri?: vscode.Uri): Promise<void> {
    const scope = uri ? kotlinScopeOf(uri) : activeScope();
    if (scope) return this.show({ scope });
    showFailure({ message: "This is not a Kotlin file of a Gradle project.", hint: "Open one that has previews." });
  }

  refresh(): Promise<void> {
    if (!this.session.scope) return this.runForFile();
    this.session.invalidate();
    return this.show({});
  }

  async renderAll(): Promise<void> {
    const known = (activeScope() ?? this.session.scope)?.root;
    const roots = known === undefined ? projectRoots() : [known];
    if (roots.length === 0) return showFailure({ message: "No Gradle project is open.", hint: "Open a file of one." });
    const root = roots.length === 1 ? roots[0] : await vscode.window.showQuickPick(roots);
    if (root !== undefined) await this.show({ scope: { root } });
  }

  async render(target: Target, changes: Partial<Choices> = {}): Promise<void> {
    await this.show({ ...changes, scope: { root: target.root, file: target.file } });
    this.panel.scrollTo(this.cardsOf(target)[0]?.key);
  }

  async openImage(target: Target): Promise<void> {
    const cards = await this.currentCards(target, ({ preview }) => preview.sha256 !== undefined);
    const choices = cards.map(({ preview, pictures }) => ({ label: fullLabel(preview), name: pictures.image }));
    const choice = choices.length > 1 ? await vscode.window.showQuickPick(choices) : choices[0];
    await this.open(choice?.name);
  }

  async record(target: Target): Promise<void> {
    const { isComparing, screen = {} } = this.session.choices ?? {};
    if (!isComparing && Object.values(screen).some(Boolean)) {
      await this.render(target, { screen: {} });
      return showWarning(
        "Recorded nothing: the panel's controls had changed the images. They are reset. Record again.",
      );
    }
    // Taken before rendering again, since a newer image is not the one that the click was meant for.
    const shown = new Map(this.session.projectOf(target).seen);
    const wasShown = this.cardsOf(target).some(({ key }) => shown.get(key));
    const cards = await this.currentCards(target, ({ preview }) => preview.status !== "skipped");
    if (cards.length === 0) return;
    const seen = cards.map(({ key, preview }) => ({ preview, sha256: wasShown ? shown.get(key) : preview.sha256 }));
    await this.session.write(target, "Recording", async (run) => {
      const writing = await record(run, seen);
      showWriting("Recorded", writing, target);
      if (writing.changed.length > 0) void this.render(target);
    });
  }

  async open(name: string | undefined, caption?: string): Promise<void> {
    if (name === undefined) return;
    // The pictures of one change must not replace one another, as tabs in preview mode do.
    const options = { viewColumn: codeColumn(), preview: caption === undefined };
    await vscode.commands.executeCommand("vscode.open", vscode.Uri.file(this.images.pin(name, caption)), options);
  }

  show(changes: Partial<Choices>): Promise<void> {
    this.listing.invalidate();
    this.panel.reveal();
    this.follower.stayFor(activeScope());
    return this.session.show(changes);
  }

  /** The function's up-to-date cards, rendered first if needed. When there are none, the panel says why. */
  private async currentCards(target: Target, isWanted: (card: Card) => boolean): Promise<Card[]> {
    const current = (): Card[] => this.cardsOf(target).filter((card) => !card.isStale && isWanted(card));
    if (current().length === 0) await this.render(target);
    const cards = current();
    if (cards.length === 0)
      showFailure({ message: `${target.function} has no current image.`, hint: "See the panel." });
    return cards;
  }

  private cardsOf(target: Target): Card[] {
    return this.session.projectOf(target).store.cards.filter(({ preview }) => isOfTarget(preview, target));
  }
}

export function showWriting(verb: "Recorded" | "Approved", writing: Writing, { root }: Scope): void {
  const { text, isComplete } = describeWriting(verb, writing, unsavedFilesOf(root));
  if (isComplete) showNotice(text);
  else showWarning(text);
}
