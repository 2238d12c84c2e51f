// The workflow runs this file on macOS, Windows and arm64 Linux. The goldens are from Linux on x86-64.
import { test } from "@jest/globals";
import { TestProject } from "../support/project.ts";
import { addFonts, expectVerified, PREVIEW_COUNTS } from "./support.ts";

const project = new TestProject("hosts", addFonts);
const hasAndroidGraphics = process.arch === "x64" || process.platform === "darwin";
const platforms = hasAndroidGraphics ? (["desktop", "android"] as const) : (["desktop"] as const);

test.each(platforms)("this machine verifies the %s goldens", async (platform) => {
  const run = await project.json(["verify", "--platform", platform, "--no-cache"]);
  expectVerified(run, PREVIEW_COUNTS[platform], ["matched", "tolerated"]);
});
