import { capitalize } from "../src/lib/text.ts";
import type { CommandModule } from "./command-modules.ts";
import { type Field, type FieldType, type Shape, shapeNamed } from "./declarations.ts";
import { gradlePropertyType } from "./kotlin.ts";

/** Every command takes these, so the manual describes them once. */
const COMMON_FLAGS = ["project", "json", "progress", "verbose"];

type Command = Pick<CommandModule, "name" | "doc" | "tags"> & { options: Shape };

/**
 * An option's comment is its help, and these tags say more: `@value` names its value, `@integer` and `@minimum` bound a
 * number, `@gradle` makes it an option of the Gradle task too, and `@hidden` keeps it out of the help.
 */
export function commandsView(modules: CommandModule[], shapes: Shape[]): object {
  const shared = shapeNamed(shapes, "SharedOptions").fields;
  const lasting = shapeNamed(shapes, "LastingCommands").fields.map((field): Command => {
    if (field.type.kind !== "object") throw new Error(`The options of ${field.name} must be an interface.`);
    return { ...field, options: shapeNamed(shapes, field.type.name) };
  });
  const viewsOf = (commands: Command[]): object[] => commands.map((command) => commandView(command, shared));
  return {
    all: viewsOf([...modules, ...lasting]),
    methods: viewsOf(modules),
    commands: viewsOf([...modules.filter(({ tags }) => tags.apiOnly === undefined), ...lasting]),
    sharedFlags: shared.map(flagView),
    callerFlags: shapeNamed(shapes, "CallerFlags").fields.map(flagView),
  };
}

function commandView(command: Command, shared: Field[]): object {
  const { name, doc, tags } = command;
  const options = command.options.fields;
  const takesShared = shared.every((field) => options.some((option) => option.name === field.name));
  const own = takesShared ? options.filter((option) => !shared.some((field) => field.name === option.name)) : options;
  const rendersWith = /^with (\w+)$/.exec(tags.renders ?? "")?.[1];
  return {
    method: name,
    name: commandLineName(name),
    doc,
    alias: tags.alias,
    renders: rendersWith ? { with: rendersWith } : tags.renders !== undefined,
    takesShared,
    flags: own.map(flagView),
    hasOnlyCommonFlags: own.every((option) => COMMON_FLAGS.includes(option.name)),
    task: tags.gradle === undefined ? undefined : taskView(command, options),
  };
}

function flagView({ name, type, doc, tags, optional }: Field): object {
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
      required: optional ? undefined : true,
      hidden: tags.hidden === undefined ? undefined : true,
    },
  };
}

function taskView(command: Command, options: Field[]): object {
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

/** Such as `sidecar init` for the method `sidecarInit`. */
export function commandLineName(method: string): string {
  return kebabCase(method).replace("-", " ");
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
