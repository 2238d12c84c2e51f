import * as vscode from "vscode";
import { messageOf, RunError } from "../../src/lib/errors.ts";
import type { Failure } from "../../src/schema/results/failure.ts";

export function showFailure({ message, hint = "" }: Failure): void {
  // A notification reads [text](command:name) as a link, and the message may quote the project.
  const text = `${message} ${hint}`.trim().replaceAll("](", "] (");
  void vscode.window.showErrorMessage(text, "Show Log").then((choice) => {
    if (choice) void vscode.commands.executeCommand("composeproof.showLog");
  });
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
