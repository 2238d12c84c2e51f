import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { Message, Request, View } from "../state/view.ts";

export interface PanelListener {
  onOpen(): void;
  onRequest(request: Request): void;
  onClose(): void;
}

/** The webview beside the editor. */
export class Panel {
  /** Once the user has closed the panel, it no longer opens by itself. */
  wasClosed = false;
  private panel?: vscode.WebviewPanel;

  constructor(
    private readonly assets: vscode.Uri,
    private readonly images: vscode.Uri,
    private readonly listener: PanelListener,
  ) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  /** Leaves the focus in the editor. */
  reveal(): void {
    if (!this.panel) this.create();
    else if (!this.panel.visible) this.panel.reveal(undefined, true);
  }

  update(view: View): void {
    if (!this.panel) return;
    const imageBase = this.panel.webview.asWebviewUri(this.images).toString();
    this.post({ view: { ...view, imageBase, isTrusted: vscode.workspace.isTrusted } });
  }

  scrollTo(key: string | undefined): void {
    if (key !== undefined) this.post({ scrollTo: key });
  }

  private post(message: Message): void {
    void this.panel?.webview.postMessage(message);
  }

  private create(): void {
    const position = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const options = { enableScripts: true, enableForms: false, localResourceRoots: [this.assets, this.images] };
    const panel = vscode.window.createWebviewPanel("composeproof.previews", "Previews", position, options);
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
