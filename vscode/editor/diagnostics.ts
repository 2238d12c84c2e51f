import * as vscode from "vscode";
import { type DiagnosticData, diagnosticsOf } from "../state/diagnostic-data.ts";
import type { ProjectState } from "../state/project-state.ts";
import { uriOf } from "./workspace.ts";

export class Diagnostics {
  private readonly collection = vscode.languages.createDiagnosticCollection("composeproof");
  private shown = "";

  show(projects: Map<string, ProjectState>): void {
    const entries = [...projects].flatMap(([root, project]) => diagnosticsOf(project).map((data) => ({ root, data })));
    // The editor moves a diagnostic along with unsaved edits, and setting it again would move it back.
    const text = JSON.stringify(entries);
    if (text === this.shown) return;
    this.shown = text;
    this.collection.clear();
    this.collection.set(
      entries.map(({ root, data }): [vscode.Uri, vscode.Diagnostic[]] => {
        const uri = uriOf(root, data.file);
        return [uri, [toDiagnostic(uri, data)]];
      }),
    );
  }

  dispose(): void {
    this.collection.dispose();
  }
}

function toDiagnostic(uri: vscode.Uri, data: DiagnosticData): vscode.Diagnostic {
  const severity = data.level === "error" ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
  const diagnostic = new vscode.Diagnostic(rangeOf(uri, data), data.message, severity);
  diagnostic.source = "ComposeProof";
  diagnostic.code = data.code;
  return diagnostic;
}

/** The editor widens an empty range to the word there. */
function rangeOf(uri: vscode.Uri, { line, column }: DiagnosticData): vscode.Range {
  const row = Math.max(0, line - 1);
  const start = Math.max(0, (column ?? 1) - 1);
  const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
  if (column !== undefined || !document || row >= document.lineCount) return new vscode.Range(row, start, row, start);
  const { firstNonWhitespaceCharacterIndex, text } = document.lineAt(row);
  return new vscode.Range(row, firstNonWhitespaceCharacterIndex, row, text.length);
}
