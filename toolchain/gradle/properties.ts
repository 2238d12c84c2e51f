import { readFileSync } from "node:fs";

/** One value of our own .properties files, which escape nothing but colons and have no continued lines. */
export function readProperty(file: string, name: string): string {
  const lines = readFileSync(file, "utf8").split(/\r?\n/);
  const line = lines.find((it) => it.startsWith(`${name}=`));
  if (!line) throw new Error(`${file} does not set ${name}.`);
  return line.slice(name.length + 1).replaceAll("\\:", ":");
}
