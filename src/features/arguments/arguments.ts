import { ExitCode, RunError } from "../../lib/errors.ts";
import { sha256 } from "../../lib/hash.ts";
import { plural } from "../../lib/text.ts";
import { likelyMeant } from "../../lib/typos.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { qualifiedName } from "../../pipeline/discover/qualified-name.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { sdkOf } from "../../pipeline/plan/shot-details.ts";
import { requestFor } from "../../pipeline/render/jobs.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import type { ArgumentInfo } from "../../schema/wire/arguments.ts";
import { isNamed } from "./composables.ts";
import { unknownParameter } from "./refusals.ts";

export type Values = Record<string, string>;

/**
 * Narrows each batch to the shots that `--composable` names and `--arg` fits, and gives them the values and their own
 * image files.
 */
export async function* withArguments(batches: AsyncIterable<Batch>, options: RenderOptions): AsyncGenerator<Batch> {
  const values = readValues(options.arg ?? []);
  const isPlain = options.composable === undefined && Object.keys(values).length === 0;
  for await (const batch of batches) yield isPlain ? batch : narrowed(batch, values, options);
}

function narrowed(batch: Batch, values: Values, options: RenderOptions): Batch {
  const { composable } = options;
  const parameters = Object.keys(values).map(parameterOf);
  const named = batch.selected.filter((shot) => !composable || isNamed(shot.function.declaration, composable));
  const fitting = named.filter((shot) => missingParameters(shot, parameters).length === 0);
  const [nearest] = named.toSorted((a, b) => distance(a, parameters) - distance(b, parameters));
  if (nearest && fitting.length === 0)
    throw unknownParameter(nearest, missingParameters(nearest, parameters)[0] ?? "", options);

  const folder = `arguments/${sha256(JSON.stringify(Object.entries(values).sort())).slice(0, 8)}`;
  const selected = fitting.map((shot) => {
    const info = { ...shot.info, composable: composable && qualifiedName(shot.function.declaration) };
    return withArgumentValues({ ...shot, info, fileName: `${folder}/${shot.fileName}` }, values);
  });
  const leftOut = named.length - fitting.length;
  const notes = leftOut > 0 ? [`Left out ${plural(leftOut, "preview")} with no such parameters.`] : [];
  return { ...batch, selected, notes: [...batch.notes, ...notes] };
}

/**
 * Describes the arguments without calling the composable, so it works for one that throws. Returns undefined if the
 * arguments cannot be built.
 */
export async function describeArguments(batch: Batch, shot: Shot): Promise<ArgumentInfo[] | undefined> {
  const described = { values: shot.info.args ?? {}, describeOnly: true };
  const request = { ...requestFor(batch, shot), capture: {}, arguments: described };
  const answer = await batch.renderers.first.render(request, sdkOf(shot));
  return answer.ok ? (answer.value.arguments ?? []) : undefined;
}

export function withArgumentValues(shot: Shot, values: Values): Shot {
  return Object.keys(values).length === 0 ? shot : { ...shot, info: { ...shot.info, args: values } };
}

/** If a name is given twice, the last value counts. */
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

function parameterNames(shot: Shot): string[] {
  return shot.function.call.arguments.map(({ name }) => name);
}

function missingParameters(shot: Shot, parameters: string[]): string[] {
  return parameters.filter((wanted) => !parameterNames(shot).includes(wanted));
}

/** How badly a preview fits the parameters. The one that the user most likely meant has the lowest distance. */
function distance(shot: Shot, parameters: string[]): number {
  const names = parameterNames(shot);
  if (names.length === 0) return Number.MAX_SAFE_INTEGER;
  const lacked = missingParameters(shot, parameters);
  return lacked.length + lacked.filter((name) => !likelyMeant(name, names)).length;
}
