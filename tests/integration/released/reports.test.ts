// Reports and last runs that version 0.1.0 wrote, after an edit that changed, renamed and broke previews.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { beforeEach, describe, expect, test } from "@jest/globals";
import { expectCiOutputs } from "./support/ci-outputs.ts";
import { filesIn, thaw } from "./support/frozen.ts";
import { type Document, ReleasedProject } from "./support/project.ts";

const project = new ReleasedProject();
beforeEach(() => project.reset());

/** @param folder Where the release left the new images. */
function expectApproved({ previews }: Document, folder: string): void {
  const images = filesIn(project.path(folder)).map((path) => readFileSync(project.path(`${folder}/${path}`), "base64"));
  const approved = previews.filter(({ status }) => status === "recorded").map(({ goldenFile }) => goldenFile);
  expect(project.touchedGoldens()).toEqual(approved.sort());
  for (const path of approved) expect(images).toContain(readFileSync(project.path(path), "base64"));
}

describe("the reports of two shards", () => {
  beforeEach(() => thaw("shards", project.path("shards")));

  test.each([1, 2])("approve --from takes the images of shard %i", async (index) => {
    expectApproved(await project.expectAnswer(`approve-from-${index}`, `approve --from shards/${index}`), "shards");
  });

  test("merge joins them, and approve takes the result", async () => {
    await project.expectAnswer("merge-released", "merge --from shards/1 --from shards/2 --output joined");
    await expectCiOutputs("merge-outputs", project, "joined");
    expectApproved(await project.expectAnswer("approve-merged", "approve --from joined"), "shards");
  });

  test("merge fails when one is absent", async () => {
    await project.expectAnswer("merge-absent", "merge shards/1");
  });
});

test("approve --from takes the report of a whole run", async () => {
  thaw("report", project.path("downloaded/report"));
  expectApproved(await project.expectAnswer("approve-from", "approve --from downloaded"), "downloaded");
});

describe.each(["last-run", "gradle-last-run"])("%s", (folder) => {
  beforeEach(() => thaw(folder, project.root));

  test("approve takes its images", async () => {
    const document = await project.expectAnswer(`${folder}-approve`, "approve --module :desktop");
    expectApproved(document, "desktop/build");
  });

  test("report writes its page", async () => {
    await project.expectAnswer(`${folder}-report`, "report");
    expect(project.read("build/composeproof/report/index.html")).toContain("desktop.Cards.Renamed");
  });

  test("review serves it, and Ctrl+C is its normal end", async () => {
    const review = project.cli(["review"]);
    try {
      const [line] = await once(createInterface(review.stdout), "line");
      const response = await fetch(/http:\/\/127\.0\.0\.1:\S+/.exec(line)?.[0] ?? line);
      expect(await response.text()).toContain("desktop.Cards.Renamed");
    } finally {
      review.kill("SIGINT");
    }
    expect((await review).exitCode).toBe(0);
  });
});
