import { join } from "node:path";
import type { RunResult } from "../shared/results.ts";
import { writeBundle } from "./bundle.ts";

export interface ReportRequest {
  /** The project root. */
  root: string;
  folder: string;
  singleFile?: boolean;
  /** Whose earlier goldens to fetch from git. */
  history: "all" | "failures";
}

/** Writes the page and its bundle, and returns the page's path. */
export async function writeReport(run: RunResult, { root, folder }: ReportRequest): Promise<string> {
  writeBundle(run, folder, root);
  return join(folder, "index.html");
}
