// Turns the types of results into JSON Schema. A field's comment is its description, and these tags say more:
//   @integer, @minimum N   bound a number
//   @image                 it is the path of an image, which a report folder keeps a copy of
//   @extensible            its value is only shown, so a report may hold one that a later version added
import { Node, type Symbol as Property, type Type } from "ts-morph";
import { docOf, type Tags, tagsOf } from "./declarations.ts";

/** The part of JSON Schema that results need. Objects are open, since a later version may add fields. */
export interface Schema {
  description?: string;
  $ref?: string;
  type?: "string" | "number" | "integer" | "boolean" | "array" | "object";
  enum?: (string | number)[];
  minimum?: number;
  pattern?: string;
  items?: Schema;
  maxItems?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema;
  anyOf?: Schema[];
  $defs?: Record<string, Schema>;
}

/** Has the last word on the schema of each field. */
type Refine = (schema: Schema, tags: Tags) => Schema;

const DEFINITIONS = "#/$defs/";

export function referenceTo(name: string): Schema {
  return { $ref: `${DEFINITIONS}${name}` };
}

export function referencedName({ $ref }: Schema): string | undefined {
  return $ref?.slice(DEFINITIONS.length);
}

export class SchemaBuilder {
  /** Every named type that was met, in that order. */
  readonly definitions: Record<string, Schema> = {};
  private readonly declarations = new Map<string, Node>();

  constructor(private readonly refine: Refine = (schema) => schema) {}

  /** An object with the fields of all these types. Of two fields with one name, the later counts. */
  objectOf(...types: Type[]): Schema {
    const all = types.flatMap((type) => type.getProperties().toSorted(bySourceOrder));
    const properties = new Map(all.map((property) => [property.getName(), property]));
    const required = [...properties].filter(([, property]) => !property.isOptional()).map(([name]) => name);
    const fields = [...properties].map(([name, property]) => [name, this.fieldOf(property)]);
    return { type: "object", properties: Object.fromEntries(fields), required };
  }

  private fieldOf(property: Property): Schema {
    const [declaration, ...others] = property.getDeclarations().filter(Node.isPropertySignature);
    if (!declaration) throw new Error(`No interface declares the result field ${property.getName()}.`);
    const tags = tagsOf(declaration);
    const value = this.valueOf(property.getTypeAtLocation(declaration).getNonNullableType());
    // Where a union is flattened, the comment of one member is not true of the others.
    const isCommentShared = others.every((other) => docOf(other) === docOf(declaration));
    const schema: Schema = { description: isCommentShared ? docOf(declaration) : undefined, ...value };
    if (tags.integer !== undefined) schema.type = "integer";
    if (tags.minimum !== undefined) schema.minimum = Number(tags.minimum);
    return this.refine(schema, tags);
  }

  private valueOf(type: Type): Schema {
    if (type.isString()) return { type: "string" };
    if (type.isNumber()) return { type: "number" };
    if (type.isBoolean()) return { type: "boolean" };
    if (type.isArray()) return this.listOf(type.getArrayElementTypeOrThrow());
    const choices = choicesOf(type);
    if (choices) return { enum: choices };
    const values = type.getStringIndexType();
    if (values) return { type: "object", additionalProperties: this.valueOf(values) };

    const symbol = type.isInterface() ? type.getSymbol() : type.getAliasSymbol();
    const declaration = symbol?.getDeclarations()[0];
    return symbol && declaration ? this.define(symbol.getName(), declaration, type) : this.structureOf(type);
  }

  private listOf(item: Type): Schema {
    return item.isNever() ? { type: "array", maxItems: 0 } : { type: "array", items: this.valueOf(item) };
  }

  private structureOf(type: Type): Schema {
    if (type.isUnion()) return { anyOf: type.getUnionTypes().map((member) => this.valueOf(member)) };
    if (type.isObject()) return this.objectOf(type);
    if (!type.isIntersection()) throw new Error(`The generator has no schema for the type ${type.getText()}.`);
    const [first, ...others] = type.getIntersectionTypes().filter(hasDeclaredField);
    return first && others.length === 0 ? this.valueOf(first) : this.objectOf(type);
  }

  private define(name: string, declaration: Node, type: Type): Schema {
    const known = this.declarations.get(name);
    if (known && known !== declaration) throw new Error(`Results use two types named ${name}. Rename one.`);
    if (!known) {
      // Entered before its fields are read, since a type can contain itself.
      this.declarations.set(name, declaration);
      const definition = { description: Node.isJSDocable(declaration) ? docOf(declaration) : "" };
      this.definitions[name] = definition;
      Object.assign(definition, this.structureOf(type));
    }
    return referenceTo(name);
  }
}

/** The compiler's own order of a mapped type's fields changes with edits to unrelated files. */
function bySourceOrder(a: Property, b: Property): number {
  const [first, second] = [a, b].map((property) => property.getDeclarations()[0]);
  if (!first || !second) return 0;
  const byFile = first.getSourceFile().getFilePath().localeCompare(second.getSourceFile().getFilePath(), "en");
  return byFile || first.getPos() - second.getPos();
}

/** Sorted, since the compiler's order changes with edits to unrelated files. */
function choicesOf(type: Type): (string | number)[] | undefined {
  const values = (type.isUnion() ? type.getUnionTypes() : [type]).map((member) => member.getLiteralValue());
  if (values.every((value) => typeof value === "string")) return values.sort();
  if (values.every((value) => typeof value === "number")) return values.sort((a, b) => a - b);
  return undefined;
}

/** False for the part that `Exclusive` adds to each member of a union, whose fields are never present. */
function hasDeclaredField(type: Type): boolean {
  return type.getProperties().some((property) => property.getDeclarations().length > 0);
}
