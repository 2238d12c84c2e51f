import { groupBy } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import type { Declaration, OptionAnnotation } from "../../schema/wire/declaration.ts";
import type { CompiledFunction } from "../../schema/wire/scan.ts";
import { isMatrixOption } from "./source/library/options.ts";
import type { SourceFunction, SourceOption } from "./source/types.ts";

export interface DiscoveredFunction extends CompiledFunction {
  /** The path from the project root. Absent when the source file is not one of the module's. */
  file?: string;
  line?: number;
}

export function isPreview({ previews, options }: { previews: unknown[]; options: OptionAnnotation[] }): boolean {
  return previews.length > 0 || hasMatrix(options);
}

/** Names the previews that class files may not mark as such. A library's `@AutoPreview` can have either retention. */
export function sourceOnlyNames(sources: SourceFunction[]): string[] {
  const marked = sources.filter(
    ({ previews, options }) => hasMatrix(options) || previews.some((preview) => preview.sourceOnly),
  );
  return [...new Set(marked.map(({ declaration }) => declaration.name))];
}

/** Class files decide what is a preview. Sources add its file and line, and annotations with SOURCE retention. */
export function joinWithSources(
  compiled: CompiledFunction[],
  sources: SourceFunction[],
  root: string,
): DiscoveredFunction[] {
  const sourceOf = sourceFinder(sources);
  return compiled.flatMap((found) => {
    const source = sourceOf(found);
    const sourceOnly = source?.previews.filter((preview) => preview.sourceOnly).map(({ params }) => params) ?? [];
    const previews = [...found.previews, ...sourceOnly];
    const isDropped = ({ name, sourceOnly }: SourceOption): boolean =>
      sourceOnly || (isMatrixOption(name) && !found.options.some((option) => option.name === name));
    const options = [...found.options, ...(source?.options.filter(isDropped) ?? [])];
    if (!isPreview({ previews, options })) return [];
    const annotationNames = [...found.annotationNames, ...(source?.annotationNames ?? [])];
    const file = source && portableRelative(root, source.path);
    return { ...found, previews, options, annotationNames, file, line: source?.line };
  });
}

/** Finds the previews in the sources that match no discovered function, so that they are not silently skipped. */
export function unjoinedPreviews(discovered: DiscoveredFunction[], sources: SourceFunction[]): SourceFunction[] {
  const joined = new Set(discovered.map(sourceFinder(sources)));
  return sources.filter((source) => isPreview(source) && !joined.has(source));
}

function hasMatrix(options: OptionAnnotation[]): boolean {
  return options.some(({ name }) => isMatrixOption(name));
}

function sourceFinder(sources: SourceFunction[]): (found: CompiledFunction) => SourceFunction | undefined {
  const byName = groupBy(sources, ({ declaration }) => nameKey(declaration));
  return (found) => bestOverload(byName.get(nameKey(found.declaration)) ?? [], found);
}

function nameKey({ packageName, fileName, owners, name }: Declaration): string {
  return JSON.stringify([packageName, fileName, owners, name]);
}

/** Matches by parameter names first. Types only break ties, since the source scan knows them less reliably. */
function bestOverload(overloads: SourceFunction[], found: CompiledFunction): SourceFunction | undefined {
  const { parameters } = found.declaration;
  const sameIn = (field: "name" | "type") => (source: SourceFunction) =>
    source.declaration.parameters.length === parameters.length &&
    source.declaration.parameters.every((parameter, index) => parameter[field] === parameters[index]?.[field]);
  const sameNames = overloads
    .filter(({ needsReceiver }) => needsReceiver === found.needsReceiver)
    .filter(sameIn("name"));
  return sameNames.find(sameIn("type")) ?? sameNames[0];
}
