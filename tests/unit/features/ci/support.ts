import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll } from "@jest/globals";
import { parseStringPromise } from "xml2js";
import { shellCommand } from "../../../../src/lib/shell.ts";
import type { PreviewResult } from "../../../../src/schema/results/preview.ts";
import type { ReportedRun } from "../../../../src/schema/results/results.ts";
import { compiled, fakeProject } from "../../support/fake-project.ts";
import { folderWith } from "../../support/folders.ts";

export const OUTPUT = "build/composeproof";

export function result(id: string, rest: Partial<PreviewResult> = {}): PreviewResult {
  const place = { module: ":app", file: "app/Card.kt", line: 12 };
  return { id, ...place, platform: "desktop", function: id, params: {}, status: "matched", ...rest };
}

export function changed(id: string, message = "1 pixel differs."): PreviewResult {
  return result(id, { status: "changed", mismatch: { message, accept: "composeproof record" } });
}

export function runOf(previews: PreviewResult[], rest: Partial<ReportedRun> = {}): ReportedRun {
  return { schema: 1, previews, ...rest };
}

export function read(...path: string[]): string {
  return readFileSync(join(...path), "utf8");
}

export async function junitTotals(folder: string): Promise<Record<string, string>> {
  return (await parseStringPromise(read(folder, "junit.xml"))).testsuites.$;
}

/** The engine looks for a JDK before it starts Gradle. The scripted one never runs it. */
export function useStandInJdk(): void {
  const original = process.env.JAVA_HOME;
  beforeAll(() => {
    process.env.JAVA_HOME = folderWith({ "bin/java": "" });
    chmodSync(join(process.env.JAVA_HOME, "bin/java"), 0o755);
  });
  afterAll(() => {
    if (original === undefined) delete process.env.JAVA_HOME;
    else process.env.JAVA_HOME = original;
  });
}

/** A fake project that is run from the command line, and can be copied: its Gradle is fake-gradle.cjs. */
export function scriptedProject(names: string[], files: Record<string, string | Uint8Array> = {}): string {
  const gradlew = scriptThatRuns(join(import.meta.dirname, "fake-gradle.cjs"));
  return fakeProject({ functions: names.map((name) => compiled(name)) }, { gradlew, ...files }).root;
}

export function breakBuild(root: string): void {
  writeFileSync(join(root, "broken"), "");
}

/** Behind a proxy, reading the extra certificates would take half of each start. */
function scriptThatRuns(program: string): string {
  return `#!/bin/sh\nunset NODE_EXTRA_CA_CERTS\nexec ${shellCommand([process.execPath, program])} "$@"\n`;
}
