import type { Node } from "jsonc-parser";

/**
 * The text with a new first property in `object`. It only adds characters, whereas the `modify` of jsonc-parser
 * formats the neighbouring lines again.
 */
export function insertProperty(text: string, object: Node, key: string, value: unknown): string {
  const eol = text.includes("\r\n") ? "\r\n" : "\n";
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const lineStart = text.lastIndexOf("\n", object.offset) + 1;
  const outer = /^[ \t]*/.exec(text.slice(lineStart))?.[0] ?? "";
  const lines = `${JSON.stringify(key)}: ${JSON.stringify(value, undefined, step)}`.split("\n");
  const property = lines.map((line) => eol + outer + step + line).join("");

  const afterBrace = object.offset + 1;
  // A comment beside the brace stays there.
  const restOfLine = /^[ \t]*(\/\/.*)?(?=[\r\n])/.exec(text.slice(afterBrace))?.[0];
  const at = afterBrace + (restOfLine?.length ?? 0);
  const isEmpty = object.children?.length === 0;
  const lineBreak = restOfLine === undefined ? eol + outer + (isEmpty ? "" : step) : "";
  return `${text.slice(0, at)}${property}${isEmpty ? "" : ","}${lineBreak}${text.slice(at)}`;
}
