import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { Look, Message, Request, View } from "../state/view.ts";

export const PANEL_TYPE = "composeproof.previews";

export interface PanelListener {
  onOpen(): void;
  /** The window was reloaded with the panel open. */
  onRestore(): void;
  onRequest(request: Request): void;
  onClose(): void;
}

/** The webview beside the editor. */
export class Panel implements vscode.WebviewPanelSerializer {
  private wasClosed = false;
  private panel?: vscode.WebviewPanel;

  constructor(
    private readonly assets: vscode.Uri,
    private readonly images: vscode.Uri,
    private readonly listener: PanelListener,
  ) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  /** Not once the user has closed it, and not beside its own tab from before a reload. */
  get mayOpenByItself(): boolean {
    return !this.wasClosed && !dormantTab();
  }

  /** Leaves the focus in the editor. */
  reveal(): void {
    if (!this.panel) this.create();
    else if (!this.panel.visible) this.panel.reveal(undefined, true);
  }

  async deserializeWebviewPanel(panel: vscode.WebviewPanel): Promise<void> {
    if (this.panel) return void panel.dispose();
    this.adopt(panel);
    this.listener.onRestore();
  }

  update(view: View, look: Look): void {
    if (!this.panel) return;
    const imageBase = this.panel.webview.asWebviewUri(this.images).toString();
    this.post({ view: { ...view, look, imageBase, isTrusted: vscode.workspace.isTrusted } });
  }

  scrollTo(key: string | undefined): void {
    if (key !== undefined) this.post({ scrollTo: key });
  }

  private post(message: Message): void {
    void this.panel?.webview.postMessage(message);
  }

  private create(): void {
    const dormant = dormantTab();
    const position = { viewColumn: dormant?.group.viewColumn ?? vscode.ViewColumn.Beside, preserveFocus: true };
    this.adopt(vscode.window.createWebviewPanel(PANEL_TYPE, "Previews", position, this.options));
    if (dormant) void vscode.window.tabGroups.close(dormant, true);
  }

  private get options(): vscode.WebviewOptions {
    return { enableScripts: true, enableForms: false, localResourceRoots: [this.assets, this.images] };
  }

  private adopt(panel: vscode.WebviewPanel): void {
    // A restored panel still names the folders of the last window.
    panel.webview.options = this.options;
    panel.webview.onDidReceiveMessage(this.listener.onRequest);
    panel.webview.html = pageOf(panel.webview, this.assets);
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.wasClosed = true;
      this.listener.onClose();
    });
    this.panel = panel;
    this.listener.onOpen();
  }
}

/** After a reload the editor has the panel's tab at once, but hands the panel over only when that tab is shown. */
function dormantTab(): vscode.Tab | undefined {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.find(({ input }) => input instanceof vscode.TabInputWebview && input.viewType.endsWith(PANEL_TYPE));
}

/** The HTML holds no text from the project, so nothing needs escaping. That text arrives later, in messages. */
function pageOf(webview: vscode.Webview, assets: vscode.Uri): string {
  const addressOf = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(assets, name));
  const nonce = randomUUID();
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `img-src ${webview.cspSource}`,
    `style-src ${webview.cspSource}`,
    `script-src 'nonce-${nonce}'`,
  ];
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
    <title>Previews</title>
    <link rel="stylesheet" href="${addressOf("styles.css")}">
  </head>
  <body><div id="app"></div><script nonce="${nonce}" src="${addressOf("main.js")}"></script></body>
</html>`;
}
