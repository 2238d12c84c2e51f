// The tables of docs/results.md, read from the JSON Schema of results.
import type { Document } from "./documents.ts";
import { referencedName, type Schema } from "./result-schema.ts";

/** The manual describes these two together, in its section on previews. */
const PREVIEW_TYPES = ["PreviewResult", "ReportedPreview"];

interface Row {
  name: string;
  isOptional: boolean;
  type: string;
  doc: string;
}

/** A command or a status, with the fields that it has. */
interface Owner {
  label: string;
  rows: Row[];
}

export function resultTablesView({ $defs = {} }: Schema, documents: Document[]): object {
  const definition = (name = ""): Schema => {
    const schema = $defs[name];
    if (!schema) throw new Error(`The schema of results has no type named ${name}.`);
    return schema;
  };
  const commonRows = rowsOf(definition("CommandResult"));
  const isOwn = ({ name }: Row): boolean => !commonRows.some((row) => row.name === name);
  const commands = documents.map(({ label, result }) => ({
    label: code(label),
    rows: rowsOf(definition(result.getName())).filter(isOwn),
  }));

  const variants = (definition("PreviewResult").anyOf ?? []).map((member) => definition(referencedName(member)));
  const statuses = variants.map(({ properties: { status = {}, ...properties } = {}, required }) => ({
    label: typeLabel(status),
    doc: status.description,
    rows: rowsOf({ properties, required }).sort((a, b) => Number(a.isOptional) - Number(b.isOptional)),
  }));

  const roots = [...variants, ...documents.map(({ result }) => definition(result.getName()))];
  return {
    commonRows,
    commandGroups: groupByOwners(commands),
    statuses,
    statusGroups: groupByOwners(statuses),
    types: [...typesBelow(roots, definition)].sort().map((name) => ({
      name,
      doc: definition(name).description,
      rows: rowsOf(definition(name)),
    })),
  };
}

/** The fields of an object that has no name of its own follow it, as in `plugin.version`. */
function rowsOf({ properties = {}, required = [] }: Schema, prefix = ""): Row[] {
  return Object.entries(properties).flatMap(([key, field]) => [
    { name: prefix + key, isOptional: !required.includes(key), type: typeLabel(field), doc: field.description ?? "" },
    ...rowsOf(field, `${prefix}${key}.`),
  ]);
}

/** Each row once, under the list of all the owners that have it. The most widely shared come first. */
function groupByOwners(owners: Owner[]): object[] {
  const groups = new Map<string, { labels: string; size: number; rows: Row[] }>();
  for (const row of owners.flatMap(({ rows }) => rows)) {
    const isSame = ({ name, doc }: Row): boolean => name === row.name && doc === row.doc;
    const sharing = owners.filter(({ rows }) => rows.some(isSame));
    const labels = sharing.map(({ label }) => label).join(", ");
    const group = groups.get(labels) ?? { labels, size: sharing.length, rows: [] };
    if (!group.rows.some(isSame)) group.rows.push(row);
    groups.set(labels, group);
  }
  const widestFirst = [...groups.values()].sort((a, b) => b.size - a.size);
  return widestFirst.map((group) => ({ ...group, isEveryOwner: group.size === owners.length }));
}

/** The names of the types that the fields of `roots` lead to. */
function typesBelow(roots: Schema[], definition: (name: string) => Schema): Set<string> {
  const names = new Set<string>();
  const visit = (schema: Schema): void => {
    const name = referencedName(schema);
    if (name && !names.has(name) && !PREVIEW_TYPES.includes(name)) {
      names.add(name);
      visit(definition(name));
    }
    for (const part of [schema.items, schema.additionalProperties, ...Object.values(schema.properties ?? {})]) {
      if (part) visit(part);
    }
  };
  roots.forEach(visit);
  return names;
}

function typeLabel(schema: Schema): string {
  const name = referencedName(schema);
  if (name) return PREVIEW_TYPES.includes(name) ? "[Preview](#previews)" : `[${name}](#${name.toLowerCase()})`;
  if (schema.enum) return schema.enum.map((value) => code(String(value))).join(", ");
  if (schema.items) return `list of ${pluralLabel(schema.items)}`;
  if (schema.additionalProperties) return `map of ${pluralLabel(schema.additionalProperties)}`;
  return schema.type ?? "object";
}

function pluralLabel(schema: Schema): string {
  return typeLabel(schema).replace(/^(string|number|object)$/, "$1s");
}

function code(text: string): string {
  return `\`${text}\``;
}
