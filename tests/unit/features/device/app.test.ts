import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { exportApps } from "../../../../src/features/device/app.ts";
import { buildRequest, readProject } from "../../../../src/pipeline/model/project.ts";
import { QUIET } from "../../support/fake-project.ts";
import { folderWith, posixTest } from "../../support/folders.ts";

posixTest("--offline and --variant reach the build that packages the app", async () => {
  const root = folderWith({ "settings.gradle": "", "jdk/bin/java": "", gradlew: 'echo "$*" > call.txt' });
  chmodSync(join(root, "jdk/bin/java"), 0o755);
  const request = buildRequest(await readProject({ project: root, offline: true, variant: "paidDebug" }), [":app"]);
  await exportApps(
    { ...request, shouldPackage: true },
    { ...QUIET, env: { ...process.env, JAVA_HOME: join(root, "jdk") } },
  );
  expect(readFileSync(join(root, "call.txt"), "utf8")).toMatch(
    /--offline .*=paidDebug :app:composeproofExportApk --package/,
  );
});
