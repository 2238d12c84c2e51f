import { type Field, type FieldType, type Shape, shapeNamed } from "./declarations.ts";
import { gradlePropertyType } from "./kotlin.ts";

const ROOT = "Settings";

export function settingsView(shapes: Shape[]): object {
  const root = shapeNamed(shapes, ROOT);
  return {
    settings: root.fields.map((field) => ({ ...fieldView(field), block: blockView(field, shapes) })),
    nested: [...new Set(shapesBelow(root, shapes))].map(({ name, fields }) => ({
      name,
      fields: fields.map(fieldView),
    })),
    schema: {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      title: "composeproof.json",
      ...closedObject({ $schema: { type: "string" }, ...propertiesOf(root, shapes) }),
    },
  };
}

function shapesBelow({ fields }: Shape, shapes: Shape[]): Shape[] {
  return fields.flatMap(({ type }) => {
    const element = type.kind === "list" ? type.of : type;
    if (element.kind !== "object") return [];
    const shape = shapeNamed(shapes, element.name);
    return [shape, ...shapesBelow(shape, shapes)];
  });
}

function fieldView(field: Field): object {
  const { type } = field;
  return {
    ...field,
    propertyType: gradlePropertyType(field),
    isList: type.kind === "list",
    isNested: ["object", "map"].includes((type.kind === "list" ? type.of : type).kind),
    label: typeLabel(type, field),
  };
}

/** A setting tagged `@block` is a nested block with typed properties in Gradle, and not a map. */
function blockView({ name, type, tags }: Field, shapes: Shape[]): object | undefined {
  if (tags.block === undefined) return undefined;
  if (type.kind !== "object") throw new Error(`The setting ${name} must be an interface to be a block.`);
  return { className: `${type.name}Block`, fields: shapeNamed(shapes, type.name).fields.map(fieldView) };
}

function closedObject(properties: object): object {
  return { type: "object", additionalProperties: false, properties };
}

function propertiesOf({ fields }: Shape, shapes: Shape[]): object {
  return Object.fromEntries(
    fields.map((field) => [field.name, { description: field.doc, ...jsonSchema(field.type, field, shapes) }]),
  );
}

function jsonSchema(type: FieldType, field: Field, shapes: Shape[]): object {
  switch (type.kind) {
    case "string":
      return type.choices ? { type: "string", enum: type.choices } : { type: "string", minLength: 1 };
    case "number":
      return { type: field.tags.integer === undefined ? "number" : "integer", ...boundsOf(field) };
    case "boolean":
      return { type: "boolean" };
    case "list":
      return { type: "array", items: jsonSchema(type.of, field, shapes) };
    case "map":
      return { type: "object", additionalProperties: jsonSchema(type.of, field, shapes) };
    case "object":
      return closedObject(propertiesOf(shapeNamed(shapes, type.name), shapes));
    default:
      throw new Error(`The setting ${field.name} has a type that the generator has no schema for.`);
  }
}

/** A number is above 0 unless a `@minimum` tag says otherwise. */
function boundsOf({ tags: { minimum, maximum } }: Field): object {
  const lower = minimum === undefined ? { exclusiveMinimum: 0 } : { minimum: Number(minimum) };
  return maximum === undefined ? lower : { ...lower, maximum: Number(maximum) };
}

function typeLabel(type: FieldType, field: Field): string {
  if (type.kind === "list" || type.kind === "map") {
    return `${type.kind} of ${typeLabel(type.of, field).replace(/^(string|number|list)/, "$1s")}`;
  }
  if (type.kind === "object") return `[${type.name}](#${type.name.toLowerCase()})`;
  if (type.kind === "string" && type.choices) return type.choices.map((choice) => `\`"${choice}"\``).join(", ");
  const { minimum, maximum } = field.tags;
  return minimum && maximum ? `${type.kind}, ${minimum} to ${maximum}` : type.kind;
}
