import { ExitCode, RunError } from "../../lib/errors.ts";
import { sha256 } from "../../lib/hash.ts";
import { plural } from "../../lib/text.ts";
import { likelyMeant } from "../../lib/typos.ts";
import type { Batch } from "../../pipeline/batches.ts";
import type { PlannedPreview } from "../../pipeline/plan/plan.ts";
import { renderOne } from "../../pipeline/render/render.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import type { ArgumentFields } from "../../schema/results/arguments.ts";
import type { ArgumentInfo } from "../../schema/wire/arguments.ts";
import { isNamed, qualifiedName } from "./composables.ts";
import { unknownParameter } from "./refusals.ts";

export type Values = Record<string, string>;

/** The batch narrowed to what `--composable` names and `--arg` fits, with those values and files of its own. */
export function withArguments(batch: Batch, options: RenderOptions): Batch {
  const { composable } = options;
  const values = readValues(options.arg ?? []);
  const parameters = Object.keys(values).map(parameterOf);
  if (composable === undefined && parameters.length === 0) return batch;

  const named = batch.selected.filter(({ declaration }) => !composable || isNamed(declaration, composable));
  const fitting = named.filter((preview) => lackedBy(preview, parameters).length === 0);
  const [nearest] = named.toSorted((a, b) => distance(a, parameters) - distance(b, parameters));
  if (nearest && fitting.length === 0) throw unknownParameter(nearest, lackedBy(nearest, parameters)[0] ?? "", options);
  if (fitting.length < named.length) {
    batch.note(`Left out ${plural(named.length - fitting.length, "preview")} with no such parameters.`);
  }

  const folder = `arguments/${sha256(JSON.stringify(Object.entries(values).sort())).slice(0, 8)}`;
  const selected = fitting.map((preview) => {
    const marked = withFields(preview, { composable: composable && qualifiedName(preview.declaration) });
    return { ...withValues(marked, values), fileName: `${folder}/${preview.fileName}` };
  });
  return { ...batch, selected };
}

/** Without calling the composable, so also for one that throws. Undefined when its arguments cannot be built. */
export async function describeArguments(batch: Batch, preview: PlannedPreview): Promise<ArgumentInfo[] | undefined> {
  const request = { values: preview.arguments?.values ?? {}, describeOnly: true };
  const outcome = await renderOne(batch, { ...preview, capture: undefined, arguments: request }, batch.pool.first, []);
  return outcome.ok ? (outcome.value.arguments ?? []) : undefined;
}

export function withValues(preview: PlannedPreview, values: Values): PlannedPreview {
  if (Object.keys(values).length === 0) return preview;
  return { ...withFields(preview, { args: values }), arguments: { values } };
}

/** All of `info` goes into the preview's result. */
function withFields(preview: PlannedPreview, fields: ArgumentFields): PlannedPreview {
  return { ...preview, info: { ...preview.info, ...fields } };
}

/** Of a name that is given twice, the last value counts. */
export function readValues(written: string[]): Values {
  const entries = written.map((text) => {
    const at = text.indexOf("=");
    if (at > 0) return [text.slice(0, at), text.slice(at + 1)];
    throw new RunError(ExitCode.usage, `--arg ${text} is not NAME=VALUE.`, "Write it as in --arg title=Hello.");
  });
  return Object.fromEntries(entries);
}

function parameterOf(path: string): string {
  return path.replace(/[.[].*/s, "");
}

function lackedBy({ call }: PlannedPreview, parameters: string[]): string[] {
  return parameters.filter((wanted) => !call.arguments.some(({ name }) => name === wanted));
}

/** Of the previews that do not fit, the one that the user most likely meant has the lowest. */
function distance(preview: PlannedPreview, parameters: string[]): number {
  const names = preview.call.arguments.map(({ name }) => name);
  if (names.length === 0) return Number.MAX_SAFE_INTEGER;
  const lacked = lackedBy(preview, parameters);
  return lacked.length + lacked.filter((name) => !likelyMeant(name, names)).length;
}
