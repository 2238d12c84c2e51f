import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@jest/globals";
import { BUNDLE_FILE } from "../../../../src/features/report/bundle.ts";
import { type ReportRequest, writeReport } from "../../../../src/features/report/write.ts";
import { sha256 } from "../../../../src/lib/hash.ts";
import { pixelHash, stackFrames } from "../../../../src/lib/image/bitmap.ts";
import { encodeStampedPng } from "../../../../src/lib/image/png.ts";
import type { ReportedRun } from "../../../../src/schema/results/results.ts";
import { folderWith } from "../../support/folders.ts";
import { canvas, commitAll, dataOf, NEW, OLD, runOf, SPOT, sampleProject } from "./support.ts";

async function written(run: ReportedRun, root: string, request: Partial<ReportRequest> = {}) {
  const page = await writeReport(run, { root, folder: folderWith(), history: "failures", ...request });
  const read = (name = ""): Buffer => readFileSync(join(dirname(page), name));
  const html = read("index.html").toString();
  return { html, data: dataOf(html), read };
}

test("two checkouts give the same files, with no path of their own", async () => {
  const [first, second] = await Promise.all(
    [sampleProject(), sampleProject()].map(({ root, matched }) => {
      const run = runOf(matched("Card", { output: `Read ${join(root, "menu.json")}` }));
      return written({ ...run, orphans: [join(root, "old.png")], report: join(root, "index.html") }, root);
    }),
  );
  expect(first?.html).toBe(second?.html);
  expect(first?.read(BUNDLE_FILE)).toEqual(second?.read(BUNDLE_FILE));
  expect(first?.data.orphans).toEqual(["old.png"]);
});

test("a short root is not cut out of a longer path", async () => {
  const preview = sampleProject().failed("Card", { file: "feature/app/Card.kt", output: "/app/x /apple" });
  const { data } = await written(runOf(preview), "/app");
  expect(data.entries).toMatchObject([{ file: "feature/app/Card.kt", output: "./x /apple" }]);
});

test("with no scripts, the page still says that findings failed a run whose images match", async () => {
  const { root, matched } = sampleProject();
  const { html } = await written(runOf(matched("Card", { findingsFail: true })), root);
  expect(html).toContain("<h1>Accessibility failed, 1 matched</h1>");
});

test("a later report removes the earlier one's images and none of the user's", async () => {
  const { root, matched, changed } = sampleProject();
  const own = ["0123456789abcdef0123.png", "logo.png"];
  const folder = folderWith(Object.fromEntries(own.map((name) => [`images/${name}`, NEW])));
  await written(runOf(changed("Card")), root, { folder });
  expect(readdirSync(join(folder, "images"))).toHaveLength(5);
  await written(runOf(matched("Card")), root, { folder });
  expect(readdirSync(join(folder, "images")).sort()).toEqual([...own, `${sha256(OLD).slice(0, 20)}.png`].sort());
});

test("an animation's regions and size are those of one frame", async () => {
  const { root, changed, write } = sampleProject();
  const film = (name: string, ...boxes: (typeof SPOT)[]): string => {
    const strip = stackFrames([canvas(200, 100), canvas(200, 100, ...boxes)]);
    return write(name, encodeStampedPng(strip, pixelHash(strip), { frameCount: 2, frameMillis: 50 }));
  };
  const preview = changed("Film", { golden: film("old.png"), image: film("new.png", SPOT), frames: 2 });
  const { data } = await written(runOf(preview), root);
  expect(data.entries).toMatchObject([{ regions: [SPOT], image: { width: 200, height: 100 } }]);
});

test("history is read for failures only or for all, also where the project is below the repository's root", async () => {
  const { root, matched, changed, write } = sampleProject();
  const inApp = (name: string) => ({ goldenFile: `src/test/snapshots/desktop/${name}.png` });
  const run = runOf(changed("Карта", inApp("Карта")), matched("Menu", inApp("Menu")));
  write(`app/${inApp("Карта").goldenFile}`, NEW);
  commitAll(root, "First", "2024-01-02");
  write(`app/${inApp("Карта").goldenFile}`, OLD);
  commitAll(root, "Second", "2024-03-04");

  const { data, read } = await written(run, join(root, "app"));
  const [card, menu] = data.entries;
  expect(card?.history?.map(({ subject, date, picture }) => [subject, date, read(picture.name)])).toEqual([
    ["Second", "2024-03-04", OLD],
    ["First", "2024-01-02", NEW],
  ]);
  expect(menu?.history).toBeUndefined();
  const all = await written(run, join(root, "app"), { history: "all" });
  expect(all.data.entries[1]?.history).toMatchObject([{ subject: "First", author: "Ada" }]);
});

test("history follows a Git LFS pointer to its downloaded object", async () => {
  const { root, changed, write } = sampleProject();
  const preview = changed("Card");
  const id = sha256(NEW);
  write(
    preview.goldenFile ?? "",
    Buffer.from(`version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize 1\n`),
  );
  commitAll(root, "First", "2024-01-02");
  write(`.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`, NEW);
  const { data, read } = await written(runOf(preview), root);
  expect(read(data.entries[0]?.history?.[0]?.picture.name)).toEqual(NEW);
});
