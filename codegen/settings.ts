import type { Field, FieldType, Shape } from "./declarations.ts";
import { gradlePropertyType } from "./kotlin.ts";

export function settingsView({ fields }: Shape): object {
  const properties = Object.fromEntries(
    fields.map((field) => [field.name, { description: field.doc, ...jsonSchema(field.type, field) }]),
  );
  return {
    settings: fields.map((field) => ({
      ...field,
      propertyType: gradlePropertyType(field),
      isList: field.type.kind === "list",
      label: typeLabel(field.type),
    })),
    schema: {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      title: "composeproof.json",
      type: "object",
      additionalProperties: false,
      properties: { $schema: { type: "string" }, ...properties },
    },
  };
}

function jsonSchema(type: FieldType, field: Field): object {
  switch (type.kind) {
    case "string":
      return type.choices ? { type: "string", enum: type.choices } : { type: "string", minLength: 1 };
    case "number":
      return { type: field.tags.integer === undefined ? "number" : "integer", exclusiveMinimum: 0 };
    case "boolean":
      return { type: "boolean" };
    case "list":
      return { type: "array", items: jsonSchema(type.of, field) };
    default:
      throw new Error(`The setting ${field.name} has a type that the generator has no schema for.`);
  }
}

function typeLabel(type: FieldType): string {
  if (type.kind === "list") return `list of ${typeLabel(type.of)}s`;
  if (type.kind === "string" && type.choices) return type.choices.map((choice) => `\`"${choice}"\``).join(", ");
  return type.kind;
}
