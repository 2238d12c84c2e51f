// The project's gradle/verification-metadata.xml has the checksums of all that its own build fetches, and no others.
import { expect, test } from "@jest/globals";
import { execa } from "execa";
import { TestProject } from "./support/project.ts";

const METADATA = "gradle/verification-metadata.xml";
const WRITE_METADATA = ["--write-verification-metadata", "sha256"];

const project = new TestProject("multiplatform", async (it) => {
  await execa("gradle", [...WRITE_METADATA, "compileKotlinJvm", "compileDebugKotlinAndroid"], { cwd: it.root });
});

test("the command line gives the command that adds what is missing, and then verifies both platforms", async () => {
  project.remember(METADATA);
  const { exitCode, error } = await project.json(["verify"]);
  expect([exitCode, error?.message]).toEqual([1, expect.stringContaining("Dependency verification failed")]);

  const command = error?.hint?.split("\n").at(-1) ?? "";
  await execa("sh", ["-c", command], { cwd: project.path("ui") });
  expect(project.read(METADATA)).toMatch(/name="skiko-awt-runtime-[\s\S]*name="android-all-instrumented"/);
  const verified = await project.json(["verify"]);
  expect([verified.error, verified.exitCode, verified.previews.length]).toEqual([undefined, 0, 5]);

  const checksum = /(<artifact name="skiko-awt-runtime-.*\.jar">\s*<sha256 value=")\w+/;
  project.write(METADATA, project.read(METADATA).replace(checksum, `$1${"0".repeat(64)}`));
  const tampered = await project.json(["verify"]);
  expect([tampered.exitCode, tampered.error?.message]).toEqual([1, expect.stringContaining("compromised")]);
  expect(tampered.error?.hint).not.toContain("--write-verification-metadata");
});

test("the plugin is refused by name, and verifies once the manual's command has run", async () => {
  project.remember(METADATA);
  await project.applyPlugin("ui/build.gradle.kts");
  const refused = await project.gradle(["composeproofVerify"]);
  expect(refused.all).toMatch(/Dependency verification failed[\s\S]*dev\.composeproof/);

  await execa("gradle", [...WRITE_METADATA, "composeproofRender"], { cwd: project.root });
  expect((await project.gradle(["composeproofVerify"])).all).toMatch(/5 previews: 5 matched[\s\S]*BUILD SUCCESSFUL/);
});
