import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { generate } from "../../../codegen/generate.ts";
import { folderWith, REPOSITORY } from "../support/folders.ts";

/** The generated files by name, each on one line. */
let generated: Record<string, string>;

function commandFile(name: string, comment: string): string {
  return `import type { SharedOptions } from "../schema/options/shared.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import type { CommandResult } from "../schema/results/results.ts";
export interface ${name}Options extends SharedOptions {
  /** How deep to ${name}. */
  ${name.toLowerCase()}Depth?: number;
}
export interface ${name}Result extends CommandResult {}
/**
 * ${comment}
 */
export default async function run(options: ${name}Options): Promise<Outcome<${name}Result>> {}
`;
}

// One run for all the edits, since each loads the TypeScript compiler's libraries.
beforeAll(() => {
  const root = folderWith();
  for (const folder of ["src", "templates"]) {
    cpSync(join(REPOSITORY, folder), join(root, folder), { recursive: true });
  }
  const addTo = (file: string, name: string, members: string): void => {
    const path = join(root, "src", file);
    const opening = new RegExp(`export interface ${name} [^{]*\\{`);
    writeFileSync(
      path,
      readFileSync(path, "utf8").replace(opening, (line) => `${line}\n${members}\n`),
    );
  };

  appendFileSync(
    join(root, "src/schema/wire/render.ts"),
    "/** A probe. */\nexport interface Probe { depth: number;\n/** @kotlin Long */\nseed?: number; tags: string[] }\n",
  );
  addTo("schema/wire/render.ts", "RenderRequest", "probes?: Probe[];");
  addTo("schema/wire/model.ts", "TargetModel", "probeFlags: Record<string, boolean>;");
  addTo("schema/options/render.ts", "RenderOptions", '/**\n * Costs $5 a "go".\n * @gradle\n */\nprobeName?: string;');
  addTo("schema/options/render.ts", "RenderOptions", "/** Not for Gradle. */\nprobeQuiet?: boolean;");
  addTo("schema/options/render.ts", "RenderOptions", "/**\n * Twice.\n * @gradle\n */\nprobeTwice?: boolean;");
  addTo("schema/settings/settings.ts", "Settings", "/**\n * How often.\n * @integer\n */\nprobeCount?: number;");
  addTo(
    "schema/settings/settings.ts",
    "Tolerance",
    "/**\n * How far.\n * @minimum 2\n * @maximum 7\n */\nprobeReach?: number;",
  );
  const insert = (file: string, before: string, text: string): void => {
    const path = join(root, "src", file);
    writeFileSync(path, readFileSync(path, "utf8").replace(before, `${text}\n${before}`));
  };
  writeFileSync(
    join(root, "src/commands/probe.ts"),
    commandFile("Probe", "Probe it.\n * @gradle --deep\n * @alias poke"),
  );
  writeFileSync(join(root, "src/commands/peek.ts"), commandFile("Peek", "Peek at it.\n * @renders\n * @apiOnly"));
  insert("commands/index.ts", "list:", 'probe: () => import("./probe.ts"), peek: () => import("./peek.ts"),');
  insert("features/a11y/rules.ts", "import { contrast }", 'import { tinyText } from "./rules/tiny-text.ts";');
  appendFileSync(join(root, "templates/tasks.kt.hbs"), "// From the template.\n");

  const files = [...generate(root)].map(([path, text]) => [basename(path), text.replace(/\s+/g, " ")]);
  generated = Object.fromEntries(files);
});

test.each([
  [
    "a wire type",
    "Protocol.kt",
    "/** A probe. */ data class Probe( val depth: Int, val seed: Long? = null, val tags: List<String>, )",
  ],
  ["a wire field", "Protocol.kt", "data class RenderRequest( val probes: List<Probe>? = null,"],
  ["a model field", "Model.kt", "data class TargetModel( val probeFlags: Map<String, Boolean>,"],
  [
    "an option",
    "Tasks.kt",
    String.raw`@get:Input @get:Optional @get:Option(option = "probe-name", description = "Costs \$5 a \"go\".") abstract val probeName: Property<String>`,
  ],
  ["an option's value", "Tasks.kt", 'probeName.orNull?.let { add("--probe-name=$it") }'],
  ["a boolean option", "Tasks.kt", 'if (probeTwice.getOrElse(false)) add("--probe-twice")'],
  ["an option", "commands.ts", '"probe-name": {"type":"string"'],
  ["an option", "cli.md", "--probe-name"],
  ["a command", "Tasks.kt", 'register("composeproofProbe", ProbeTask::class.java)'],
  ["a command's fixed flag", "Tasks.kt", 'add("--deep")'],
  ["a command", "cli.md", "Probe it."],
  ["a command's own option", "cli.md", "--probe-depth"],
  ["a command's alias", "commands.ts", '"poke"'],
  [
    "a command",
    "methods.ts",
    "/** Probe it. */ probe(options?: ProbeOptions, call?: CallOptions): Promise<Document<ProbeResult>>;",
  ],
  ["a command's type", "methods.ts", 'import type { ProbeResult } from "../../commands/probe.ts";'],
  ["a rule", "rule-names.ts", '"tiny-text" |'],
  ["a rule", "composeproof.schema.json", '"tiny-text"'],
  ["a setting", "ComposeProofExtension.kt", "/** How often. */ abstract val probeCount: Property<Int>"],
  ["a setting's value", "ComposeProofExtension.kt", 'probeCount.orNull?.let { put("probeCount", it) }'],
  ["a setting", "composeproof.schema.json", '"probeCount": { "description": "How often.", "type": "integer"'],
  ["a setting", "settings.md", "probeCount"],
  ["a nested setting", "composeproof.schema.json", '"How far.", "type": "number", "minimum": 2, "maximum": 7'],
  ["a nested setting", "settings.md", "| `probeReach` | number, 2 to 7 | How far. |"],
  ["a template's text", "Tasks.kt", "// From the template."],
])("%s that is added shows up in %s", (_, file, text) => {
  expect(generated[file]).toContain(text);
});

test("an option reaches only its own command's task, and only when it is marked for Gradle", () => {
  const tasks = generated["Tasks.kt"]?.split("abstract class ") ?? [];
  expect(tasks.filter((task) => task.includes("probeName")).map((task) => task.split(" ")[0])).toEqual(["RenderTask"]);
  expect(generated["commands.ts"]).toContain('"probe-quiet"');
  expect(generated["Tasks.kt"]).not.toContain("probeQuiet");
});

test("a command that is only for the API has a method, and no line in the manual and no task", () => {
  expect(generated["methods.ts"]).toContain("peek(options?: PeekOptions");
  expect(generated["commands.ts"]).toMatch(/name: "peek", renders: true/);
  expect(generated["commands.ts"]).toMatch(/name: "probe", renders: false/);
  expect(generated["cli.md"]).not.toMatch(/peek/i);
  expect(generated["Tasks.kt"]).not.toMatch(/peek/i);
});

test("only the files in the rules' folder name a rule", () => {
  expect(generated["rule-names.ts"]?.match(/(?<=")[a-z-]+(?=")/g)).not.toContain("scene");
});
