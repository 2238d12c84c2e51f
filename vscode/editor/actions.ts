// What the commands, the CodeLenses and the panel's buttons do.
import * as vscode from "vscode";
import { fullLabel } from "../../page/catalog/grid.ts";
import { plural } from "../../src/lib/text.ts";
import type { Approval } from "../../src/schema/page-data.ts";
import type { Listing } from "../engine/listing.ts";
import { approve, record } from "../state/goldens.ts";
import type { ImageStore } from "../state/image-store.ts";
import { isOfTarget, isSameScope, type Scope, type Target } from "../state/scope.ts";
import type { Session } from "../state/session.ts";
import type { Card, Request } from "../state/view.ts";
import { showFailure } from "./messages.ts";
import type { Panel } from "./panel.ts";
import { kotlinScopeOf, projectRoots, settings, uriOf } from "./workspace.ts";

export class Actions {
  constructor(
    private readonly session: Session,
    private readonly panel: Panel,
    private readonly listing: Listing,
    private readonly images: ImageStore,
  ) {}

  /** Shows the active file's previews. If it has none, the last ones stay, since it may hold code that they use. */
  async followEditor(): Promise<void> {
    const scope = activeScope();
    if (!scope || isSameScope(this.session.scope, scope)) return;
    const mayOpen = (): boolean => this.panel.isOpen || (settings().openAutomatically && !this.panel.wasClosed);
    if (!mayOpen() || (await this.listing.of(scope)).length === 0) return;
    if (!mayOpen() || !isSameScope(activeScope(), scope) || isSameScope(this.session.scope, scope)) return;
    if (!this.panel.isOpen) this.panel.reveal();
    await this.session.show(scope);
  }

  async runForFile(uri?: vscode.Uri): Promise<void> {
    const scope = uri ? kotlinScopeOf(uri) : activeScope();
    if (scope) return this.show(scope);
    showFailure({ message: "This is not a Kotlin file of a Gradle project.", hint: "Open one that has previews." });
  }

  refresh(): Promise<void> {
    return this.session.scope ? this.show(this.session.scope) : this.runForFile();
  }

  async renderAll(): Promise<void> {
    const known = (activeScope() ?? this.session.scope)?.root;
    const roots = known === undefined ? projectRoots() : [known];
    if (roots.length === 0) return showFailure({ message: "No Gradle project is open.", hint: "Open a file of one." });
    const root = roots.length === 1 ? roots[0] : await vscode.window.showQuickPick(roots);
    if (root !== undefined) await this.show({ root });
  }

  async render(target: Target): Promise<void> {
    await this.show({ root: target.root, file: target.file });
    this.panel.scrollTo(this.cardsOf(target)[0]?.key);
  }

  async openImage(target: Target): Promise<void> {
    const cards = await this.renderedCards(target);
    const choices = cards.map(({ preview, pictures }) => ({ label: fullLabel(preview), name: pictures.image }));
    const choice = choices.length > 1 ? await vscode.window.showQuickPick(choices) : choices[0];
    await this.open(choice?.name);
  }

  async record(target: Target): Promise<void> {
    const previews = (await this.renderedCards(target)).map(({ preview }) => preview);
    if (previews.length === 0) return;
    await this.session.write(target, "Recording", async (run) => showWritten("Recorded", await record(run, previews)));
  }

  async handleRequest(request: Request): Promise<unknown> {
    const { scope, view } = this.session;
    if (!scope || !view) return undefined;
    switch (request.kind) {
      case "ready":
        return this.panel.update(view);
      case "refresh":
        return this.refresh();
      case "trust":
        return vscode.commands.executeCommand("workbench.trust.manage");
      case "log":
        return vscode.commands.executeCommand("composeproof.showLog");
      case "compare":
        this.session.isComparing = request.isOn;
        return this.session.show();
      case "approve":
        return this.approve(scope, view.cards, request.approvals);
      case "open":
        return this.open(view.cards.find(({ key }) => key === request.key)?.pictures[request.picture]);
      case "reveal": {
        const selection = new vscode.Range(request.line - 1, 0, request.line - 1, 0);
        return vscode.window.showTextDocument(uriOf(scope.root, request.file), { selection, viewColumn: codeColumn() });
      }
    }
  }

  private approve(scope: Scope, cards: Card[], seen: Approval[]): Promise<void> {
    const previews = cards.filter((card) => seen.some(({ key }) => key === card.key)).map(({ preview }) => preview);
    return this.session.write(scope, "Approving", async (run) =>
      showWritten("Approved", await approve(run, previews, seen)),
    );
  }

  private show(scope: Scope): Promise<void> {
    this.listing.invalidate();
    this.panel.reveal();
    return this.session.show(scope);
  }

  /** The function's up-to-date cards, rendered first if needed. When there are none, the panel says why. */
  private async renderedCards(target: Target): Promise<Card[]> {
    const current = (): Card[] => this.cardsOf(target).filter(({ isStale, preview }) => !isStale && preview.sha256);
    if (current().length === 0) await this.render(target);
    const cards = current();
    if (cards.length === 0)
      showFailure({ message: `${target.function} has no current image.`, hint: "See the panel." });
    return cards;
  }

  private cardsOf(target: Target): Card[] {
    return this.session.cardStoreOf(target).cards.filter(({ preview }) => isOfTarget(preview, target));
  }

  private async open(name: string | undefined): Promise<void> {
    if (name === undefined) return;
    await vscode.commands.executeCommand("vscode.open", vscode.Uri.file(this.images.pin(name)), codeColumn());
  }
}

function activeScope(): Required<Scope> | undefined {
  return kotlinScopeOf(vscode.window.activeTextEditor?.document.uri);
}

function codeColumn(): vscode.ViewColumn {
  return vscode.window.visibleTextEditors.find(({ viewColumn }) => viewColumn)?.viewColumn ?? vscode.ViewColumn.One;
}

function showWritten(verb: string, written: number): void {
  const text = written > 0 ? `${verb} ${plural(written, "golden")}.` : "The goldens are up to date.";
  void vscode.window.showInformationMessage(text);
}
