// The extension's entry point. It connects engine/ (the client of the engine's process), state/ (what to render and
// when), editor/ (all uses of VS Code's API) and webview/ (the panel's contents).
import * as vscode from "vscode";
import { Actions } from "./editor/actions.ts";
import { Annotations, KOTLIN_FILES } from "./editor/annotations.ts";
import { Diagnostics } from "./editor/diagnostics.ts";
import { createFailureReporter, showError } from "./editor/messages.ts";
import { Panel } from "./editor/panel.ts";
import { followSaves } from "./editor/saves.ts";
import { refusalOfBuild, settings } from "./editor/workspace.ts";
import { EngineClient } from "./engine/client.ts";
import { Listing } from "./engine/listing.ts";
import { startEngine } from "./engine/process.ts";
import { ImageStore } from "./state/image-store.ts";
import type { Target } from "./state/scope.ts";
import { Session } from "./state/session.ts";

/** Updates are batched, because progress arrives for every image and each update sends all the cards. */
const UPDATE_MILLIS = 30;

let shutDown: (() => Promise<void>) | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel("ComposeProof");
  const log = (line: string): void => output.appendLine(line);
  const script = context.asAbsolutePath("engine/daemon.mjs");
  const start = () => startEngine(settings().nodePath ?? process.execPath, script, log);
  const engine = new EngineClient({ start, refusal: refusalOfBuild, log });
  const listing = new Listing(engine, { variant: () => settings().variant, onFailure: createFailureReporter() });
  const images = new ImageStore();
  const diagnostics = new Diagnostics();
  const session = new Session({ engine, listing, images, settings, onChange: updateSoon, onError: showError });
  const panel = new Panel(vscode.Uri.joinPath(context.extensionUri, "webview"), vscode.Uri.file(images.folder), {
    onOpen: () => engine.keepWarm(true),
    onRequest: (request) => void actions.handleRequest(request).catch(showError),
    onClose() {
      session.close();
      engine.keepWarm(false);
    },
  });
  const actions = new Actions(session, panel, listing, images);
  const annotations = new Annotations(listing, session, images);
  let update: NodeJS.Timeout | undefined;

  function updateSoon(): void {
    update ??= setTimeout(() => {
      update = undefined;
      const { view, cardStores } = session;
      if (view) panel.update(view);
      diagnostics.show(cardStores);
      const cards = [...cardStores.values()].flatMap((store) => store.cards);
      images.keepOnly(cards.flatMap(({ pictures }) => Object.values(pictures).flatMap((name) => name ?? [])));
    }, UPDATE_MILLIS);
  }

  function onSave(): void {
    listing.invalidate();
    session.invalidate();
  }

  function onSettled(): void {
    annotations.refresh();
    void session.show();
    // The save may have given the active file its first preview.
    if (!session.scope || session.scope.file !== undefined) void actions.followEditor();
  }

  function startOver(): void {
    onSave();
    onSettled();
  }

  function onSettingsChange({ affectsConfiguration }: vscode.ConfigurationChangeEvent): void {
    if (!affectsConfiguration("composeproof")) return;
    for (const store of session.cardStores.values()) store.dropFindings();
    if (affectsConfiguration("composeproof.nodePath")) void engine.stop();
    startOver();
  }

  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    output,
    diagnostics,
    registerCommand("composeproof.runForFile", (uri?: vscode.Uri) => actions.runForFile(uri)),
    registerCommand("composeproof.refresh", () => actions.refresh()),
    registerCommand("composeproof.renderAll", () => actions.renderAll()),
    registerCommand("composeproof.showLog", () => output.show(true)),
    registerCommand("composeproof.render", (target: Target) => actions.render(target)),
    registerCommand("composeproof.openImage", (target: Target) => actions.openImage(target)),
    registerCommand("composeproof.record", (target: Target) => actions.record(target)),
    vscode.languages.registerCodeLensProvider(KOTLIN_FILES, annotations),
    vscode.languages.registerHoverProvider(KOTLIN_FILES, annotations),
    vscode.window.onDidChangeActiveTextEditor(() => actions.followEditor()),
    vscode.workspace.onDidGrantWorkspaceTrust(startOver),
    vscode.workspace.onDidChangeWorkspaceFolders(startOver),
    vscode.workspace.onDidChangeConfiguration(onSettingsChange),
    followSaves({ onSave, onSettled }),
  );
  shutDown = () => {
    for (const part of [session, listing, images]) part.dispose();
    clearTimeout(update);
    return engine.stop();
  };
  void actions.followEditor();
}

export function deactivate(): Promise<void> | undefined {
  return shutDown?.();
}
