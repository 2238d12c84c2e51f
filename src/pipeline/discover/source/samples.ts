// Finds samples without type information. A property is left out only if its text shows that it cannot be a sample.
import { capitalize, compareText } from "../../../lib/text.ts";
import { type Resolver, simpleNameOf, type Target } from "./resolver.ts";
import { parseParameters } from "./syntax/parameters.ts";
import type { AnnotatedFunction, ClassDefinition, Property } from "./syntax/tree.ts";

const NUMBER = ["Number", "Comparable"];
const COLLECTION = ["Collection", "Iterable"];

/** What a value of a built-in type can be passed as, besides that type and `Any`. */
const SUPERTYPES = new Map([
  ["String", ["CharSequence", "Comparable"]],
  ["Char", ["Comparable"]],
  ["Boolean", ["Comparable"]],
  ["Int", NUMBER],
  ["Long", NUMBER],
  ["Float", NUMBER],
  ["Double", NUMBER],
  ["List", COLLECTION],
  ["Set", COLLECTION],
  ["Map", []],
]);

/** The names of the samples for a function's first parameter. Undefined when their object is not in the sources. */
export function findSamples(className: string, preview: AnnotatedFunction, resolver: Resolver): string[] | undefined {
  const { definition, qualifiedName } = resolver.resolve(className.split(/[.$]/), preview.scope);
  const [parameter] = parseParameters(preview.parameterList);
  if (definition?.kind !== "class" || !parameter) return undefined;

  const { definitions, properties } = definition.scope.file;
  const companion = definitions.find(
    ({ scope, modifiers }) => scope.qualifiedName === qualifiedName && modifiers.includes("companion"),
  );
  if (!definition.isObject && !companion) return undefined;
  const holder = companion ? `${qualifiedName}.${companion.name}` : qualifiedName;
  const wanted = parameter.type === "function" ? undefined : resolver.resolve(parameter.type, preview.scope);
  return properties
    .filter(({ scope, modifiers }) => scope.qualifiedName === holder && !modifiers.includes("private"))
    .filter((property) => mayFit(property, wanted, resolver))
    .map(({ name }) => name)
    .sort(compareText);
}

function mayFit({ typeHint, scope }: Property, wanted: Target | undefined, resolver: Resolver): boolean {
  if (typeHint.length === 0 || (wanted && simpleNameOf(wanted) === "Any")) return true;
  const hinted = resolver.resolve(typeHint, scope);
  const owner = resolver.resolve(typeHint.slice(0, -1), scope);
  const actual = owner.definition?.modifiers.includes("enum") && !hinted.definition ? owner : hinted;
  if (actual.qualifiedName === wanted?.qualifiedName) return true;

  const wantedName = wanted ? simpleNameOf(wanted) : "Function";
  if (actual.definition?.kind === "class") return mayExtend(actual.definition, wantedName, resolver, new Set());
  const builtIn = capitalize(actual.qualifiedName.replace(/^(empty|build)|Of$/, ""));
  return builtIn === wantedName || (SUPERTYPES.get(builtIn)?.includes(wantedName) ?? true);
}

function mayExtend(type: ClassDefinition, name: string, resolver: Resolver, seen: Set<ClassDefinition>): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  return type.headerNames.some((written) => {
    const target = resolver.resolve(written, type.scope);
    const { definition } = target;
    return (
      simpleNameOf(target) === name || (definition?.kind === "class" && mayExtend(definition, name, resolver, seen))
    );
  });
}
