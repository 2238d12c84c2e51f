import type { Declaration, Parameter } from "../../../schema/wire/declaration.ts";
import { PARAMETER_ANNOTATIONS } from "./library/annotations.ts";
import { type Resolver, simpleNameOf } from "./resolver.ts";
import { parseArguments } from "./syntax/annotations.ts";
import { Cursor } from "./syntax/cursor.ts";
import { parseParameters, type WrittenParameter } from "./syntax/parameters.ts";
import type { AnnotatedFunction, KotlinFile, Scope } from "./syntax/tree.ts";

export function describeFunction({ name, scope, parameterList }: AnnotatedFunction, resolver: Resolver): Declaration {
  const { path, packageName } = scope.file;
  return {
    packageName,
    fileName: path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1),
    owners: [...scope.owners],
    name,
    parameters: parseParameters(parameterList).map((written) => describeParameter(written, scope, resolver)),
  };
}

function describeParameter(written: WrittenParameter, scope: Scope, resolver: Resolver): Parameter {
  const parameter: Parameter = { name: written.name, type: simpleTypeName(written.type, scope.file) };
  const provider = findProvider(written, scope, resolver);
  if (provider !== undefined) parameter.provider = provider;
  return parameter;
}

/** Import aliases are resolved but type aliases are not, since only type aliases are recorded in a class file. */
function simpleTypeName(type: WrittenParameter["type"], file: KotlinFile): string {
  if (type === "function") return "Function";
  const written = type.at(-1) ?? "";
  const imported = type.length === 1 ? file.imports.get(written)?.[0] : undefined;
  return imported?.split(".").at(-1) ?? written;
}

function findProvider({ annotations }: WrittenParameter, scope: Scope, resolver: Resolver): string | undefined {
  const annotation = annotations.find(({ name }) =>
    PARAMETER_ANNOTATIONS.has(resolver.resolve(name, scope).qualifiedName),
  );
  if (!annotation) return undefined;
  const argument = parseArguments(annotation).find(({ name }) => name === undefined || name === "provider");
  const cursor = new Cursor(argument?.value ?? []);
  const className = cursor.takeDottedName();
  if (className.length === 0 || !cursor.accept("::")) return undefined;
  return simpleNameOf(resolver.resolve(className, scope));
}
