import * as vscode from "vscode";
import { messageOf, RunError } from "../../src/lib/errors.ts";
import type { Failure } from "../../src/schema/results/failure.ts";

export function showFailure({ message, hint = "" }: Failure): void {
  const text = withoutLinks(`${message} ${hint}`.trim());
  void vscode.window.showErrorMessage(text, "Show Log").then((choice) => {
    if (choice) void vscode.commands.executeCommand("composeproof.showLog");
  });
}

export function showNotice(text: string): void {
  void vscode.window.showInformationMessage(withoutLinks(text));
}

export function showWarning(text: string): void {
  // Without a button, a notification shows only its first line.
  void vscode.window.showWarningMessage(withoutLinks(text), "OK");
}

export function showError(error: unknown): void {
  showFailure(error instanceof RunError ? error : { message: messageOf(error) });
}

/** Gives a function that shows each message only once, for failures that would recur on every save. */
export function createFailureReporter(): (failure: Failure) => void {
  const shown = new Set<string>();
  return (failure) => {
    if (!shown.has(failure.message)) showFailure(failure);
    shown.add(failure.message);
  };
}

/** A notification reads [text](command:name) as a link, and a message may quote the project. */
function withoutLinks(text: string): string {
  return text.replaceAll("](", "] (");
}
