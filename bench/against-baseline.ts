// Compares this build with another build of ComposeProof, such as the last release.
import { join } from "node:path";
import { alternate, seconds } from "./measure.ts";
import { BenchProject } from "./project.ts";
import { type Bench, type Row, TITLES, within } from "./row.ts";
import { timeEdit, withSidecar } from "./sidecar.ts";
import type { WorkloadKind } from "./workload.ts";

const NAME = "the baseline";
const ALLOWED = 1.1;
const EDITS = 10;

/** `cli` is the other build's `cli.mjs`. */
export async function verifyAgainst(cli: string, bench: Bench, kind: WorkloadKind): Promise<Row[]> {
  const [own, other] = projects(cli, bench, kind);
  await own.prepare();
  await other.prepare();
  const { ours, baseline } = await alternate(bench.rounds, {
    ours: () => seconds(() => own.cli("verify", "--no-cache")),
    baseline: () => seconds(() => other.cli("verify", "--no-cache")),
  });
  return [within(`${TITLES[kind]}: \`verify --no-cache\``, ours, { name: NAME, value: baseline }, ALLOWED)];
}

export async function editAgainst(cli: string, bench: Bench, kind: WorkloadKind): Promise<Row[]> {
  const [own, other] = projects(cli, bench, kind);
  const { ours, baseline } = await withSidecar(own, (id) =>
    withSidecar(other, () =>
      alternate(EDITS, {
        ours: (round) => timeEdit(own, id, round),
        baseline: (round) => timeEdit(other, id, round),
      }),
    ),
  );
  const work = `${TITLES[kind]}, sidecar: edit, then \`render --id\``;
  return [within(work, ours, { name: NAME, value: baseline }, ALLOWED)];
}

function projects(cli: string, { workDir }: Bench, kind: WorkloadKind): [BenchProject, BenchProject] {
  const workload = { kind, previews: 200 };
  return [new BenchProject(workDir, workload), new BenchProject(join(workDir, "baseline"), workload, cli)];
}
