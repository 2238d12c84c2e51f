import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { withStudioJdk } from "../../../../src/runtime/gradle/studio-jdk.ts";
import { emptyFiles, folderWith, posixTest } from "../../support/folders.ts";

function withJdks(...homes: string[]): string {
  const programs = homes.flatMap((home) => [`${home}/bin/java`, `${home}/bin/java.exe`]);
  const folder = folderWith(emptyFiles(".gradle/config.properties", ...programs));
  for (const path of programs) chmodSync(join(folder, path), 0o755);
  return folder;
}

const javaHome = (root: string, platform: NodeJS.Platform, env: NodeJS.ProcessEnv) =>
  withStudioJdk(root, { platform, env }).env.JAVA_HOME;

posixTest.each<[NodeJS.Platform, string, string]>([
  ["linux", "HOME", "android-studio/jbr"],
  ["linux", "HOME", ".local/share/JetBrains/Toolbox/apps/android-studio/jbr"],
  ["darwin", "HOME", "Applications/Android Studio Preview.app/Contents/jbr/Contents/Home"],
  ["win32", "ProgramFiles", "Android/Android Studio/jbr"],
  ["win32", "LOCALAPPDATA", "Programs/Android Studio/jbr"],
])("on %s, Android Studio's JDK is found in %s/%s", (platform, variable, home) => {
  const folder = withJdks(home);
  expect(javaHome(folderWith(), platform, { [variable]: folder })).toBe(join(folder, home));
});

posixTest.each([
  ["J\\u00f6rg\\:jdk", "Jörg:jdk"],
  ["removed", "android-studio/jbr"],
])("the project's JDK %s comes first if it is there", (written, home) => {
  const root = withJdks("Jörg:jdk", "android-studio/jbr");
  writeFileSync(join(root, ".gradle/config.properties"), `#Comment\r\njava.home=${root}/${written}\r\n`);
  expect(javaHome(root, "linux", { HOME: root })).toBe(join(root, home));
});

posixTest("JAVA_HOME and PATH come before Android Studio", () => {
  const root = withJdks("own", "android-studio/jbr");
  expect(javaHome(root, "linux", { HOME: root, JAVA_HOME: "/chosen" })).toBe("/chosen");
  expect(javaHome(root, "linux", { HOME: root, PATH: join(root, "own/bin") })).toBeUndefined();
});
