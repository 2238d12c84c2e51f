import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { commandsView } from "./commands.ts";
import { readShapes, type Shape } from "./declarations.ts";
import { dataClassesView } from "./kotlin.ts";
import { settingsView } from "./settings.ts";

const PLUGIN = "gradle-plugin/src/main/kotlin/dev/composeproof/gradle";
/** The wire types that the plugin uses. The others are the renderers'. */
const PLUGIN_WIRE = ["model.ts", "audit.ts"];
const CORE = "renderer-core/src/main/kotlin/dev/composeproof/core";

/** The text of every generated file, by its path from `root`. */
export function generate(root: string): Map<string, string> {
  const read = (...files: string[]): Shape[] => readShapes(files.map((file) => join(root, "src/schema", file)));
  const readFolder = (folder: string, except: string[] = []): Shape[] => {
    const names = readdirSync(join(root, "src/schema", folder)).filter(
      (name) => name.endsWith(".ts") && !except.includes(name),
    );
    return read(...names.sort().map((name) => join(folder, name)));
  };
  const options = [...readFolder("options"), ...read("settings/settings.ts")];
  const commands = commandsView(options);
  const settings = settingsView(options);
  const protocol = dataClassesView("dev.composeproof.core.generated", readFolder("wire", PLUGIN_WIRE));
  const model = dataClassesView(
    "dev.composeproof.gradle.generated",
    read(...PLUGIN_WIRE.map((name) => join("wire", name))),
  );

  const outputs: [path: string, template: string, view: object][] = [
    [`${CORE}/generated/Protocol.kt`, "data-classes.kt", protocol],
    [`${PLUGIN}/generated/Model.kt`, "data-classes.kt", model],
    [`${PLUGIN}/generated/Tasks.kt`, "tasks.kt", commands],
    [`${PLUGIN}/generated/ComposeProofExtension.kt`, "extension.kt", settings],
    ["src/frontends/cli/generated/commands.ts", "commands.ts", commands],
    ["composeproof.schema.json", "schema.json", settings],
    ["docs/cli.md", "cli.md", commands],
    ["docs/settings.md", "settings.md", settings],
  ];
  return new Map(outputs.map(([path, template, view]) => [path, fill(join(root, "templates", template), view)]));
}

function fill(template: string, view: object): string {
  const helpers = {
    json: (value: unknown): string => JSON.stringify(value),
    prettyJson: (value: unknown): string => JSON.stringify(value, null, 2),
    kotlinString: (text: string): string => JSON.stringify(text).replaceAll("$", "\\$"),
  };
  return Handlebars.compile(readFileSync(`${template}.hbs`, "utf8"), { noEscape: true })(view, { helpers });
}
