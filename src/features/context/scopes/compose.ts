import { moduleName, plural } from "../../../lib/text.ts";
import { hasStabilityAnnotation, type IndexedFile, isComposable } from "../facts.ts";
import { type Line, type Listing, startOf } from "../fit.ts";
import type { Previews } from "../previews.ts";
import { type CompilerReport, readCompilerReports } from "../project/compiler-reports.ts";
import { annotatedSignature, shareOf } from "./structure.ts";
import { fileEntry, title, uiFiles, uiNote, type View } from "./view.ts";

const SHOWN_ANNOTATIONS = ["Stable", "Immutable", "ReadOnlyComposable", "NonRestartableComposable"];
const SHOWN_REPORTS = 5;

export async function composeScope(view: View): Promise<Listing> {
  const previews = await view.previews();
  const reports = readCompilerReports(view.index);
  const files = uiFiles(view);
  const entries = files.flatMap((ranked) => {
    const lines = linesOf(ranked.file, previews, reports.get(ranked.file.module));
    return lines.length > 0 ? startOf(fileEntry(ranked, lines), shareOf(ranked, view.linesPerFile)) : [];
  });
  const composables = files.flatMap(({ file }) => previews.composablesIn(file));
  const heading = `Compose: ${plural(composables.length, "composable")}, by file and line`;
  const modules = new Set(files.map(({ file }) => file.module));
  const figures = [...modules].flatMap((module) => figuresOf(module, reports.get(module)));
  const more =
    figures.length > SHOWN_REPORTS ? [`… reports of ${plural(figures.length - SHOWN_REPORTS, "more module")}`] : [];
  return {
    title: title(heading, [...uiNote(view), ...figures.slice(0, SHOWN_REPORTS), ...more]),
    entries,
    count: entries.length,
  };
}

function linesOf(file: IndexedFile, previews: Previews, report: CompilerReport | undefined): Line[] {
  const shown = file.facts.declarations.filter(
    (it) => (isComposable(it) || hasStabilityAnnotation(it)) && !previews.has(file, it),
  );
  const signatures = shown.map((declaration) => {
    const { line, owner, name } = declaration;
    const remarks = [
      ...(owner ? [`in ${owner}`] : []),
      ...(isComposable(declaration) && report?.notSkippable.has(name) ? ["restartable, not skippable"] : []),
    ];
    const comment = remarks.length > 0 ? ` // ${remarks.join("; ")}` : "";
    return `${line}: ${annotatedSignature(declaration, SHOWN_ANNOTATIONS)}${comment}`;
  });
  const places = previews.functionsIn(file).map(({ declaration }) => `${declaration.name}:${declaration.line}`);
  return [...signatures, ...(places.length > 0 ? [`Previews: ${places.join(", ")}`] : [])].map((text) => ({ text }));
}

function figuresOf(module: string, report: CompilerReport | undefined): string[] {
  if (!report) return [];
  const { total, restartable, skippable } = report;
  return [
    `Last compiler report of ${moduleName(module)}: ${restartable} restartable and ${skippable} skippable of ${total}`,
  ];
}
