import type { Token } from "../../../lib/kotlin/lexer.ts";
import { MAX_NESTING } from "../../../lib/kotlin/skip.ts";
import type { Evaluator } from "./constants/evaluator.ts";
import { isInteger, shortestFloat } from "./constants/value.ts";
import { isEnumEntry, OPTION_PARAMETERS, type OptionParameter } from "./library/options.ts";
import { type Resolver, simpleNameOf, type Target } from "./resolver.ts";
import { parseArguments } from "./syntax/annotations.ts";
import { Cursor } from "./syntax/cursor.ts";
import { parseParameters } from "./syntax/parameters.ts";
import { type Annotation, qualify, type Scope } from "./syntax/tree.ts";

const ARRAY_FUNCTION = /^(array|(int|long|float)Array)Of$|^emptyArray$/;

/** Works out the arguments of one option annotation, in the form that the class scan reports. */
export class OptionReader {
  /** The arguments that were left out, since only the compiler knows their values. */
  readonly unresolved: string[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly resolver: Resolver,
    private readonly evaluator: Evaluator,
  ) {}

  readArguments(annotation: Annotation, nesting = 0): Record<string, unknown> {
    const parameters = this.parametersOf(annotation);
    const values = new Map<string, unknown>();
    let position = 0;
    for (const argument of parseArguments(annotation)) {
      const parameter = argument.name ? parameters.find(({ name }) => name === argument.name) : parameters[position];
      if (!parameter?.isVararg) position++;
      const name = argument.name ?? parameter?.name ?? `argument ${position}`;
      const value = this.readValue(argument.value, name, nesting);
      if (value === undefined) this.unresolved.push(name);
      else values.set(name, parameter?.isVararg ? [values.get(name) ?? [], value].flat() : value);
    }
    return Object.fromEntries(values);
  }

  /** The default values of an annotation class that the project declares. */
  readDefaults(annotation: Annotation): Record<string, unknown> {
    const { definition } = this.resolver.resolve(annotation.name, this.scope);
    if (!definition) return {};
    const reader = new OptionReader(definition.scope, this.resolver, this.evaluator);
    const defaults = this.parametersOf(annotation).flatMap(({ name, defaultValue }) =>
      defaultValue ? [[name, reader.readValue(defaultValue, name, 0)] as const] : [],
    );
    this.unresolved.push(...defaults.filter(([, value]) => value === undefined).map(([name]) => name));
    return Object.fromEntries(defaults.filter(([, value]) => value !== undefined));
  }

  private parametersOf({ name }: Annotation): OptionParameter[] {
    const target = this.resolver.resolve(name, this.scope);
    const declared = target.definition?.kind === "class" ? target.definition.parameterList : undefined;
    return declared ? parseParameters(declared) : (OPTION_PARAMETERS.get(simpleNameOf(target)) ?? []);
  }

  private readValue(tokens: Token[], parameter: string, nesting: number): unknown {
    if (nesting > MAX_NESTING) return undefined;
    const constant = this.evaluator.evaluate(tokens, this.scope);
    if (constant?.type === "Float") return shortestFloat(constant.value);
    if (constant) return isInteger(constant) ? Number(constant.value) : constant.value;

    const cursor = new Cursor(tokens);
    // A spread array gives a vararg the same values as the array itself.
    cursor.accept("*");
    const name = cursor.takeDottedName();
    if (cursor.accept("::")) return jvmNameOf(this.resolver.resolve(name, this.scope), this.scope);
    cursor.skipTypeArguments();
    const argumentList = cursor.take(name.length === 0 ? "[]" : "()");
    if (!cursor.atEnd() || (name.length === 0 && !argumentList)) return undefined;
    if (!argumentList) {
      const entry = simpleNameOf(this.resolver.resolve(name, this.scope));
      return isEnumEntry(parameter, entry) ? entry : undefined;
    }

    const call = { name, argumentList };
    const isArray = name.length === 0 || ARRAY_FUNCTION.test(name.join("."));
    if (!isArray) return this.readArguments(call, nesting + 1);
    const items = parseArguments(call).map(({ value }) => this.readValue(value, parameter, nesting + 1));
    return items.includes(undefined) ? undefined : items.flat();
  }
}

/** Outside the project's sources, only a capital letter tells a class from a package. */
function jvmNameOf({ qualifiedName, definition }: Target, usageScope: Scope): string {
  if (definition) {
    const { file, owners } = definition.scope;
    return qualify(file.packageName, [...owners, definition.name].join("$"));
  }
  if (qualifiedName === "Unit") return "kotlin.Unit";
  const nested = qualifiedName.replace(/(?<=(?:^|\.)\p{Lu}[^.]*)\./gu, "$");
  return nested.includes(".") ? nested : qualify(usageScope.file.packageName, nested);
}
