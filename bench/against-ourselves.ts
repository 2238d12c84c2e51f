import { join } from "node:path";
import type { Platform } from "../src/schema/wire/model.ts";
import { bareNode } from "./against-peers.ts";
import { benchContext } from "./context.ts";
import { alternate, type Cost, costOf, median, seconds } from "./measure.ts";
import { BenchProject } from "./project.ts";
import { type Bench, type Row, TITLES, within } from "./row.ts";

// Each Android module loads Compose again, since its resource ids are its own.
const LIMITS = {
  desktop: { megabytes: 2048, tenModules: 2 },
  android: { megabytes: 4096, tenModules: 4 },
};

export async function listMany({ workDir }: Bench): Promise<Row[]> {
  const project = new BenchProject(workDir, { kind: "desktop", previews: 2000 });
  const { list, node } = await alternate(15, {
    list: () => seconds(() => project.cli("list", "--no-cache")),
    node: bareNode,
  });
  return [within("`list`, 2,000 previews", list, { name: "`node -e 0`", value: node }, 15)];
}

/** Each size is measured only once, since the large one takes minutes. */
export async function scale({ workDir }: Bench, platform: Platform): Promise<Row[]> {
  const { megabytes } = LIMITS[platform];
  const verify = async (previews: number): Promise<Cost> => {
    const project = new BenchProject(workDir, { kind: platform, previews });
    await project.prepare();
    return costOf(() => project.cli("verify", "--no-cache"));
  };
  const large = await verify(2000);
  const small = await verify(200);
  const work = `${TITLES[platform]}, 2,000 previews`;
  return [
    within(`${work}: time`, large.time, { name: "200", value: small.time }, 10),
    within(`${work}: peak memory`, large.memory, { name: "200", value: small.memory }, 1.5, "MB"),
    within(`${work}: peak memory`, large.memory, { name: "the limit", value: megabytes }, 1, "MB"),
  ];
}

/** A module has 200 previews on both sides. Each side is measured only once, since the large one takes minutes. */
export async function fiftyModules({ workDir }: Bench, platform: Platform): Promise<Row[]> {
  const verify = async (modules: number): Promise<Record<"full" | "cached", Cost>> => {
    const project = new BenchProject(workDir, { kind: platform, previews: 200 * modules, modules });
    await project.prepare();
    const full = await costOf(() => project.cli("verify", "--no-cache"));
    return { full, cached: await costOf(() => project.cli("verify")) };
  };
  const large = await verify(50);
  const small = await verify(5);
  const name = "1,000 in 5";
  const rows = (run: "full" | "cached", command: string): Row[] => {
    const work = `${TITLES[platform]}, 10,000 previews in 50 modules, ${command}`;
    return [
      within(`${work}: time`, large[run].time, { name, value: small[run].time }, 10),
      within(`${work}: peak memory`, large[run].memory, { name, value: small[run].memory }, 10, "MB"),
    ];
  };
  return [...rows("full", "`verify --no-cache`"), ...rows("cached", "nothing changed")];
}

/** Checks that modules share JVMs. A JVM for each would take several times as long as a single module does. */
export async function tenModules({ workDir, rounds }: Bench, platform: Platform): Promise<Row[]> {
  const single = new BenchProject(workDir, { kind: platform, previews: 200 });
  const pluginRepository = join(workDir, "plugin");
  await single.cli("plugin", "install", "--to", pluginRepository);
  const many = new BenchProject(workDir, { kind: platform, previews: 200, modules: 10, pluginRepository });
  const viaGradle = (): PromiseLike<unknown> => many.gradle("--parallel", "composeproofVerify", "--rerun");
  await single.prepare();
  await many.prepare();
  await viaGradle();

  const { one, cli, gradle, cached } = await alternate(rounds, {
    one: () => seconds(() => single.cli("verify", "--no-cache")),
    cli: () => seconds(() => many.cli("verify", "--no-cache")),
    cached: () => seconds(() => many.cli("verify")),
    gradle: () => seconds(async () => viaGradle()),
  });
  const { tenModules: allowed } = LIMITS[platform];
  const work = `${TITLES[platform]}, 200 previews in 10 modules`;
  return [
    within(`${work}: \`verify --no-cache\``, cli, { name: "one module", value: one }, allowed),
    within(`${work}: \`composeproofVerify --parallel\``, gradle, { name: "one module", value: one }, allowed + 1),
    within(`${work}: \`verify\`, nothing changed`, cached, { name: "`--no-cache`", value: cli }, 0.5),
  ];
}

export async function contextIndex({ workDir, rounds }: Bench): Promise<Row[]> {
  const { bareParse, firstIndex, laterCall, afterEdit } = await benchContext(join(workDir, "context"), rounds);
  const secondsOf = (millis: number[]): number => median(millis) / 1000;
  const first = { name: "the first index", value: secondsOf(firstIndex) };
  return [
    within(
      "`context`, 4,000 files: first index",
      first.value,
      { name: "a bare parse", value: secondsOf(bareParse) },
      3,
    ),
    within("`context`: a later call", secondsOf(laterCall), first, 0.1),
    within("`context`: a call after an edit", secondsOf(afterEdit), first, 0.1),
  ];
}
