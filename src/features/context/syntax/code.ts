// The tree-sitter tree of one declaration, copied into plain lists. Each step through the tree crosses into wasm.
import type { Node, Parser } from "web-tree-sitter";

export interface Span {
  start: number;
  end: number;
}

export interface Name {
  text: string;
  start: number;
  /** A `label` is a name being declared or assigned, or that of an argument. */
  role: "plain" | "dotted" | "label";
}

export interface CallSite extends Span {
  name: string;
  isDotted: boolean;
  line: number;
  args: Argument[];
  trailingLambda: Span | undefined;
}

export interface Argument extends Span {
  name: string | undefined;
  text: string;
}

export interface Code {
  text: string;
  /** What is inferred from a tree with errors in it cannot be trusted. */
  hasErrors: boolean;
  names: Name[];
  calls: CallSite[];
  lambdas: Span[];
  branches: Span[];
  /** The variables and lambda parameters that it declares, each with the text that follows on its line. */
  locals: Map<string, string>;
}

const LAMBDAS = ["lambda_literal", "anonymous_function", "object_literal", "function_declaration"];
const BRANCHES = ["if_expression", "when_expression", "try_expression", "for_statement", "binary_expression"];
const STRINGS = ["string_literal", "multiline_string_literal"];
const WANTED = ["identifier", "call_expression", "variable_declaration", ...LAMBDAS, ...BRANCHES, ...STRINGS];
const SIMPLE_TEMPLATE = /(?<!\\)\$([\p{L}_][\p{L}\p{N}_]*)/gu;
const AFTER_LABEL = /:(?!:)|\s*=(?!=)/y;
const BEFORE_LAMBDA = /\s*(\w+@\s*)?\{/y;
const ARGUMENT_NAME = /^([\p{L}\p{N}_]+)\s*=(?!=)\s*/u;

/** `text` starts at the declaration's keyword, on `firstLine` of its file. */
export function parseCode(parser: Parser, text: string, firstLine: number): Code {
  const tree = parser.parse(`${text}\n`);
  const code: Code = { text, hasErrors: true, names: [], calls: [], lambdas: [], branches: [], locals: new Map() };
  if (!tree) return code;
  try {
    code.hasErrors = tree.rootNode.hasError;
    for (const node of tree.rootNode.descendantsOfType(WANTED)) collect(node, code, firstLine);
    return code;
  } finally {
    tree.delete();
  }
}

export function contains({ start, end }: Span, position: number): boolean {
  return start <= position && position < end;
}

/** The variables and functions that are read in a part of the code. */
export function readsIn({ names }: Code, span: Span): string[] {
  return names.filter(({ role, start }) => role === "plain" && contains(span, start)).map(({ text }) => text);
}

function collect(node: Node, code: Code, firstLine: number): void {
  const { type, startIndex: start, endIndex: end } = node;
  const { text } = code;
  if (type === "identifier") {
    code.names.push({ text: unquoted(text.slice(start, end)), start, role: roleOf(text, start, end) });
  } else if (type === "call_expression") {
    const call = readCall(node, text, firstLine);
    if (call) code.calls.push(call);
  } else if (type === "variable_declaration") {
    const lineEnd = text.indexOf("\n", end);
    code.locals.set(unquoted(node.firstNamedChild?.text ?? ""), text.slice(end, lineEnd < 0 ? undefined : lineEnd));
  } else if (STRINGS.includes(type)) {
    // The grammar leaves `$name` as part of the string.
    for (const match of text.slice(start, end).matchAll(SIMPLE_TEMPLATE)) {
      code.names.push({ text: match[1] ?? "", start: start + match.index, role: "plain" });
    }
  } else if (start > 0) {
    (LAMBDAS.includes(type) ? code.lambdas : code.branches).push({ start, end });
  }
}

function roleOf(text: string, start: number, end: number): Name["role"] {
  const followsDot = text[start - 1] === "." && text[start - 2] !== ".";
  const isBoundReference = text.startsWith("::", start - 2) && /[\w)]/.test(text.charAt(start - 3));
  if (followsDot || isBoundReference) return "dotted";
  AFTER_LABEL.lastIndex = end;
  // In `val a: Type = b` the name before the sign is a type.
  return AFTER_LABEL.test(text) && text.slice(start - 2, start) !== ": " ? "label" : "plain";
}

/** The grammar reads `f(a) { b }` as a call of the call `f(a)`. Only the inner one has a name. */
function readCall(node: Node, text: string, firstLine: number): CallSite | undefined {
  const [callee, ...rest] = node.namedChildren;
  const isDotted = callee?.type === "navigation_expression";
  const name = isDotted ? callee.lastNamedChild : callee;
  if (name?.type !== "identifier") return undefined;

  const isLambda = (child: Node | null): boolean => child?.type === "annotated_lambda";
  // Finding a sibling walks down from the root, so the cheaper text check comes first.
  BEFORE_LAMBDA.lastIndex = node.endIndex;
  const lambda = rest.find(isLambda) ?? (BEFORE_LAMBDA.test(text) ? [node.nextSibling].find(isLambda) : undefined);
  const list = rest.find(({ type }) => type === "value_arguments");
  const args = list?.namedChildren.filter(({ type }) => type === "value_argument") ?? [];
  return {
    name: unquoted(text.slice(name.startIndex, name.endIndex)),
    isDotted,
    line: firstLine + name.startPosition.row,
    start: name.startIndex,
    end: (lambda ?? node).endIndex,
    args: args.map((argument) => readArgument(argument, text)),
    trailingLambda: lambda ? { start: lambda.startIndex, end: lambda.endIndex } : undefined,
  };
}

function readArgument({ startIndex, endIndex: end }: Node, text: string): Argument {
  const [label = "", name] = ARGUMENT_NAME.exec(text.slice(startIndex, end)) ?? [];
  const start = startIndex + label.length;
  return { name, start, end, text: text.slice(start, end) };
}

function unquoted(name: string): string {
  return name.startsWith("`") ? name.slice(1, -1) : name;
}
