// The rules that need more than one file, and the last word on the suspicions of each.
import type { CodeFinding } from "../../../schema/results/context.ts";
import {
  type Declaration,
  hasStabilityAnnotation,
  type IndexedFile,
  isComposable,
  isType,
  type Suspicion,
} from "../facts.ts";
import type { Symbols } from "../graph/symbols.ts";
import type { Previews } from "../previews.ts";
import type { BuildFacts } from "../project/build-files.ts";
import { baseName, isLibraryValue, isMutableCollection, isReadOnlyCollection } from "./types.ts";
import { viewModelNeed } from "./view-models.ts";

export interface Knowledge extends Pick<BuildFacts, "strongSkipping" | "configuresStability"> {
  symbols: Symbols;
  previews: Previews;
}

export function findingsIn(file: IndexedFile, knowledge: Knowledge): CodeFinding[] {
  const found = file.facts.declarations.flatMap((declaration): Suspicion[] => {
    // How often a preview recomposes is of no interest.
    if (knowledge.previews.has(file, declaration)) return neededViewModel(declaration, file, knowledge);
    const suspicions = (declaration.suspicions ?? []).filter((it) => holds(it, file, knowledge));
    return [...unstableParameters(declaration, file, knowledge), ...suspicions];
  });
  return found.map(({ rule, line, message }) => ({ rule, file: file.path, line, message }));
}

export function isViewModel({ supertypes = [] }: Declaration): boolean {
  return supertypes.some((name) => name.endsWith("ViewModel"));
}

function neededViewModel(declaration: Declaration, file: IndexedFile, { symbols }: Knowledge): Suspicion[] {
  const chain = viewModelNeed({ file, declaration }, symbols);
  if (!chain) return [];
  const message = `${chain.join(" > ")}() needs a ViewModel. Preview a composable that takes the state instead.`;
  return [{ rule: "preview-needs-view-model", line: declaration.line, message }];
}

function unstableParameters(declaration: Declaration, file: IndexedFile, knowledge: Knowledge): Suspicion[] {
  const { parameters = [], returnsValue, modifiers, annotations } = declaration;
  const neverSkips = returnsValue || modifiers.includes("inline") || annotations.includes("NonRestartableComposable");
  if (!isComposable(declaration) || neverSkips) return [];
  return parameters.flatMap(({ name, type, line }): Suspicion[] => {
    const found = (message: string): Suspicion[] => [{ rule: "unstable-parameter", line, message }];
    const variable = varOf(classOf(type, file, knowledge));
    if (variable) {
      return found(`${name}: ${type} has var ${variable}, whose changes Compose does not see. Make it a val.`);
    }
    if (isMutableCollection(type)) {
      return found(`${name}: ${type} can change in place, which Compose does not see. Pass an immutable value.`);
    }
    if (!isReadOnlyCollection(type) || !instabilityMatters(knowledge)) return [];
    return found(`${name}: ${type} keeps ${declaration.name} from skipping. Use an immutable collection.`);
  });
}

function holds({ rule, onlyIf }: Suspicion, file: IndexedFile, knowledge: Knowledge): boolean {
  // The lazy lists of app widgets share Compose's names, and have no keys.
  if (rule === "lazy-items-without-key") return !usesGlance(file);
  if (!onlyIf) return true;
  const { type } = onlyIf;
  const declared = classOf(type, file, knowledge);
  if (onlyIf.is === "value") {
    const isValueClass = declared?.modifiers.some((word) => ["data", "enum", "sealed", "value"].includes(word));
    return isLibraryValue(type) || isValueClass === true;
  }
  if (!instabilityMatters(knowledge)) return false;
  if (!declared) return isReadOnlyCollection(type) || isMutableCollection(type);
  return varOf(declared) !== undefined || (isViewModel(declared) && !hasStabilityAnnotation(declared));
}

function usesGlance({ facts }: IndexedFile): boolean {
  return [...facts.imports.map(([, path]) => path), ...facts.starImports].some((it) =>
    it.startsWith("androidx.glance"),
  );
}

/** Strong skipping skips and memoizes whatever the types, and a stability file may declare any type stable. */
function instabilityMatters({ strongSkipping, configuresStability }: Knowledge): boolean {
  return strongSkipping === false && !configuresStability;
}

function varOf(declared: Declaration | undefined): string | undefined {
  if (!declared || hasStabilityAnnotation(declared)) return undefined;
  return declared.parameters?.find(({ isVar }) => isVar)?.name;
}

function classOf(type: string, user: IndexedFile, { symbols }: Knowledge): Declaration | undefined {
  const name = baseName(type);
  const classes = symbols.resolve(name, user).filter(({ declaration }) => isType(declaration));
  // The import of a nested class leads to the outer one, which says nothing of it.
  return classes.length === 1 && classes[0]?.declaration.name === name ? classes[0].declaration : undefined;
}
