import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Handlebars from "handlebars";
import { readCommandModules } from "./command-modules.ts";
import { commandsView } from "./commands.ts";
import { newProject, type Shape, shapesIn } from "./declarations.ts";
import { bundleSchema, documentsOf, resultsSchema } from "./documents.ts";
import { dataClassesView } from "./kotlin.ts";
import { methodsView } from "./methods.ts";
import { resultTablesView } from "./result-tables.ts";
import { rulesView } from "./rules.ts";
import { settingsView } from "./settings.ts";
import { wallpapersView } from "./wallpapers.ts";

const PLUGIN = "gradle-plugin/src/main/kotlin/dev/composeproof/gradle";
/** The wire types that the plugin uses. The others are the renderers'. */
const PLUGIN_WIRE = ["model.ts", "audit.ts"];
const CORE = "renderer-core/src/main/kotlin/dev/composeproof/core";
const RULE_NAMES = "src/schema/generated/rule-names.ts";
const METHODS = "src/api/generated/methods.ts";

/** The text of every generated file, by its path from `root`. */
export function generate(root: string): Map<string, string> {
  const project = newProject();
  const open = (...path: string[]) => project.addSourceFileAtPath(join(root, "src", ...path));
  const read = (folder: string, names: string[]): Shape[] =>
    shapesIn(names.map((name) => open("schema", folder, name)));
  const namesIn = (folder: string): string[] => readdirSync(join(root, "src/schema", folder)).sort();
  const fill = (template: string, view: object): string => fillTemplate(join(root, "templates", template), view);

  // First, since the settings' types use these names.
  const ruleNames = fill("rule-names.ts", rulesView(open("features/a11y/rules.ts")));
  project.createSourceFile(join(root, RULE_NAMES), ruleNames, { overwrite: true });

  const modules = readCommandModules(open("commands/index.ts"));
  const options = [...read("options", namesIn("options")), ...read("settings", ["settings.ts"])];
  const commands = commandsView(modules, options);
  const settings = settingsView(options);
  const rendererWire = namesIn("wire").filter((name) => !PLUGIN_WIRE.includes(name));
  const protocol = dataClassesView("dev.composeproof.core.generated", read("wire", rendererWire));
  const model = dataClassesView("dev.composeproof.gradle.generated", read("wire", PLUGIN_WIRE));
  const resultTypes = open("schema/results/results.ts");
  const documents = documentsOf(modules, resultTypes, open("api/watch/watch.ts"));
  const results = resultsSchema(documents, resultTypes);

  return new Map([
    [RULE_NAMES, ruleNames],
    [`${CORE}/generated/Protocol.kt`, fill("data-classes.kt", protocol)],
    [`${PLUGIN}/generated/Model.kt`, fill("data-classes.kt", model)],
    [`${PLUGIN}/generated/Tasks.kt`, fill("tasks.kt", commands)],
    [`${PLUGIN}/generated/ComposeProofExtension.kt`, fill("extension.kt", settings)],
    ["src/schema/generated/commands.ts", fill("commands.ts", commands)],
    [METHODS, fill("methods.ts", methodsView(modules, dirname(join(root, METHODS))))],
    ["composeproof.schema.json", fill("schema.json", settings)],
    ["composeproof-results.schema.json", fill("schema.json", { schema: results })],
    ["src/schema/generated/bundle.schema.json", fill("schema.json", { schema: bundleSchema(resultTypes) })],
    ["renderer-android/src/main/resources/wallpapers.properties", fill("wallpapers.properties", wallpapersView())],
    ["docs/results.md", fill("results.md", resultTablesView(results, documents))],
    ["docs/cli.md", fill("cli.md", commands)],
    ["docs/settings.md", fill("settings.md", settings)],
  ]);
}

function fillTemplate(template: string, view: object): string {
  const helpers = {
    json: (value: unknown): string => JSON.stringify(value),
    prettyJson: (value: unknown): string => JSON.stringify(value, null, 2),
    kotlinString: (text: string): string => JSON.stringify(text).replaceAll("$", "\\$"),
  };
  return Handlebars.compile(readFileSync(`${template}.hbs`, "utf8"), { noEscape: true })(view, { helpers });
}
