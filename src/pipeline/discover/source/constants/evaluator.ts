import { type Token, tokenize, tokensWithin } from "../../../../lib/kotlin/lexer.ts";
import { MAX_NESTING } from "../../../../lib/kotlin/skip.ts";
import { LIBRARY_CONSTANTS } from "../library/constants.ts";
import type { Resolver } from "../resolver.ts";
import { Cursor } from "../syntax/cursor.ts";
import type { ConstantDefinition, Scope } from "../syntax/tree.ts";
import { characterLiteral, numberLiteral, stringLiteral } from "./literals.ts";
import { applyBinary, applyUnary, convert } from "./operators.ts";
import { integer, string, type Value } from "./value.ts";

/** A higher number binds more tightly. Named infix functions all rank alike. */
const PRECEDENCE: ReadonlyMap<string, number> = new Map([
  ...["and", "or", "xor", "shl", "shr", "ushr"].map((name): [string, number] => [name, 1]),
  ["+", 2],
  ["-", 2],
  ["*", 3],
  ["/", 3],
  ["%", 3],
]);
const UNARY_OPERATORS = new Set(["-", "+", "!"]);

/** Evaluates constant expressions as the compiler does. It returns undefined for anything that it cannot be sure of. */
export class Evaluator {
  private readonly resolver: Resolver;
  private readonly constants = new Map<ConstantDefinition, Value | undefined>();
  private nesting = 0;

  constructor(resolver: Resolver) {
    this.resolver = resolver;
  }

  evaluate(tokens: Token[], scope: Scope): Value | undefined {
    if (this.nesting > MAX_NESTING) return undefined;
    const cursor = new Cursor(tokens);
    this.nesting++;
    const value = this.readBinary(cursor, scope, 1);
    this.nesting--;
    return cursor.atEnd() ? value : undefined;
  }

  private readBinary(cursor: Cursor, scope: Scope, lowestPrecedence: number): Value | undefined {
    let left = this.readUnary(cursor, scope);
    while (left) {
      const operator = cursor.spelling();
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < lowestPrecedence) break;
      cursor.skip();
      const right = this.readBinary(cursor, scope, precedence + 1);
      left = right && applyBinary(operator, left, right);
    }
    return left;
  }

  private readUnary(cursor: Cursor, scope: Scope): Value | undefined {
    const operators: string[] = [];
    while (UNARY_OPERATORS.has(cursor.spelling())) {
      operators.push(cursor.spelling());
      cursor.skip();
    }
    let value = this.readOperand(cursor, scope);
    while (value && cursor.accept(".")) {
      const method = cursor.takeName() ?? "";
      const argumentList = cursor.take("()");
      value = argumentList && tokensWithin(argumentList).length === 0 ? convert(method, value) : undefined;
    }
    for (const operator of operators.reverse()) value = value && applyUnary(operator, value);
    return value;
  }

  private readOperand(cursor: Cursor, scope: Scope): Value | undefined {
    if (cursor.accept("true")) return { type: "Boolean", value: true };
    if (cursor.accept("false")) return { type: "Boolean", value: false };
    if (cursor.atName()) return this.readReference(cursor, scope);
    const token = cursor.peek();
    cursor.skip();
    switch (token?.kind) {
      case "number":
        return numberLiteral(token.text);
      case "character":
        return characterLiteral(token.text);
      case "string":
        return stringLiteral(token.text, (code) => this.evaluate(tokenize(code), scope));
      case "()":
        return this.evaluate(tokensWithin(token), scope);
      default:
        return undefined;
    }
  }

  private readReference(cursor: Cursor, scope: Scope): Value | undefined {
    const name = cursor.takeDottedName();
    if (name.length > 1 && cursor.peek()?.kind === "()") {
      // The last segment is a call, as in `WIDTH.toFloat()`: hand it and its dot back.
      name.pop();
      cursor.index -= 2;
    }
    const { qualifiedName, definition } = this.resolver.resolve(name, scope);
    if (definition?.kind === "constant") return this.valueOfConstant(definition);
    const value = LIBRARY_CONSTANTS.get(qualifiedName);
    if (value === undefined) return undefined;
    return typeof value === "string" ? string(value) : integer("Int", BigInt(value));
  }

  private valueOfConstant(constant: ConstantDefinition): Value | undefined {
    if (this.constants.has(constant)) return this.constants.get(constant);
    // Stored as unknown during evaluation, so that a constant that refers to itself ends the recursion.
    this.constants.set(constant, undefined);
    const written = this.evaluate(constant.initializer, constant.scope);
    const value = written && constant.declaredType === "Long" ? convert("toLong", written) : written;
    this.constants.set(constant, value);
    return value;
  }
}
