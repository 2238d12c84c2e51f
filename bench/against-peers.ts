import { execa, type ResultPromise } from "execa";
import { messageOf } from "../src/lib/errors.ts";
import { alternate, megabytesUnder, seconds } from "./measure.ts";
import { BenchProject } from "./project.ts";
import { type Bench, faster, type Row, TITLES, within } from "./row.ts";
import { editAndRender, timeEdit, withSidecar } from "./sidecar.ts";
import type { WorkloadKind } from "./workload.ts";

const PREVIEWS = 200;
const MANY_PREVIEWS = 1000;
const QUICK_ROUNDS = 15;
const PEERS = {
  desktop: { name: "Compose UI test", verifyTarget: 3, editTarget: 6, reachTarget: 8 },
  android: { name: "Roborazzi", verifyTarget: 4, editTarget: 20, reachTarget: 15 },
  app: { name: "Roborazzi", verifyTarget: 3, editTarget: 15, reachTarget: 15 },
};

export async function verifyAll({ workDir, rounds }: Bench, kind: WorkloadKind): Promise<Row[]> {
  const { name, verifyTarget } = PEERS[kind];
  const [own, other] = await projects(workDir, kind);
  const { ours, peer } = await alternate(rounds, {
    ours: () => seconds(() => own.cli("verify", "--no-cache")),
    peer: () => seconds(() => other.runPeer("verify")),
  });
  return [faster(`${TITLES[kind]}: \`verify --no-cache\``, ours, { name, value: peer }, verifyTarget)];
}

/** Both tools check all previews after an edit to one file, with compilation included. */
export async function verifyAfterEdit({ workDir, rounds }: Bench, kind: WorkloadKind): Promise<Row[]> {
  const { name, reachTarget } = PEERS[kind];
  const [own, other] = await projects(workDir, kind, MANY_PREVIEWS);
  // Fills the render cache, as the run before the edit would have.
  await own.cli("verify");
  try {
    const { ours, peer } = await alternate(rounds, {
      ours(round) {
        own.edit(round);
        return seconds(() => findingChange(own.cli("verify"), /^10 rendered, 990 reused$/m));
      },
      peer(round) {
        other.edit(round);
        return seconds(() => findingChange(other.runPeer("verify"), /There were failing tests/));
      },
    });
    return [faster(`${TITLES[kind]}, 1,000 previews: edit, then \`verify\``, ours, { name, value: peer }, reachTarget)];
  } finally {
    own.reset();
    other.reset();
  }
}

/** The edit changes pixels, so a check may fail, but only with this in its output. */
async function findingChange(check: ResultPromise, expected: RegExp): Promise<void> {
  try {
    await check;
  } catch (error) {
    if (!expected.test(messageOf(error))) throw error;
  }
}

export async function editLoop({ workDir, rounds }: Bench, kind: WorkloadKind): Promise<Row[]> {
  const { name, editTarget } = PEERS[kind];
  const [own, other] = await projects(workDir, kind);
  return withSidecar(own, async (id) => {
    const { ours, peer } = await alternate(2 * Math.ceil(rounds / 2), {
      ours: (round) => timeEdit(own, id, round),
      peer(round) {
        other.edit(round);
        return seconds(() => other.renderWithPeer());
      },
    });
    other.reset();
    await other.renderWithPeer();
    const { again, node } = await alternate(QUICK_ROUNDS, {
      again: () => seconds(() => own.cli("render", "--id", id)),
      node: bareNode,
    });
    return [
      faster(`${TITLES[kind]}, sidecar: edit, then \`render --id\``, ours, { name, value: peer }, editTarget),
      within(
        `${TITLES[kind]}, sidecar: \`render --id\`, nothing changed`,
        again,
        { name: "`node -e 0`", value: node },
        6,
      ),
    ];
  });
}

export async function manyEdits({ workDir }: Bench, kind: WorkloadKind): Promise<Row[]> {
  const own = new BenchProject(workDir, { kind, previews: PREVIEWS });
  return withSidecar(own, async (id) => {
    const pid = await own.untilSidecarIdle();
    const megabytes: number[] = [];
    for (let count = 0; count < 200; count++) {
      await editAndRender(own, id, count);
      megabytes.push(await megabytesUnder(pid));
    }
    const early = { name: "edits 1 to 50", value: Math.max(...megabytes.slice(0, 50)) };
    const work = `${TITLES[kind]}, sidecar: peak memory in edits 151 to 200`;
    return [within(work, Math.max(...megabytes.slice(150)), early, 1.1, "MB")];
  });
}

export function bareNode(): Promise<number> {
  return seconds(() => execa(process.execPath, ["-e", "0"]));
}

async function projects(
  workDir: string,
  kind: WorkloadKind,
  previews = PREVIEWS,
): Promise<[BenchProject, BenchProject]> {
  const own = new BenchProject(workDir, { kind, previews });
  const other = new BenchProject(workDir, { kind, previews, withPeer: true });
  await own.prepare();
  await other.preparePeer();
  return [own, other];
}
