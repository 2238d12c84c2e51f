import type { Field, FieldType, Shape } from "./declarations.ts";

/** `number` is an `Int` on the wire unless a `@kotlin` tag names another type. */
function kotlinType(type: FieldType): string {
  switch (type.kind) {
    case "string":
      return "String";
    case "number":
      return "Int";
    case "boolean":
      return "Boolean";
    case "unknown":
      return "Any";
    case "list":
      return `List<${kotlinType(type.of)}>`;
    case "map":
      return `Map<String, ${kotlinType(type.of)}>`;
    case "object":
      return type.name;
  }
}

/** The lazy Gradle property that holds an option or a setting. */
export function gradlePropertyType({ type, tags }: Field): string {
  // Maps, so that a build script needs none of our classes and the engine does all the validating.
  if (type.kind === "object" || type.kind === "map") return "MapProperty<String, Any>";
  if (type.kind === "list" && type.of.kind === "object") return "ListProperty<Map<String, Any>>";
  if (type.kind === "list") return `ListProperty<${kotlinType(type.of)}>`;
  // Number, so that Groovy and Kotlin scripts can both write 30 as well as 0.5.
  if (type.kind === "number" && tags.integer === undefined) return "Property<Number>";
  return `Property<${kotlinType(type)}>`;
}

export function dataClassesView(packageName: string, shapes: Shape[]): object {
  const classes = shapes.map((shape) => ({
    ...shape,
    fields: shape.fields.map((field) => ({ ...field, type: field.tags.kotlin ?? kotlinType(field.type) })),
  }));
  return { packageName, classes };
}
