import { statSync } from "node:fs";
import * as vscode from "vscode";
import { unlessUnreadable } from "../../src/lib/files.ts";
import { isSource, mayBeInput, SaveDebouncer, type SaveListener } from "../state/save-debouncer.ts";
import type { Scope } from "../state/scope.ts";
import { scopeOf, scopeOfDeleted } from "./workspace.ts";

/** Follows saves in the editor, and the sources, resources and goldens that git or an agent changes on disk. */
export function followSaves(
  listener: SaveListener,
  concernsGoldens: (place: Required<Scope>) => boolean,
): vscode.Disposable {
  const saves = new SaveDebouncer(listener);
  const statOf = (uri: vscode.Uri) => unlessUnreadable(() => statSync(uri.fsPath));
  const followed = (uri: vscode.Uri, find: typeof scopeOf): Required<Scope> | undefined => {
    // A build writes thousands of files, which must be dismissed without a look at the disk.
    const place = mayBeInput(vscode.workspace.asRelativePath(uri, false)) ? find(uri) : undefined;
    return place && (isSource(place.file) || concernsGoldens(place)) ? place : undefined;
  };
  const written = (uri: vscode.Uri, place: Required<Scope> | undefined): void => {
    if (place) saves.written(place, statOf(uri)?.mtimeMs);
  };

  const watcher = vscode.workspace.createFileSystemWatcher("**/*");
  return vscode.Disposable.from(
    saves,
    watcher,
    watcher.onDidCreate((uri) => written(uri, followed(uri, scopeOf))),
    watcher.onDidChange((uri) => {
      const place = followed(uri, scopeOf);
      if (place && statOf(uri)?.isFile()) written(uri, place);
    }),
    watcher.onDidDelete((uri) => {
      const place = followed(uri, scopeOfDeleted);
      if (place) saves.deleted(place);
    }),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => written(uri, scopeOf(uri))),
  );
}
