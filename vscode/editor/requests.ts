// What the panel's buttons, controls and pictures do.
import * as vscode from "vscode";
import type { Approval } from "../../src/schema/page-data.ts";
import { columnOfCall } from "../state/calls.ts";
import { approve } from "../state/goldens.ts";
import type { Scope } from "../state/scope.ts";
import type { Session } from "../state/session.ts";
import { CAPTIONS, type Card, type PictureName, type Request } from "../state/view.ts";
import { type Actions, showWriting } from "./actions.ts";
import type { Follower } from "./follower.ts";
import type { Memory } from "./memory.ts";
import { codeColumn, uriOf } from "./workspace.ts";

export class Requests {
  constructor(
    private readonly session: Session,
    private readonly actions: Actions,
    private readonly follower: Follower,
    private readonly memory: Memory,
    private readonly updatePanel: () => void,
  ) {}

  async handle(request: Request): Promise<unknown> {
    const { session } = this;
    const { scope, view } = session;
    if (!scope || !view) return undefined;
    switch (request.kind) {
      case "ready":
        return this.updatePanel();
      case "refresh":
        return this.actions.refresh();
      case "trust":
        return vscode.commands.executeCommand("workbench.trust.manage");
      case "log":
        return vscode.commands.executeCommand("composeproof.showLog");
      case "compare":
        return session.show({ isComparing: request.isOn });
      case "screen":
        return session.show({ screen: request.screen });
      case "look":
        this.memory.look = request.look;
        return this.updatePanel();
      case "approve":
        return this.approve(scope, view.cards, request.approvals);
      case "open":
        return this.open(view.cards, request.key, request.picture);
      case "reveal":
        return this.reveal(scope, request);
      case "revealPixel":
        return this.reveal(scope, (await session.placeOf(request.key, request.pixel)) ?? {});
      case "use":
        return session.setUse(request.key);
      case "stopUsing":
        return session.setUse(undefined);
      case "gesture":
        return session.addInput(request.gesture);
      case "undo":
        return session.addInput({ kind: "undo" });
      case "copyAnnotation":
        return vscode.env.clipboard.writeText(view.use?.annotation ?? "");
    }
  }

  private approve(scope: Scope, cards: Card[], approvals: Approval[]): Promise<void> {
    const previews = new Map(cards.map(({ key, preview }) => [key, preview]));
    const seen = approvals.flatMap(({ key, sha256 }) => {
      const preview = previews.get(key);
      return preview ? { preview, sha256 } : [];
    });
    return this.session.write(scope, "Approving", async (run) =>
      showWriting("Approved", await approve(run, seen), scope),
    );
  }

  /** The three pictures of a change have one file name, so each tab also gets its caption. */
  private open(cards: Card[], key: string, picture: PictureName): Promise<void> {
    const pictures = cards.find((card) => card.key === key)?.pictures ?? {};
    return this.actions.open(pictures[picture], pictures.golden && CAPTIONS[picture]);
  }

  /** The panel keeps its pictures, also when the line is in a file that has previews of its own. */
  private async reveal({ root }: Scope, place: { file?: string; line?: number; name?: string }): Promise<void> {
    const { file, line = 1, name } = place;
    if (file === undefined) return;
    this.follower.stayFor({ root, file });
    const document = await vscode.workspace.openTextDocument(uriOf(root, file));
    const row = Math.min(line, document.lineCount) - 1;
    const column = columnOfCall(document.lineAt(row).text, name);
    const selection = new vscode.Range(row, column, row, column);
    await vscode.window.showTextDocument(document, { selection, viewColumn: codeColumn() });
  }
}
