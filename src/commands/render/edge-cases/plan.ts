import { describeArguments, type Values, withValues } from "../../../features/arguments/arguments.ts";
import { composableHint } from "../../../features/arguments/composables.ts";
import { renderCommand } from "../../../features/arguments/render-command.ts";
import { plural } from "../../../lib/text.ts";
import type { Batch } from "../../../pipeline/batches.ts";
import type { Project } from "../../../pipeline/model/project.ts";
import { onScreen } from "../../../pipeline/plan/on-screen.ts";
import type { PlannedPreview } from "../../../pipeline/plan/plan.ts";
import { withChanges } from "../../../schema/results/argument-paths.ts";
import type { EdgeCase } from "../../../schema/results/arguments.ts";
import type { ArgumentInfo } from "../../../schema/wire/arguments.ts";
import { type Case, casesWithin, choicesAmong, valueCases, wholeCases } from "./cases.ts";

const MAX_CASES = 100;
const MAX_OPENED_CHOICES = 20;
const MAX_SLUG_LENGTH = 25;

export interface PlannedCase {
  preview: PlannedPreview;
  edgeCase: Omit<EdgeCase, "verdict">;
}

/** The cases of one preview. Where its arguments cannot be built, that is the one which shows why. */
export async function planCases(project: Project, batch: Batch, subject: PlannedPreview): Promise<PlannedCase[]> {
  const { name } = subject.declaration;
  const infos = await describe(batch, subject, {});
  const cases = infos ? await casesOf(batch, subject, infos) : wholeCases(subject.screen, []).slice(0, 1);
  if (!infos) batch.note(`${name} was only tried as it is, since its arguments could not be built.`);
  if (infos && valueCases(infos).length === 0) {
    const hint = composableHint(project.root, subject.info);
    batch.note(`${name} has no parameters to vary, so only screens were tried. ${hint}`);
  }
  if (cases.length > MAX_CASES) {
    batch.note(`Only the first ${MAX_CASES} of the ${plural(cases.length, "edge case")} of ${name} were tried.`);
  }
  return cases.slice(0, MAX_CASES).map((tried, index) => plannedCase(project, subject, tried, index));
}

/** Inside the target's folder of `render`. */
export function folderOfCases({ fileName }: PlannedPreview): string {
  return `edge-cases/${fileName.replace(/.*\/|\.png$/g, "")}`;
}

async function casesOf(batch: Batch, subject: PlannedPreview, infos: ArgumentInfo[]): Promise<Case[]> {
  const ofValues = valueCases(infos);
  const ofChoices: Case[] = [];
  for (const choice of choicesAmong(ofValues, infos).slice(0, MAX_OPENED_CHOICES)) {
    ofChoices.push(...casesWithin(choice, (await describe(batch, subject, choice.values)) ?? []));
  }
  return [...wholeCases(subject.screen, infos), ...ofValues, ...ofChoices];
}

async function describe(batch: Batch, subject: PlannedPreview, changes: Values): Promise<ArgumentInfo[] | undefined> {
  if (subject.refusal) return undefined;
  if (subject.call.arguments.length === 0) return [];
  const values = withChanges(subject.arguments?.values ?? {}, changes);
  return describeArguments(batch, withValues(subject, values));
}

function plannedCase(project: Project, subject: PlannedPreview, tried: Case, index: number): PlannedCase {
  const { name } = tried;
  const values = withChanges(subject.arguments?.values ?? {}, tried.values);
  const varied = withValues(tried.screen ? onScreen(subject, tried.screen) : subject, values);
  const label = name.replace(/[^\p{L}\p{N}_.]+/gu, "-");
  const preview = {
    ...varied,
    id: `${subject.id}~${label}`,
    info: { ...varied.info, params: { ...varied.info.params, name } },
    fileName: `${folderOfCases(subject)}/${index}-${[...label].slice(-MAX_SLUG_LENGTH).join("")}.png`,
  };
  return { preview, edgeCase: { name, of: subject.id, reproduce: renderCommand(project.options, varied) } };
}
