// Writes the generated files. With --check it writes nothing and fails if one is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { generate } from "./generate.ts";

const root = join(import.meta.dirname, "..");
const checkOnly = process.argv.includes("--check");

for (const [path, text] of generate(root)) {
  const file = join(root, path);
  if (existsSync(file) && readFileSync(file, "utf8") === text) continue;
  if (checkOnly) {
    console.error(`${path} is stale. Run: npm run codegen`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    console.log(`Wrote ${path}`);
  }
}
