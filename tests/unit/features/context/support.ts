import type { Answer } from "../../../../src/commands/context/answer.ts";
import type { ContextOptions } from "../../../../src/commands/context/context.ts";
import { getContext } from "../../../../src/commands/context/context.ts";
import type { RunContext } from "../../../../src/runtime/context.ts";
import type { CodeContext } from "../../../../src/schema/results/context.ts";
import { folderWith } from "../../support/folders.ts";

export const SOURCES = "app/src/main/kotlin";

export const QUIET: RunContext = { signal: new AbortController().signal, progress() {}, log() {} };

/** Three lines, so that the code after it starts on line 4. */
export const HEADER = `package app
import androidx.compose.runtime.*
import androidx.compose.ui.tooling.preview.Preview
`;

/** A project with a module `:app`. A bare file name stands for a source file of that module. */
export function projectWith(files: Record<string, string>): string {
  const placed = Object.entries(files).map(([name, text]) => [
    /^\w+\.kt$/.test(name) ? `${SOURCES}/${name}` : name,
    text,
  ]);
  return folderWith({ "settings.gradle": "", "app/build.gradle": "", ...Object.fromEntries(placed) });
}

export function ask(project: string, request: ContextOptions = {}): Promise<Answer<CodeContext>> {
  return getContext({ project, ...request }, QUIET);
}

export function fileNames({ data }: Answer<CodeContext>): string[] {
  return data.files.map(({ file }) => file.replace(/.*\//, ""));
}
