import { capitalize } from "../src/lib/text.ts";
import { type Field, type FieldType, type Shape, shapeNamed } from "./declarations.ts";
import { gradlePropertyType } from "./kotlin.ts";

/** Every command takes these, so the manual describes them once. */
const COMMON_FLAGS = ["project", "json", "progress", "verbose"];

export function commandsView(shapes: Shape[]): object {
  const shared = shapeNamed(shapes, "SharedOptions").fields;
  const commands = shapeNamed(shapes, "Commands").fields.map((command) => {
    if (command.type.kind !== "object") throw new Error(`The options of ${command.name} must be an interface.`);
    const options = shapeNamed(shapes, command.type.name).fields;
    const takesShared = shared.every((field) => options.some(({ name }) => name === field.name));
    const own = takesShared ? options.filter(({ name }) => !shared.some((field) => field.name === name)) : options;
    return {
      name: command.name,
      doc: command.doc,
      alias: command.tags.alias,
      takesShared,
      flags: own.map(flagView),
      hasOnlyCommonFlags: own.every(({ name }) => COMMON_FLAGS.includes(name)),
      task: command.tags.gradle === undefined ? undefined : taskView(command, options),
    };
  });
  return { commands, sharedFlags: shared.map(flagView) };
}

function flagView({ name, type, doc, tags }: Field): object {
  const item = type.kind === "list" ? type.of : type;
  const choices = item.kind === "string" ? item.choices : undefined;
  return {
    flag: kebabCase(name),
    isCommon: COMMON_FLAGS.includes(name),
    doc,
    choices,
    value: tags.value ?? choices?.join("\\|"),
    spec: {
      type: type.kind,
      description: doc,
      choices,
      integer: item.kind === "number" ? tags.integer !== undefined : undefined,
      takesZero: tags.minimum === "0" ? true : undefined,
      hidden: tags.hidden === undefined ? undefined : true,
    },
  };
}

function taskView(command: Field, options: Field[]): object {
  const title = capitalize(command.name);
  const taskOptions = options
    .filter((option) => option.tags.gradle !== undefined)
    .map((option) => ({
      ...flagView(option),
      name: option.name,
      propertyType: gradlePropertyType({ ...option, type: asText(option.type) }),
      isList: option.type.kind === "list",
      isBoolean: option.type.kind === "boolean",
      outputAnnotation: outputAnnotation(option),
    }));
  return {
    taskName: `composeproof${title}`,
    className: `${title}Task`,
    fixedFlags: command.tags.gradle?.split(" ").filter(Boolean),
    readsGoldens: command.tags.goldens === "read",
    writesGoldens: command.tags.goldens === "write",
    options: taskOptions,
  };
}

/** Gradle passes an option's numbers on as they were typed, and the engine checks them. */
function asText(type: FieldType): FieldType {
  if (type.kind === "list") return { kind: "list", of: asText(type.of) };
  return type.kind === "number" ? { kind: "string" } : type;
}

/** Every path that a task option takes is a place to write to. */
function outputAnnotation({ tags }: Field): string | undefined {
  if (tags.value === "FILE") return "OutputFile";
  return tags.value === "DIR" ? "OutputDirectory" : undefined;
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
