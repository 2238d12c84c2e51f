// The reports that the Compose compiler writes when `reportsDestination` or `metricsDestination` is set.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "../../../lib/files.ts";
import { listFolder } from "../../../lib/folders.ts";
import type { GuessedModule } from "../../../pipeline/discover/layout.ts";
import { type CodeIndex, folderOf } from "../index/code-index.ts";

export interface CompilerReport {
  total: number;
  restartable: number;
  skippable: number;
  /** The names whose every overload restarts but cannot skip. */
  notSkippable: Set<string>;
}

/** The compiler has no default folder for reports, but the usual choices match this. */
const REPORT_FOLDER = /^compose[-_]?(compiler|report|metric)|^reports$/i;
const MAX_DEPTH = 5;
const FUNCTION_LINE = /^(?=\S)(.*?)\bfun (?:[\w.]+\.)?([^\s(.]+)\(/gm;

/** Reads the report of each module that has one, by module path. */
export function readCompilerReports({
  root,
  modules,
}: Pick<CodeIndex, "root" | "modules">): Map<string, CompilerReport> {
  const reports = new Map<string, CompilerReport>();
  const central = reportFilesOf(root);
  for (const module of modules) {
    const files = module.path === ":" ? [] : reportFilesOf(folderOf(root, module));
    files.push(...central.filter((path) => ownerOf(path.slice(root.length), modules) === module.path));
    // Each variant has its own report, and adding them up would count a function twice.
    const [listing, metrics] = ["-composables.txt", "-module.json"].map((end) => files.find((it) => it.endsWith(end)));
    const report = listing ? fromListing(textOf(listing)) : fromMetrics(metrics ? textOf(metrics) : "");
    if (report.total > 0) reports.set(module.path, report);
  }
  return reports;
}

/** A report in the root's build folder sits under its module's path, if it is not the root's own. */
function ownerOf(path: string, modules: GuessedModule[]): string {
  const steps = path.replace(/[\\/]/g, ":");
  const owners = modules.map((module) => module.path).filter((it) => steps.includes(`${it}:`));
  return owners.sort((a, b) => b.length - a.length)[0] ?? ":";
}

function reportFilesOf(projectFolder: string): string[] {
  const build = join(projectFolder, "build");
  const folders = listFolder(build).folders.filter((name) => REPORT_FOLDER.test(name));
  return folders.flatMap((name) => filesUnder(join(build, name), MAX_DEPTH));
}

function filesUnder(folder: string, depth: number): string[] {
  const { files, folders } = listFolder(folder);
  const reports = files.filter(
    (name) => /-(composables\.txt|module\.json)$/.test(name) && !/[a-z_]Test-|_test-/.test(name),
  );
  const deeper = depth > 0 ? folders.flatMap((name) => filesUnder(join(folder, name), depth - 1)) : [];
  return [...reports.map((name) => join(folder, name)), ...deeper];
}

function fromListing(text: string): CompilerReport {
  const functions = [...text.matchAll(FUNCTION_LINE)].map(([, flags = "", name = ""]) => ({
    name,
    restarts: /\brestartable\b/.test(flags),
    skips: /\bskippable\b/.test(flags),
  }));
  const notSkippable = new Set(functions.map(({ name }) => name));
  for (const { name, restarts, skips } of functions) if (skips || !restarts) notSkippable.delete(name);
  const restartable = functions.filter(({ restarts }) => restarts).length;
  return {
    total: functions.length,
    restartable,
    skippable: functions.filter(({ skips }) => skips).length,
    notSkippable,
  };
}

function fromMetrics(text: string): CompilerReport {
  const count = (key: string): number => Number(new RegExp(`"${key}Composables"\\s*:\\s*(\\d+)`).exec(text)?.[1] ?? 0);
  return {
    total: count("total"),
    restartable: count("restartable"),
    skippable: count("skippable"),
    notSkippable: new Set(),
  };
}

function textOf(path: string): string {
  return unlessUnreadable(() => readFileSync(path, "utf8")) ?? "";
}
