import { readIfPresent } from "./files.ts";

const ENTRY = /^\s*([^\s=:]+)\s*[=:]\s*(.*)$/;
const ESCAPE = /\\u([\da-fA-F]{4})|\\(.)/g;

/** A one-line value of a Java properties file, such as a path that Android Studio wrote. */
export function readJavaProperty(file: string, name: string): string | undefined {
  const lines = readIfPresent(file)?.toString().split(/\r?\n/) ?? [];
  const value = lines.map((line) => ENTRY.exec(line)).findLast((entry) => entry?.[1] === name)?.[2];
  const unescaped = value?.trim().replace(ESCAPE, (_, code: string | undefined, character: string) => {
    return code === undefined ? character : String.fromCharCode(Number.parseInt(code, 16));
  });
  return unescaped || undefined;
}
