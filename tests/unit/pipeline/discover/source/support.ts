import { scanSources } from "../../../../../src/pipeline/discover/source/scan.ts";
import type { SourceAnnotation, SourceFunction } from "../../../../../src/pipeline/discover/source/types.ts";

export const TOOLING = "androidx.compose.ui.tooling.preview";
export const JETBRAINS = "org.jetbrains.compose.ui.tooling.preview";
export const DESKTOP = "androidx.compose.desktop.ui.tooling.preview";
export const HEADER = `package app\nimport ${TOOLING}.*\n`;

/** Kotlin text in which `§` stands for a dollar and `´` for a backtick, which a template literal cannot hold as is. */
export function kotlin(text: string): string {
  return text.replaceAll("§", "$").replaceAll("´", "`");
}

export function scanProject(files: Record<string, string>): SourceFunction[] {
  return scanSources(Object.entries(files).map(([path, text]) => ({ path, text: kotlin(text) })));
}

/** Scans one file of package `app` that star-imports the AndroidX previews. */
export function scanBody(body: string): SourceFunction[] {
  return scanProject({ "app/Main.kt": HEADER + body });
}

export function previewsIn(functions: SourceFunction[]): SourceAnnotation[] {
  return functions.flatMap(({ previews }) => previews);
}

export function previewNames(functions: SourceFunction[]): (string | undefined)[] {
  return previewsIn(functions).map(({ params }) => params.name);
}
