import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { folderWith, posixTest } from "../../support/folders.ts";
import { connect, previewProject } from "./support.ts";

posixTest("no path argument leads out of the project", async () => {
  const outside = previewProject({ "a.png": "theirs" });
  const root = previewProject();
  symlinkSync(outside, join(root, "link"));
  symlinkSync(join(outside, "a.png"), join(root, "linked.png"));
  const before = readdirSync(outside, { recursive: true });
  const { call, builds } = await connect(root);

  for (const folder of [outside, "..", "link", "src/../link/new"]) {
    const answers = await Promise.all([
      call("cp_insights", { project_path: folder }),
      call("cp_list_previews", { file: `${folder}/Ui.kt` }),
      call("cp_get_context", { focus_files: [`${folder}/settings.gradle`] }),
      call("cp_generate_report", { output_path: folder }),
      call("cp_diff", { preview_name: "Menu", mode: "update", golden_path: `${folder}/a.png` }),
      call("cp_diff", { preview_name: "Menu", golden_path: "linked.png" }),
    ]);
    for (const answer of answers)
      expect(answer).toMatchObject({ isError: true, text: expect.stringContaining("is outside") });
  }
  expect(builds).toEqual([]);
  expect(readdirSync(outside, { recursive: true })).toEqual(before);
});

test("a golden or a report replaces no other kind of file", async () => {
  const root = previewProject({ "web/index.html": "mine" });
  const { call } = await connect(root);
  const golden = await call("cp_diff", { preview_name: "Menu", mode: "update", golden_path: "web/index.html" });
  expect(golden.text).toContain("cannot be a golden");
  expect((await call("cp_generate_report", { output_path: "web" })).text).toContain("is no report");
  expect(readFileSync(join(root, "web/index.html"), "utf8")).toBe("mine");
});

test("a folder that is no project serves the projects below it", async () => {
  const { call, warmUps } = await connect(folderWith({ "android/settings.gradle": "" }));
  expect(warmUps).toEqual([]);
  expect((await call("cp_list_previews")).text).toContain("Pass project_path");
  expect((await call("cp_list_previews", { project_path: "android" })).isError).toBe(false);
  expect((await call("cp_list_previews", { project_path: "ios" })).text).toContain("not a folder of a Gradle project");
});

test("a client's root is allowed, and is the default when the server's folder is no project", async () => {
  const offered = previewProject();
  const { call } = await connect(folderWith(), { roots: [offered] });
  expect((await call("cp_list_previews")).data.total).toBe(5);
  expect((await call("cp_list_previews", { project_path: offered })).data.total).toBe(5);
  expect((await call("cp_list_previews", { project_path: previewProject() })).text).toContain("is outside");
});
