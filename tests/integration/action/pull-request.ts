import { rmSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { bundleOf, writeBundle } from "../../../src/features/report/bundle.ts";
import { pixelHashOfPng } from "../../../src/lib/image/png.ts";
import type { ReportedRun } from "../../../src/schema/results/results.ts";
import { commitAll, OLD, sampleProject } from "../../unit/features/report/support.ts";
import { folderWith } from "../../unit/support/folders.ts";
import { BRANCH, type MockForge } from "./mock-forge.ts";

/** Pushes a project as the request's branch. Its run has a change, a changed rename and a deleted preview. */
export function pullRequestOn(forge: MockForge) {
  const project = sampleProject();
  const { root, write, matched, changed } = project;
  const formerOf = (name: string) => {
    const { id, module, platform, golden, goldenFile } = matched(name);
    return { id, module, platform, golden, goldenFile, goldenPixels: pixelHashOfPng(OLD) };
  };
  const previous = { ...formerOf("Old"), samePixels: false, changes: ["function: Old → Total"] };
  const renamed = changed("Total", { status: "missing", previous });
  rmSync(renamed.golden ?? "");
  const run: ReportedRun = {
    schema: 1,
    previews: [changed("Card"), renamed, matched("Menu")],
    deleted: [formerOf("Gone")],
  };
  write(".gitignore", Buffer.from("build\n"));

  let pushes = 0;
  const push = (): string => {
    write("version.txt", Buffer.from(`${pushes++}`));
    commitAll(root, "Change the icon", "2026-01-01");
    execaSync("git", ["push", "--force", join(forge.repositories, `${forge.head}.git`), `HEAD:refs/heads/${BRANCH}`], {
      cwd: root,
    });
    return forge.tip();
  };
  const reportOf = (reported: ReportedRun): string => {
    const folder = folderWith();
    writeBundle(bundleOf(reported, root), join(folder, "report"));
    return folder;
  };
  return { ...project, run, push, reportOf, commit: push() };
}

export function pictureUrls(markdown: string): string[] {
  return [...markdown.matchAll(/!\[\w+\]\((.*?)\)/g)].map(([, url]) => url ?? "");
}
