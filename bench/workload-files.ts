// What the benchmark's projects share. A file has ten previews: six components and four screens.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { writeIfChanged } from "../src/lib/files.ts";

export const KOTLIN = "2.2.21";
export const ROBORAZZI = "1.77.0";
const PREVIEWS_PER_FILE = 10;
const COMPONENTS_PER_FILE = 6;

/** A file that is already right is left alone, so a folder that is used again need not be built again. */
export function writeTemplate(path: string, template: string, view: object): void {
  const source = readFileSync(join(import.meta.dirname, "templates", `${template}.hbs`), "utf8");
  const helpers = { json: (value: unknown): string => JSON.stringify(value) };
  writeIfChanged(path, Handlebars.compile(source, { noEscape: true })(view, { helpers }));
}

/** The previews of each source file. */
export function previewsByFile(count: number): object[][] {
  const previews = Array.from({ length: count }, (_, number) => previewOf(number));
  return Array.from({ length: Math.ceil(count / PREVIEWS_PER_FILE) }, (_, file) =>
    previews.slice(file * PREVIEWS_PER_FILE, (file + 1) * PREVIEWS_PER_FILE),
  );
}

export function sourcePath(file: number): string {
  return `src/main/kotlin/workload/Feature${file}.kt`;
}

function previewOf(number: number): object {
  return number % PREVIEWS_PER_FILE < COMPONENTS_PER_FILE
    ? { number, name: `Card${number}Preview`, composable: "OrderCard", width: 320, height: 140 }
    : { number, name: `Screen${number}Preview`, composable: "Orders", width: 393, height: 851 };
}
