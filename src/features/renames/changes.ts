import { basename } from "node:path";
import { moduleName } from "../../lib/text.ts";
import { partsOfName, splitPath } from "../../pipeline/plan/ids.ts";
import { normalizeParams } from "../../pipeline/plan/params.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { splitId } from "../../schema/ids.ts";
import type { FormerPreview } from "../../schema/results/preview.ts";

const UNKNOWN_CHANGE = "an argument of @Preview, or the function's parameters";

/** Says what gave a preview another id, or another place. */
export function changesSince(former: FormerPreview, shot: Shot): string[] {
  const [oldName, newName] = [partsOfName(basename(former.golden ?? "")), partsOfName(shot.fileName)];
  const [was, is] = [splitPath(pathIn(former.id)), splitPath(pathIn(shot.id))];
  const moves = [
    ...change("function", [...was.owners, was.name].join("."), [...is.owners, is.name].join(".")),
    ...change("file", `${was.file}.kt`, `${is.file}.kt`),
    // A long name has lost its package.
    ...(was.packageName || former.params ? change("package", was.packageName, is.packageName) : []),
    ...change("module", moduleName(former.module), moduleName(shot.info.module)),
    ...change("provider's index", oldName.index, newName.index),
  ];
  // The arguments as written are tried first, so they were others if they could not be worked out.
  if (!former.params) return [...moves, ...change("labels", oldName.labels, newName.labels), UNKNOWN_CHANGE];

  const [before, after] = [former.params, normalizeParams(shot.annotation.params)].map(
    (it) => new Map(Object.entries(it)),
  );
  const names = new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])]);
  const changes = [
    ...moves,
    ...[...names].flatMap((name) => change(name, spelled(name, before?.get(name)), spelled(name, after?.get(name)))),
    ...change("matrix cell", splitId(former.id).varied, splitId(shot.id).varied),
  ];
  if (changes.length > 0) return changes;
  if (oldName.labels !== newName.labels) return change("labels", oldName.labels, newName.labels);
  return [shot.info.capture?.steps ? "the steps, or the function's parameters" : "the function's parameters"];
}

function pathIn(id: string): string {
  return id.replace(/(--|@).*/s, "");
}

function change(what: string, before: string, after: string): string[] {
  return before === after ? [] : [`${what}: ${before || "none"} → ${after || "none"}`];
}

function spelled(name: string, value: unknown): string {
  const isBits = typeof value === "number" && (name === "backgroundColor" || name === "uiMode");
  return isBits ? `0x${(value >>> 0).toString(16).toUpperCase()}` : (JSON.stringify(value) ?? "");
}
