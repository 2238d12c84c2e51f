import type { PreviewParams } from "../../../schema/wire/declaration.ts";
import type { Evaluator } from "./constants/evaluator.ts";
import { isInteger, shortestFloat, type Value } from "./constants/value.ts";
import type { PreviewAnnotation, PreviewParameter } from "./library/annotations.ts";
import { parseArguments } from "./syntax/annotations.ts";
import type { Annotation, Scope } from "./syntax/tree.ts";
import type { SourceAnnotation } from "./types.ts";

/** Each reader returns undefined for a value that the compiler would reject for that parameter. */
const READERS: { [Name in PreviewParameter]: (value: Value) => PreviewParams[Name] } = {
  name: asString,
  group: asString,
  apiLevel: asInt,
  widthDp: asInt,
  heightDp: asInt,
  locale: asString,
  fontScale: asFloat,
  showSystemUi: asBoolean,
  showBackground: asBoolean,
  backgroundColor: asLong,
  uiMode: asInt,
  device: asString,
  wallpaper: asInt,
};

/** Works out the arguments of one `@Preview`. */
export function readPreview(
  annotation: Annotation,
  { parameters, sourceOnly, toolkit }: PreviewAnnotation,
  scope: Scope,
  evaluator: Evaluator,
): SourceAnnotation {
  const preview: SourceAnnotation = { params: toolkit ? { toolkit } : {}, unresolved: [], sourceOnly };
  parseArguments(annotation).forEach((argument, position) => {
    const name = argument.name ?? parameters[position];
    if (name === undefined) return;
    const parameter = parameters.find((candidate) => candidate === name);
    const value = evaluator.evaluate(argument.value, scope);
    if (!parameter || !value || !assign(preview.params, parameter, value)) preview.unresolved.push(name);
  });
  return preview;
}

function assign<Name extends PreviewParameter>(params: PreviewParams, name: Name, value: Value): boolean {
  const converted = READERS[name](value);
  if (converted !== undefined) params[name] = converted;
  return converted !== undefined;
}

function asString(value: Value): string | undefined {
  return value.type === "String" ? value.value : undefined;
}

function asBoolean(value: Value): boolean | undefined {
  return value.type === "Boolean" ? value.value : undefined;
}

function asInt(value: Value): number | undefined {
  return value.type === "Int" ? Number(value.value) : undefined;
}

function asLong(value: Value): number | undefined {
  const number = isInteger(value) ? Number(value.value) : undefined;
  return Number.isSafeInteger(number) ? number : undefined;
}

function asFloat(value: Value): number | undefined {
  return value.type === "Float" ? shortestFloat(value.value) : undefined;
}
