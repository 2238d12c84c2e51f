// What a preview reads is fixed or recorded, on both platforms. `EDITS=50 SEED=1 npm test -- inputs` runs more rounds.
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { basename, dirname } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { sha256 } from "../../../src/lib/hash.ts";
import { BLUE, GREEN, Picture } from "../support/picture.ts";
import { preview, ReplayedProject, type Run, shortName } from "../support/project.ts";
import { binaryFiles, EDITS, type Edit, LIBRARY_EDIT, READ_ALL_CODE } from "./edits.ts";

const SEED = process.env.SEED ?? "1";
const ROUNDS = Number(process.env.EDITS ?? 2);
const PLATFORMS = ["desktop", "android"];
const MILLIS_PER_ROUND = 300_000;
/** The JDK makes their relative paths absolute. */
const ASK_FOR_FOLDER = ["OfIconOne", "OfIconTwo", "OfXml", "OfZipOne", "OfZipTwo"];

const project = new ReplayedProject("inputs", (it) => {
  for (const [path, bytes] of Object.entries(binaryFiles())) it.write(path, bytes);
});
let connections = 0;
const server = createServer((socket) => {
  connections++;
  socket.destroy();
});
let recorded: Run;

function run(args: string[], env = {}): Promise<Run> {
  return project.json(args, { env: { INPUTS_PORT: `${(server.address() as AddressInfo).port}`, ...env } });
}

const namesOf = (previews: Run["previews"]) => [...new Set(previews.map(shortName))].sort();
const renderedIn = ({ previews }: Run) => namesOf(previews.filter(({ reused }) => !reused));
const labelOf = (it: Run["previews"][number]) => `${shortName(it)} ${it.platform}`;
const onBoth = (...names: string[]) => names.flatMap((name) => [`${name} android`, `${name} desktop`]);
const changedIn = ({ previews }: Run) =>
  previews
    .filter(({ status }) => status === "changed")
    .map(labelOf)
    .sort();
const verdictsOf = ({ previews }: Run) => previews.map((it) => `${it.id} ${it.platform} ${it.status} ${it.sha256}`);

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  recorded = await run(["record"]);
});
afterAll(() => void server.close());

describe.each(PLATFORMS)("on %s", (platform) => {
  const outputOf = (name: string) => preview(recorded, name, platform).output;

  test("clocks move with virtual time, threads are awaited, and no preview sees what another left", () => {
    const swatches = recorded.previews.filter((it) => it.platform === platform && !it.function.startsWith("OfFont"));
    expect([recorded.error, swatches.length > 20]).toEqual([undefined, true]);
    expect(namesOf(swatches.filter((it) => new Picture(it).center !== GREEN))).toEqual([]);
    expect(namesOf(swatches.filter(({ warnings }) => warnings))).toEqual(["Connects"]);
  });

  test("every clock shows the now setting", () => {
    expect(outputOf("Clocks")).toBe(`2031-05-04T03:02:01Z 2031-05-04 [${Date.parse("2031-05-04T03:02:01Z")}]\n`);
  });

  test("each preview draws the same random numbers", () => {
    expect([outputOf("NumbersOne"), outputOf("NumbersTwo")]).toEqual([expect.any(String), outputOf("NumbersOne")]);
  });

  test("a request is refused with the name of its host", () => {
    const { warnings } = preview(recorded, "Connects", platform);
    expect([connections, warnings]).toEqual([0, [expect.stringContaining("127.0.0.1 was refused")]]);
  });
});

test("no preview finds what another left with Android, or runs its callbacks", () => {
  const outputs = ["IsolatedOnAndroidOne", "IsolatedOnAndroidTwo"].map((name) => preview(recorded, name).output);
  expect(outputs.join("").match(/^Left: .*/gm)).toBeNull();
});

test("Android's uptime starts again for each preview", () => {
  const [first, second] = ["UptimeOne", "UptimeTwo"].map((name) => preview(recorded, name).output);
  expect([first, second]).toEqual([expect.stringMatching(/^\d+\n/), first]);
});

test("a clone in another folder renders only what asks for that folder, and its own files count", async () => {
  const filter = (path: string) => !["build", ".gradle", ".kotlin"].includes(basename(path));
  cpSync(project.root, project.path("../clone"), { recursive: true, filter });
  const clone = await run(["verify", "--project", "../clone"]);
  expect([clone.exitCode, renderedIn(clone)]).toEqual([0, ASK_FOR_FOLDER]);

  for (const file of ["color.txt", "color.xml"]) project.edit(`../clone/ui/data/${file}`, "FF00FF00", "FF0000FF");
  const edited = await run(["verify", "--project", "../clone"]);
  const readers = [...onBoth("OfFile", "OfPath", "OfRandomAccess", "OfXml"), "OfNativeRead desktop"];
  expect(changedIn(edited)).toEqual(readers.sort());
});

test.each(["a11y", "inspect"])("%s reuses its results too", async (command) => {
  const once = async () => (await run([command, "--filter", "OfFile"])).previews;
  const fresh = await once();
  const again = await once();
  expect(
    again
      .filter(({ reused }) => reused)
      .map(labelOf)
      .sort(),
  ).toEqual(onBoth("OfFile"));
  expect(again.map((it) => [it.findings, it.semantics])).toEqual(fresh.map((it) => [it.findings, it.semantics]));
});

test("an environment variable renders only the preview that reads it", async () => {
  const changed = await run(["verify"], { INPUTS_COLOR: "FF0000FF" });
  expect([changed.exitCode, renderedIn(changed), changedIn(changed)]).toEqual([
    4,
    ["OfVariable"],
    onBoth("OfVariable"),
  ]);
  const { renderedBecause } = preview(changed, "OfVariable", "android");
  expect(renderedBecause).toBe("The environment variable INPUTS_COLOR changed.");
});

