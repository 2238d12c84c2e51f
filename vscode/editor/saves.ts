import { statSync } from "node:fs";
import * as vscode from "vscode";
import { unlessUnreadable } from "../../src/lib/files.ts";
import { SaveDebouncer, type SaveListener } from "../state/save-debouncer.ts";
import { scopeOf } from "./workspace.ts";

/** Follows saves in the editor, and Kotlin files that git or an agent changes on disk. */
export function followSaves(listener: SaveListener): vscode.Disposable {
  const saves = new SaveDebouncer(listener);
  const written = (uri: vscode.Uri): void => {
    const scope = scopeOf(uri);
    const time = unlessUnreadable(() => statSync(uri.fsPath).mtimeMs);
    if (scope) saves.written(scope, time);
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
