// Settings, trust, and the conversion between the editor's URIs and the engine's paths, which have links resolved.
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import * as vscode from "vscode";
import { ExitCode, RunError } from "../../src/lib/errors.ts";
import { unlessUnreadable } from "../../src/lib/files.ts";
import { isInside, portableRelative } from "../../src/lib/paths.ts";
import { findProjectRoot } from "../../src/runtime/gradle/project-root.ts";
import type { Scope } from "../state/scope.ts";

export interface Settings {
  openAutomatically: boolean;
  accessibility: boolean;
  variant?: string;
  nodePath?: string;
}

export function settings(): Settings {
  const section = vscode.workspace.getConfiguration("composeproof");
  return {
    openAutomatically: section.get("openAutomatically", true),
    accessibility: section.get("accessibility", true),
    variant: section.get<string>("variant") || undefined,
    nodePath: section.get<string>("nodePath") || undefined,
  };
}

/** Undefined unless the URI is a file in a Gradle project. */
export function scopeOf(uri: vscode.Uri): Required<Scope> | undefined {
  if (uri.scheme !== "file") return undefined;
  try {
    const path = realpathSync(uri.fsPath);
    const root = findProjectRoot(dirname(path));
    return { root, file: portableRelative(root, path) };
  } catch {
    return undefined;
  }
}

/** The same for a path that is gone, perhaps with the folders above it. */
export function scopeOfDeleted(uri: vscode.Uri): Required<Scope> | undefined {
  let folder = dirname(uri.fsPath);
  while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
  try {
    const root = findProjectRoot(folder);
    return {
      root,
      file: posix.join(portableRelative(root, realpathSync(folder)), portableRelative(folder, uri.fsPath)),
    };
  } catch {
    return undefined;
  }
}

/** The names of the project's files that have unsaved edits. */
export function unsavedFilesOf(root: string): string[] {
  const scopes = vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).map(({ uri }) => scopeOf(uri));
  return scopes.flatMap((scope) => (scope?.root === root ? posix.basename(scope.file) : []));
}

export function activeScope(): Required<Scope> | undefined {
  return kotlinScopeOf(vscode.window.activeTextEditor?.document.uri);
}

export function codeColumn(): vscode.ViewColumn {
  return vscode.window.visibleTextEditors.find(({ viewColumn }) => viewColumn)?.viewColumn ?? vscode.ViewColumn.One;
}

export function kotlinScopeOf(uri: vscode.Uri | undefined): Required<Scope> | undefined {
  return uri?.path.endsWith(".kt") ? scopeOf(uri) : undefined;
}

export function uriOf(root: string, file: string): vscode.Uri {
  const path = join(root, file);
  const folder = folderHolding(path);
  return vscode.Uri.file(folder ? join(folder.opened, relative(folder.real, path)) : path);
}

/** The Gradle projects that are workspace folders. */
export function projectRoots(): string[] {
  const roots = folders().flatMap(({ real }) => {
    try {
      return findProjectRoot(real);
    } catch {
      return [];
    }
  });
  return [...new Set(roots)];
}

/**
 * The reason not to build this project, if there is one. Trust is given to the workspace's folders, so it does not
 * cover a file from elsewhere that is opened in the same window.
 */
export function refusalOfBuild(root: string): RunError | undefined {
  if (!vscode.workspace.isTrusted) {
    const hint = "Rendering runs the project's build and its code. Trust the workspace to see the images.";
    return new RunError(ExitCode.usage, "This workspace is not trusted.", hint);
  }
  if (folderHolding(root)) return undefined;
  const hint = "Open that folder, or add it to the workspace.";
  return new RunError(ExitCode.usage, `The Gradle project in ${root} is outside this workspace.`, hint);
}

interface Folder {
  opened: string;
  real: string;
}

function folderHolding(path: string): Folder | undefined {
  return folders().find(({ real }) => relative(real, path) === "" || isInside(real, path));
}

function folders(): Folder[] {
  return (vscode.workspace.workspaceFolders ?? []).flatMap(({ uri }) => {
    const real = uri.scheme === "file" ? unlessUnreadable(() => realpathSync(uri.fsPath)) : undefined;
    return real === undefined ? [] : { opened: uri.fsPath, real };
  });
}
