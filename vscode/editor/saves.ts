import { statSync } from "node:fs";
import * as vscode from "vscode";
import { unlessUnreadable } from "../../src/lib/files.ts";
import { type SaveListener, Saves } from "../state/saves.ts";
import { placeOf } from "./workspace.ts";

/** Follows saves in the editor, and Kotlin files that git or an agent changes on disk. */
export function followSaves(listener: SaveListener): vscode.Disposable {
  const saves = new Saves(listener);
  const written = (uri: vscode.Uri): void => {
    const place = placeOf(uri);
    const time = unlessUnreadable(() => statSync(uri.fsPath).mtimeMs);
    if (place) saves.written(place, time);
  };

  const watcher = vscode.workspace.createFileSystemWatcher("**/*.kt");
  return vscode.Disposable.from(
    saves,
    watcher,
    watcher.onDidCreate(written),
    watcher.onDidChange(written),
    watcher.onDidDelete((uri) => saves.deleted(vscode.workspace.asRelativePath(uri, false))),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => written(uri)),
  );
}
