import type { Values } from "../../../features/arguments/arguments.ts";
import { describeArguments, withArgumentValues } from "../../../features/arguments/arguments.ts";
import { composableHint } from "../../../features/arguments/composables.ts";
import { reproduceCommand } from "../../../features/arguments/reproduce-command.ts";
import { plural } from "../../../lib/text.ts";
import type { Batch } from "../../../pipeline/batches.ts";
import type { Shot } from "../../../pipeline/plan/shot.ts";
import { onScreen } from "../../../pipeline/plan/shot.ts";
import { callOf, refusalOf, screenOf } from "../../../pipeline/plan/shot-details.ts";
import type { RenderOptions } from "../../../schema/options/render.ts";
import { withChanges } from "../../../schema/results/argument-paths.ts";
import type { EdgeCase } from "../../../schema/results/arguments.ts";
import type { ArgumentInfo } from "../../../schema/wire/arguments.ts";
import type { Case } from "./cases.ts";
import { casesWithin, choicesAmong, valueCases, wholeCases } from "./cases.ts";

const MAX_CASES = 100;
const MAX_OPENED_CHOICES = 20;
const MAX_SLUG_LENGTH = 25;

export interface PlannedCase {
  shot: Shot;
  edgeCase: Omit<EdgeCase, "verdict">;
}

/** Plans the cases of one preview. If its arguments cannot be built, it gets a single case, which shows the error. */
export async function planCases(
  root: string,
  options: RenderOptions,
  batch: Batch,
  subject: Shot,
): Promise<{ cases: PlannedCase[]; notes: string[] }> {
  const { name } = subject.function.declaration;
  const infos = await describe(batch, subject, {});
  const all = infos ? await casesOf(batch, subject, infos) : wholeCases(screenOf(subject), []).slice(0, 1);

  const notes: string[] = [];
  if (!infos) notes.push(`${name} was only tried as it is, since its arguments could not be built.`);
  if (infos && valueCases(infos).length === 0) {
    notes.push(`${name} has no parameters to vary, so only screens were tried. ${composableHint(root, subject.info)}`);
  }
  if (all.length > MAX_CASES) {
    notes.push(`Only the first ${MAX_CASES} of the ${plural(all.length, "edge case")} of ${name} were tried.`);
  }

  const cases = all.slice(0, MAX_CASES).map((tried, index) => {
    const varied = withArgumentValues(onScreen(subject, tried.screen ?? {}), changedValues(subject, tried.values));
    const edgeCase = { name: tried.name, of: subject.id, reproduce: reproduceCommand(options, batch, varied) };
    return { shot: namedAsCase(varied, subject, tried.name, index), edgeCase };
  });
  return { cases, notes };
}

/** The folder of a preview's cases, relative to the target's `render` folder. */
export function folderOfCases({ fileName }: Shot): string {
  return `edge-cases/${fileName.replace(/.*\/|\.png$/g, "")}`;
}

async function casesOf(batch: Batch, subject: Shot, infos: ArgumentInfo[]): Promise<Case[]> {
  const ofValues = valueCases(infos);
  const ofChoices: Case[] = [];
  for (const choice of choicesAmong(ofValues, infos).slice(0, MAX_OPENED_CHOICES)) {
    ofChoices.push(...casesWithin(choice, (await describe(batch, subject, choice.values)) ?? []));
  }
  return [...wholeCases(screenOf(subject), infos), ...ofValues, ...ofChoices];
}

async function describe(batch: Batch, subject: Shot, changes: Values): Promise<ArgumentInfo[] | undefined> {
  if (refusalOf(subject)) return undefined;
  if (callOf(subject).arguments.length === 0) return [];
  return describeArguments(batch, withArgumentValues(subject, changedValues(subject, changes)));
}

function changedValues({ info }: Shot, changes: Values): Values {
  return withChanges(info.args ?? {}, changes);
}

function namedAsCase(varied: Shot, subject: Shot, name: string, index: number): Shot {
  const label = name.replace(/[^\p{L}\p{N}_.]+/gu, "-");
  return {
    ...varied,
    id: `${subject.id}~${label}`,
    info: { ...varied.info, params: { ...varied.info.params, name } },
    fileName: `${folderOfCases(subject)}/${index}-${[...label].slice(-MAX_SLUG_LENGTH).join("")}.png`,
  };
}
