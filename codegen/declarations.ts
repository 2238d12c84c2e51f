import { dirname, join } from "node:path";
import {
  type InterfaceDeclaration,
  type JSDocableNode,
  Node,
  Project,
  type PropertySignature,
  type SourceFile,
  type Type,
} from "ts-morph";

export type FieldType =
  | { kind: "string"; choices?: string[] }
  | { kind: "number" | "boolean" | "unknown" }
  | { kind: "list" | "map"; of: FieldType }
  | { kind: "object"; name: string };

export type Tags = Partial<Record<string, string>>;

export interface Field {
  name: string;
  type: FieldType;
  optional: boolean;
  doc: string;
  tags: Tags;
}

export interface Shape {
  name: string;
  doc: string;
  /** Inherited fields too. */
  fields: Field[];
}

/** The declarations need only arrays and `Record`. The later libraries and the DOM would take seconds to load. */
const COMPILER_OPTIONS = { strict: true, allowImportingTsExtensions: true, types: [], lib: ["lib.es5.d.ts"] };

export function newProject(): Project {
  // The types that we read use no package, and resolving those would take seconds.
  return new Project({
    compilerOptions: COMPILER_OPTIONS,
    resolutionHost: () => ({ resolveModuleNames: (names, from) => names.map((name) => resolveOwnFile(name, from)) }),
  });
}

function resolveOwnFile(name: string, from: string): { resolvedFileName: string } | undefined {
  return name.startsWith(".") && name.endsWith(".ts") ? { resolvedFileName: join(dirname(from), name) } : undefined;
}

/** The interfaces that these files declare, in their order. */
export function shapesIn(files: SourceFile[]): Shape[] {
  return files.flatMap((file) => file.getInterfaces().map(toShape));
}

export function shapeNamed(shapes: Shape[], name: string): Shape {
  const shape = shapes.find((candidate) => candidate.name === name);
  if (!shape) throw new Error(`There is no interface named ${name}.`);
  return shape;
}

export function toShape(declaration: InterfaceDeclaration): Shape {
  const properties = declaration
    .getType()
    .getProperties()
    .flatMap((symbol) => symbol.getDeclarations())
    .filter(Node.isPropertySignature);
  return { name: declaration.getName(), doc: docOf(declaration), fields: properties.map(toField) };
}

function toField(property: PropertySignature): Field {
  return {
    name: property.getSymbolOrThrow().getName(),
    type: toFieldType(property.getType().getNonNullableType()),
    optional: property.hasQuestionToken(),
    doc: docOf(property),
    tags: tagsOf(property),
  };
}

function toFieldType(type: Type): FieldType {
  if (type.isString()) return { kind: "string" };
  if (type.isNumber()) return { kind: "number" };
  if (type.isBoolean()) return { kind: "boolean" };
  if (type.isUnknown()) return { kind: "unknown" };
  if (type.isArray()) return { kind: "list", of: toFieldType(type.getArrayElementTypeOrThrow()) };
  if (type.isInterface()) return { kind: "object", name: type.getSymbolOrThrow().getName() };
  const members = type.getUnionTypes();
  if (members.length > 0 && members.every((member) => member.isStringLiteral())) {
    return { kind: "string", choices: members.map((member) => String(member.getLiteralValue())) };
  }
  const values = type.getStringIndexType();
  if (values) return { kind: "map", of: toFieldType(values) };
  throw new Error(`The generator has no mapping for the type ${type.getText()}.`);
}

export function docOf(node: JSDocableNode): string {
  const description = node.getJsDocs().at(-1)?.getDescription() ?? "";
  return description.trim().replace(/\s+/g, " ");
}

export function tagsOf(node: JSDocableNode): Tags {
  const tags = node.getJsDocs().flatMap((doc) => doc.getTags());
  return Object.fromEntries(tags.map((tag) => [tag.getTagName(), tag.getCommentText() ?? ""]));
}