test("an allowed host is reached, in every run", async () => {
  project.edit("composeproof.json", '"now"', '"allowedHosts": ["127.0.0.*"], "now"');
  const reached = [BLUE, undefined, undefined];
  for (const _ of [1, 2]) {
    const { previews } = await run(["render", "--filter", "Connects"]);
    expect(previews.map((it) => [new Picture(it).center, it.reused, it.warnings])).toEqual([reached, reached]);
  }
  expect(connections).toBeGreaterThanOrEqual(4);
});

test("a preview whose inputs cannot be traced is never reused, and says why", async () => {
  for (const [sourceSet, file] of Object.entries({ common: "Untraceable.kt", android: "UntraceableOnAndroid.kt" })) {
    project.write(`ui/src/${sourceSet}Main/kotlin/inputs/${file}`, project.read(`optional/${file}`));
  }
  project.write("hosts.txt", "127.0.0.1 shop.test\n");
  const jvmArgs = JSON.stringify([`-Djdk.net.hosts.file=${project.path("hosts.txt")}`]);
  project.edit("composeproof.json", '"now"', `"jvmArgs": ${jvmArgs}, "now"`);
  const render = () => run(["render", "--filter", "Untraceable"]);
  await render();
  const again = await render();

  const reasonsOn = (platform: string) => {
    const previews = again.previews.filter((it) => it.platform === platform);
    return Object.fromEntries(previews.map((it) => [shortName(it), it.renderedBecause ?? "reused"]));
  };
  const common = {
    StartsProcess: expect.stringContaining("another process"),
    WritesFile: expect.stringContaining("a file that it writes"),
    LoadsLibrary: expect.stringContaining("a native library"),
    ReadsEnvironment: expect.stringContaining("all environment variables"),
    ReadsProperties: expect.stringContaining("all system properties"),
    ReadsClasspath: expect.stringContaining("java.class.path"),
    NeverRests: expect.stringContaining("background work that did not end"),
    LooksUp: "reused",
  };
  const databases = { OpensDatabase: expect.stringMatching(/absent\.db/), KeepsDatabaseInMemory: "reused" };
  expect(reasonsOn("desktop")).toEqual(common);
  expect(reasonsOn("android")).toEqual({ ...common, ...databases });
  for (const platform of PLATFORMS) {
    const { warnings } = preview(again, "NeverRests", platform);
    expect(warnings).toEqual([expect.stringContaining("another thread still ran")]);
    const lookUp = preview(again, "LooksUp", platform);
    expect([new Picture(lookUp).center, lookUp.warnings]).toEqual([GREEN, [expect.stringContaining("shop.test was")]]);
  }
});

test("what cannot be reset does not reach the next preview either", async () => {
  project.write("ui/src/androidMain/kotlin/inputs/Lasting.kt", project.read("optional/Lasting.kt"));
  const { previews } = await run(["render", "--filter", "Lasting", "--workers", "1"]);
  expect(previews.map((it) => new Picture(it).center)).toEqual([GREEN, GREEN, GREEN]);
});

test("another version of a library is seen", async () => {
  apply(LIBRARY_EDIT);
  expect(changedIn(await run(["verify", "--filter", "OfLibrary"]))).toEqual(onBoth(...LIBRARY_EDIT.reaches));
});

/** Applies an edit, and returns the function that undoes it. */
function apply(edit: Edit): () => void {
  const undos = Object.entries(edit.files((path) => project.read(path))).map(([relative, content]) => {
    const path = project.remember(relative);
    const before = existsSync(path) ? readFileSync(path) : undefined;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return () => (before ? writeFileSync(path, before) : rmSync(path));
  });
  return () => {
    for (const undo of undos) undo();
  };
}

/** Half of the edits, and in the next round the other half. A long run also changes a library in every fifth round. */
function editsOfRound(round: number): Edit[] {
  const isHeads = (index: number) => sha256(`${SEED} ${round >> 1} ${index}`) < "8";
  const edits = EDITS.filter((_, index) => isHeads(index) === (round % 2 === 0));
  return round % 5 === 4 ? [...edits, LIBRARY_EDIT] : edits;
}

test(
  "random edits render only the previews that they reach, and the verdicts are those of --no-cache",
  async () => {
    const applied = new Map<Edit, () => void>();
    for (let round = 0; round < ROUNDS; round++) {
      const toggled = editsOfRound(round);
      for (const edit of toggled) {
        const undo = applied.get(edit);
        undo?.();
        if (undo) applied.delete(edit);
        else applied.set(edit, apply(edit));
      }
      const cached = await run(["verify"]);
      const edited = [...applied.keys()].flatMap(({ reaches }) => reaches);
      const expected = (name: string) => (edited.includes(name) ? "changed" : "matched");
      const wrong = cached.previews.filter((it) => it.status !== expected(shortName(it)));
      expect({ round, error: cached.error, wrong }).toEqual({ round, wrong: [] });

      const reached = [...toggled.flatMap(({ reaches }) => reaches), ...READ_ALL_CODE];
      const isReached = (name: string) => toggled.includes(LIBRARY_EDIT) || reached.includes(name);
      const needless = cached.previews.filter((it) => !it.reused && !isReached(shortName(it)));
      expect(needless.map((it) => `${it.id} ${it.platform}: ${it.renderedBecause}`)).toEqual([]);
      expect(verdictsOf(await run(["verify", "--no-cache"]))).toEqual(verdictsOf(cached));
    }
  },
  ROUNDS * MILLIS_PER_ROUND,
);
