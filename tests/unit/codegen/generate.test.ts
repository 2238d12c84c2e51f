import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { generate } from "../../../codegen/generate.ts";
import { folderWith, REPOSITORY } from "../support/folders.ts";

/** The generated files by name, each on one line. */
let generated: Record<string, string>;

// One run for all the edits, since each loads the TypeScript compiler's libraries.
beforeAll(() => {
  const root = folderWith();
  for (const folder of ["src/schema", "templates"]) {
    cpSync(join(REPOSITORY, folder), join(root, folder), { recursive: true });
  }
  const addTo = (file: string, name: string, members: string): void => {
    const path = join(root, "src/schema", file);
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
  addTo("wire/render.ts", "RenderRequest", "probes?: Probe[];");
  addTo("wire/model.ts", "TargetModel", "probeFlags: Record<string, boolean>;");
  addTo("options/render.ts", "RenderOptions", '/**\n * Costs $5 a "go".\n * @gradle\n */\nprobeName?: string;');
  addTo("options/render.ts", "RenderOptions", "/** Not for Gradle. */\nprobeQuiet?: boolean;");
  addTo("options/render.ts", "RenderOptions", "/**\n * Twice.\n * @gradle\n */\nprobeTwice?: boolean;");
  addTo("options/commands.ts", "Commands", "/**\n * Probe it.\n * @gradle --deep\n */\nprobe: SharedOptions;");
  addTo("settings/settings.ts", "Settings", "/**\n * How often.\n * @integer\n */\nprobeCount?: number;");
  addTo(
    "settings/settings.ts",
    "Tolerance",
    "/**\n * How far.\n * @minimum 2\n * @maximum 7\n */\nprobeReach?: number;",
  );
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
