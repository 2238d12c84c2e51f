import { ExitCode } from "../../lib/errors.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { capitalize } from "../../lib/text.ts";
import { hasFailed } from "../../schema/results/outcome.ts";
import type { Status } from "../../schema/results/preview.ts";
import { keyOf } from "../../schema/results/previews.ts";
import type { ShardInputs } from "../../schema/results/provenance.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { deletedInAll, withoutRivalClaims } from "../renames/joined.ts";
import { inRunOrder, splitByCost } from "./shard-order.ts";

export interface ShardReport {
  folder: string;
  run: ReportedRun;
}

/** These exit codes mean that a run reached its end, so an `error` only says that something did not match. */
const FINISHED: (number | undefined)[] = [ExitCode.renderFailed, ExitCode.noMatch, ExitCode.mismatch];

const VERDICTS: Status[] = ["matched", "changed", "missing", "unreadable", "failed", "skipped"];
const SHOWN_COMMIT_LENGTH = 12;
const UNKNOWN_INPUTS_NOTE =
  "An older ComposeProof wrote these shards. It did not note their commit, sources and settings, so those were not compared.";

/** A sentence for each reason why these reports are not the parts of one whole run. */
export function problemsWith(reports: ShardReport[]): string[] {
  const others = reports.filter(({ run }) => !isOfVerify(run));
  if (others.length > 0) return others.map(({ folder }) => `${folder} is not the whole result of a verify.`);
  const counts = new Set(reports.map((report) => shardOf(report).count));
  if (counts.size > 1) {
    const described = reports.map((report) => `${report.folder} is ${nameOf(report)}.`);
    return ["The reports are of different numbers of shards.", ...described];
  }
  const [count = 0] = counts;
  const problems = Array.from({ length: count }, (_, at) => at + 1).flatMap((index) => {
    const copies = reports.filter((report) => shardOf(report).index === index);
    return problemsOfShard(`Shard ${index}/${count}`, copies);
  });
  if (problems.length > 0) return problems;
  const ordered = inOrder(reports);
  const mismatches = [
    disagreement(ordered, "commit", "are of different commits"),
    disagreement(ordered, "sources", "ran on different sources, goldens or build scripts"),
    differentPlanProblems(ordered),
    differentRunProblems(ordered),
    disagreement(ordered, "settings", "ran with different settings or flags"),
  ];
  // Only the first mismatch is reported, since the later ones usually follow from it.
  return mismatches.find((lines) => lines.length > 0) ?? [];
}

export function joinShards(reports: ShardReport[]): ReportedRun {
  const runs = inOrder(reports).map(({ run }) => run);
  const notes = [...new Set(runs.flatMap((run) => run.notes ?? []))];
  if (runs.length > 1 && runs.every(({ inputs, error }) => !inputs && !error)) notes.push(UNKNOWN_INPUTS_NOTE);
  return {
    schema: 1,
    previews: withoutRivalClaims(inRunOrder(runs)),
    deleted: deletedInAll(runs),
    notes: unlessEmpty(notes),
    orphans: [...new Set(runs.flatMap((run) => run.orphans ?? []))],
    orphansFail: runs.some((run) => run.orphansFail) || undefined,
    unchecked: unlessEmpty([...new Set(runs.flatMap((run) => run.unchecked ?? []))]),
    chosenBy: runs[0]?.chosenBy,
    project: runs.find((run) => run.project)?.project,
    error: runs.find((run) => run.error)?.error,
  };
}

/** `report` also writes a bundle, of any command's run. Only `verify` and `merge` note their exit code or inputs. */
function isOfVerify({ exitCode, inputs, previews }: ReportedRun): boolean {
  return (exitCode !== undefined || inputs !== undefined) && previews.every(({ status }) => VERDICTS.includes(status));
}

function disagreement(
  reports: ShardReport[],
  input: Exclude<keyof ShardInputs, "pending">,
  difference: string,
): string[] {
  const values = reports.map(({ run }) => run.inputs?.[input]);
  if (new Set(values).size === 1) return [];
  const lines = reports.map(
    (report, at) => `${capitalize(nameOf(report))}: ${values[at]?.slice(0, SHOWN_COMMIT_LENGTH) ?? "not known"}`,
  );
  return [`The shards ${difference}.`, ...lines];
}

function problemsOfShard(name: string, copies: ShardReport[]): string[] {
  const [report, ...others] = copies;
  if (!report) return [`${name} is absent.`];
  if (others.length > 0) return [`${name} is there more than once: ${copies.map(({ folder }) => folder).join(", ")}.`];
  const { error, exitCode } = report.run;
  if (error && !FINISHED.includes(exitCode)) return [`${name} did not finish. ${error.message}`];
  if (!exitCode || hasFailed(report.run)) return [];
  return [`${name} ended with exit code ${exitCode} for a reason that this version of ComposeProof does not know.`];
}

function differentPlanProblems(reports: ShardReport[]): string[] {
  const plans = new Set(reports.map(({ run }) => JSON.stringify(run.inputs?.pending)));
  return plans.size > 1 ? ["The shards were not all given the same --shard-plan."] : [];
}

/** Detects shards of different commits or filters. They split the previews differently, so some may be in no shard. */
function differentRunProblems(reports: ShardReport[]): string[] {
  for (const group of splitByCost(reports.map(({ run }) => run))) {
    const sizes = group.map((previews) => previews.length);
    const total = group.flat().length;
    if (sizes.some((size, at) => size !== Math.ceil((total - at) / sizes.length))) {
      return [`The shards are not of one run: no run is split into ${sizes.join(", ")} previews.`];
    }
  }
  const seen = new Set<string>();
  // Two previews with one id both fail, and may well be in different shards.
  for (const preview of reports.flatMap(({ run }) => run.previews).filter(({ status }) => status !== "failed")) {
    if (seen.has(keyOf(preview))) return [`The shards are not of one run: two of them have ${preview.id}.`];
    seen.add(keyOf(preview));
  }
  const runs = new Set(reports.map(({ run }) => run.shardedRun));
  return runs.size > 1 ? ["The shards are not of one run: they chose different previews to divide."] : [];
}

function inOrder(reports: ShardReport[]): ShardReport[] {
  return reports.toSorted((a, b) => shardOf(a).index - shardOf(b).index);
}

function shardOf({ run }: ShardReport): { index: number; count: number } {
  return run.shard ?? { index: 1, count: 1 };
}

function nameOf({ run: { shard } }: ShardReport): string {
  return shard ? `shard ${shard.index}/${shard.count}` : "not sharded";
}
