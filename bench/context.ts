import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { Language, Parser } from "web-tree-sitter";
import type { AnyDocument } from "../src/api/command-types.ts";
import { GRAMMAR_WASM } from "../toolchain/context-assets.ts";
import { CLI } from "../toolchain/paths.ts";
import { writeContextProject } from "./context-project.ts";

const FILES = 4_000;

/** Milliseconds, one for each round. All but `bareParse` are whole runs of the command line, its start included. */
export interface ContextTimes {
  files: number;
  bytes: number;
  /** tree-sitter alone, on text that is already in memory. */
  bareParse: number[];
  firstIndex: number[];
  laterCall: number[];
  /** A later call after one file has changed. */
  afterEdit: number[];
}

/** The measurements alternate, so that a busy moment on the machine affects them all alike. */
export async function benchContext(workDir: string, rounds = 3): Promise<ContextTimes> {
  const root = join(workDir, "context-project");
  rmSync(root, { recursive: true, force: true });
  const paths = writeContextProject(root, FILES);
  const texts = paths.map((path) => readFileSync(path, "utf8"));
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(GRAMMAR_WASM));

  const bytes = texts.reduce((sum, text) => sum + text.length, 0);
  const times: ContextTimes = { files: FILES, bytes, bareParse: [], firstIndex: [], laterCall: [], afterEdit: [] };
  for (const edited of paths.slice(0, rounds)) {
    const start = performance.now();
    for (const text of texts) parser.parse(text)?.delete();
    times.bareParse.push(performance.now() - start);

    rmSync(join(root, "build"), { recursive: true, force: true });
    times.firstIndex.push(await timeCall(root, FILES));
    times.laterCall.push(await timeCall(root, 0));
    appendFileSync(edited, "\nfun added() = 1\n");
    times.afterEdit.push(await timeCall(root, 1));
  }
  parser.delete();
  return times;
}

/** Times one call, and throws unless it parsed the expected number of files. */
async function timeCall(root: string, filesToParse: number): Promise<number> {
  const { stdout, durationMs } = await execa(process.execPath, [CLI, "context", "--json", "--project", root]);
  const index = (JSON.parse(stdout) as AnyDocument).context?.index;
  if (index?.files === FILES && index.parsed === filesToParse) return durationMs;
  throw new Error(`Expected ${filesToParse} of ${FILES} files to be parsed, but got ${JSON.stringify(index)}.`);
}
