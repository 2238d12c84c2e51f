import * as vscode from "vscode";
import type { Listing } from "../engine/listing.ts";
import { enclosingAt } from "../state/calls.ts";
import { isSameScope, type Scope } from "../state/scope.ts";
import type { Session } from "../state/session.ts";
import type { Panel } from "./panel.ts";
import { activeScope, kotlinScopeOf, settings } from "./workspace.ts";

/** Has the panel follow the active file and its cursor. */
export class Follower {
  /** The file for which the panel's contents are settled. Only a switch to another file changes them. */
  private settledFile?: Scope;

  constructor(
    private readonly session: Session,
    private readonly panel: Panel,
    private readonly listing: Listing,
  ) {}

  /** Keeps what the panel shows while this file is the active one. With none, the focus is outside the code. */
  stayFor(file: Scope | undefined): void {
    this.settledFile = file ?? this.settledFile ?? kotlinScopeOf(vscode.window.visibleTextEditors[0]?.document.uri);
  }

  /** Shows the active file's previews. If it has none, the last ones stay, since it may hold code that they use. */
  async followFile(): Promise<void> {
    const scope = activeScope();
    if (!scope) return;
    const mayOpen = (): boolean => this.panel.isOpen || (settings().openAutomatically && this.panel.mayOpenByItself);
    const isDue = (): boolean =>
      mayOpen() && isSameScope(activeScope(), scope) && !isSameScope(this.settledFile, scope);
    if (!isDue()) return;
    this.settledFile = undefined;
    if ((await this.listing.of(scope)).length === 0 || !isDue()) return;
    this.settledFile = scope;
    if (isSameScope(this.session.scope, scope)) return;
    if (!this.panel.isOpen) this.panel.reveal();
    await this.session.show({ scope });
  }

  /** While the panel has the focus there is no active editor, and the outline stays. */
  followCursor(): void {
    const editor = vscode.window.activeTextEditor;
    if (!editor || !this.panel.isOpen) return;
    const scope = activeScope();
    const { line, character } = editor.selection.active;
    this.session.setCursor(scope && { ...scope, enclosing: enclosingAt(editor.document.getText(), line, character) });
  }
}
