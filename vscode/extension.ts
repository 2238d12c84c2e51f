// The extension's entry point. It connects engine/ (the client of the engine's process), state/ (what to render and
// when), editor/ (all uses of VS Code's API) and webview/ (the panel's contents).
import * as vscode from "vscode";
import { Actions } from "./editor/actions.ts";
import { Annotations, KOTLIN_FILES } from "./editor/annotations.ts";
import { Diagnostics } from "./editor/diagnostics.ts";
import { Follower } from "./editor/follower.ts";
import { Memory } from "./editor/memory.ts";
import { createFailureReporter, showError } from "./editor/messages.ts";
import { PANEL_TYPE, Panel } from "./editor/panel.ts";
import { Requests } from "./editor/requests.ts";
import { followSaves } from "./editor/saves.ts";
import { refusalOfBuild, settings } from "./editor/workspace.ts";
import { EngineClient } from "./engine/client.ts";
import { Listing } from "./engine/listing.ts";
import { startEngine } from "./engine/process.ts";
import { ImageStore } from "./state/image-store.ts";
import type { Scope, Target } from "./state/scope.ts";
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
  const memory = new Memory(context.workspaceState);
  const panel = new Panel(vscode.Uri.joinPath(context.extensionUri, "webview"), vscode.Uri.file(images.folder), {
    onOpen: () => engine.keepWarm(true),
    onRestore: () => void (memory.choices ? actions.show(memory.choices) : follower.followFile()),
    onRequest: (request) => void requests.handle(request).catch(showError),
    onClose() {
      session.close();
      engine.keepWarm(false);
    },
  });
  const follower = new Follower(session, panel, listing);
  const actions = new Actions(session, panel, follower, listing, images);
  const requests = new Requests(session, actions, follower, memory, updateSoon);
  const annotations = new Annotations(listing, session, images);
  let update: NodeJS.Timeout | undefined;

  function updateSoon(): void {
    update ??= setTimeout(() => {
      update = undefined;
      const { view, choices } = session;
      if (view) panel.update(view, memory.look);
      if (choices) memory.choices = choices;
      diagnostics.show(session.projects);
      images.keepOnly(session.pictures);
    }, UPDATE_MILLIS);
  }

  function onSave(file?: Required<Scope>): void {
    listing.invalidate();
    session.invalidate(file);
  }

  function onSettled(): void {
    annotations.refresh();
    void session.show();
    // The save may have given the active file its first preview.
    if (!session.scope || session.scope.file !== undefined) void follower.followFile();
  }

  function onActiveEditorChange(): void {
    void follower.followFile();
    follower.followCursor();
  }

  function concernsGoldens({ root, file }: Required<Scope>): boolean {
    return session.projects.get(root)?.concernsGoldens(file) ?? false;
  }

  function startOver(): void {
    onSave();
    onSettled();
  }

  function onSettingsChange({ affectsConfiguration }: vscode.ConfigurationChangeEvent): void {
    if (!affectsConfiguration("composeproof")) return;
    for (const { store } of session.projects.values()) store.dropFindings();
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
    vscode.window.registerWebviewPanelSerializer(PANEL_TYPE, panel),
    vscode.window.onDidChangeActiveTextEditor(onActiveEditorChange),
    vscode.window.onDidChangeTextEditorSelection(() => follower.followCursor()),
    vscode.workspace.onDidGrantWorkspaceTrust(startOver),
    vscode.workspace.onDidChangeWorkspaceFolders(startOver),
    vscode.workspace.onDidChangeConfiguration(onSettingsChange),
    followSaves({ onSave, onSettled }, concernsGoldens),
  );
  shutDown = () => {
    for (const part of [session, listing, images]) part.dispose();
    clearTimeout(update);
    return engine.stop();
  };
  void follower.followFile();
}

export function deactivate(): Promise<void> | undefined {
  return shutDown?.();
}
