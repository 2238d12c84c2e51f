// Every check but the tests. With --fix, formats what can be formatted.
import { gradle, run } from "./tools.ts";

const fix = process.argv.includes("--fix");

await run("tsx", ["codegen/main.ts", ...(fix ? [] : ["--check"])]);
await run("biome", ["check", "--error-on-warnings", ...(fix ? ["--write"] : [])]);
await run("tsc", []);
for (const project of ["page", "vscode", "vscode/webview"]) await run("tsc", ["--project", project]);

await run("depcruise", ["src"]);

await gradle(fix ? "ktlintFormat" : "ktlint");
console.log("Generated code, Biome, tsc, the layers and ktlint are clean.");
