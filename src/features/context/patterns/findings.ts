// The rules that need more than one file. They also confirm or reject each file's candidate findings.
import type { CodeFinding } from "../../../schema/results/context.ts";
import {
  type CandidateFinding,
  type Declaration,
  hasStabilityAnnotation,
  type IndexedFile,
  isComposable,
  isType,
} from "../facts.ts";
import type { Symbols } from "../graph/symbols.ts";
import type { Previews } from "../previews.ts";
import type { BuildFacts } from "../project/build-files.ts";
import { baseName, isLibraryValue, isMutableCollection, isReadOnlyCollection } from "./types.ts";
import { viewModelNeed } from "./view-models.ts";

export interface ProjectFacts extends Pick<BuildFacts, "strongSkipping" | "configuresStability"> {
  symbols: Symbols;
  previews: Previews;
}

export function findingsIn(file: IndexedFile, projectFacts: ProjectFacts): CodeFinding[] {
  const found = file.facts.declarations.flatMap((declaration): CandidateFinding[] => {
    // How often a preview recomposes is of no interest.
    if (projectFacts.previews.has(file, declaration)) return neededViewModel(declaration, file, projectFacts);
    const suspicions = (declaration.suspicions ?? []).filter((it) => isConfirmed(it, file, projectFacts));
    return [...unstableParameters(declaration, file, projectFacts), ...suspicions];
  });
  return found.map(({ rule, line, message }) => ({ rule, file: file.path, line, message }));
}

export function isViewModel({ supertypes = [] }: Declaration): boolean {
  return supertypes.some((name) => name.endsWith("ViewModel"));
}

function neededViewModel(declaration: Declaration, file: IndexedFile, { symbols }: ProjectFacts): CandidateFinding[] {
  const chain = viewModelNeed({ file, declaration }, symbols);
  if (!chain) return [];
  const message = `${chain.join(" > ")}() needs a ViewModel. Preview a composable that takes the state instead.`;
  return [{ rule: "preview-needs-view-model", line: declaration.line, message }];
}

function unstableParameters(
  declaration: Declaration,
  file: IndexedFile,
  projectFacts: ProjectFacts,
): CandidateFinding[] {
  const { parameters = [], returnsValue, modifiers, annotations } = declaration;
  const neverSkips = returnsValue || modifiers.includes("inline") || annotations.includes("NonRestartableComposable");
  if (!isComposable(declaration) || neverSkips) return [];
  return parameters.flatMap(({ name, type, line }): CandidateFinding[] => {
    const found = (message: string): CandidateFinding[] => [{ rule: "unstable-parameter", line, message }];
    const variable = varOf(classOf(type, file, projectFacts));
    if (variable) {
      return found(`${name}: ${type} has var ${variable}, whose changes Compose does not see. Make it a val.`);
    }
    if (isMutableCollection(type)) {
      return found(`${name}: ${type} can change in place, which Compose does not see. Pass an immutable value.`);
    }
    if (!isReadOnlyCollection(type) || !instabilityMatters(projectFacts)) return [];
    return found(`${name}: ${type} keeps ${declaration.name} from skipping. Use an immutable collection.`);
  });
}

function isConfirmed({ rule, onlyIf }: CandidateFinding, file: IndexedFile, projectFacts: ProjectFacts): boolean {
  // The lazy lists of app widgets share Compose's names, and have no keys.
  if (rule === "lazy-items-without-key") return !usesGlance(file);
  if (!onlyIf) return true;
  const { type } = onlyIf;
  const declared = classOf(type, file, projectFacts);
  if (onlyIf.is === "value") {
    const isValueClass = declared?.modifiers.some((word) => ["data", "enum", "sealed", "value"].includes(word));
    return isLibraryValue(type) || isValueClass === true;
  }
  if (!instabilityMatters(projectFacts)) return false;
  if (!declared) return isReadOnlyCollection(type) || isMutableCollection(type);
  return varOf(declared) !== undefined || (isViewModel(declared) && !hasStabilityAnnotation(declared));
}

function usesGlance({ facts }: IndexedFile): boolean {
  return [...facts.imports.map(([, path]) => path), ...facts.starImports].some((it) =>
    it.startsWith("androidx.glance"),
  );
}

/** Strong skipping skips and memoizes whatever the types, and a stability file may declare any type stable. */
function instabilityMatters({ strongSkipping, configuresStability }: ProjectFacts): boolean {
  return strongSkipping === false && !configuresStability;
}

function varOf(declared: Declaration | undefined): string | undefined {
  if (!declared || hasStabilityAnnotation(declared)) return undefined;
  return declared.parameters?.find(({ isVar }) => isVar)?.name;
}

function classOf(type: string, user: IndexedFile, { symbols }: ProjectFacts): Declaration | undefined {
  const name = baseName(type);
  const classes = symbols.resolve(name, user).filter(({ declaration }) => isType(declaration));
  // The import of a nested class leads to the outer one, which says nothing of it.
  return classes.length === 1 && classes[0]?.declaration.name === name ? classes[0].declaration : undefined;
}
