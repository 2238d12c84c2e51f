import { join } from "node:path";
import { expect } from "@jest/globals";
import { hasLocalPaths, launcherOf } from "../../../../src/features/agents/launcher.ts";
import { folderWith, posixTest } from "../../support/folders.ts";

function underNpx(dependencies: Record<string, string>, env: NodeJS.ProcessEnv = {}) {
  const cli = "cache/_npx/0a1b/node_modules/composeproof/dist/engine/cli.mjs";
  const root = folderWith({ [cli]: "", "cache/_npx/0a1b/package.json": JSON.stringify({ dependencies }) });
  return { root, launcher: launcherOf(join(root, cli), env) };
}

posixTest("under npx, the command is npx with the source that it was given", () => {
  const url = "git+https://example.com/composeproof.git#v1";
  expect(underNpx({ composeproof: url }).launcher).toEqual({ command: "npx", args: ["--yes", url] });
  const allowed = underNpx({ composeproof: url }, { npm_config_allow_git: "root" });
  expect(allowed.launcher.args).toEqual(["--yes", "--allow-git=root", url]);
  expect(underNpx({ composeproof: "^1.2.0" }).launcher.args).toEqual(["--yes", "composeproof@^1.2.0"]);
  const { root, launcher } = underNpx({ composeproof: "file:../../../my files/composeproof.tgz" });
  expect(launcher.args).toEqual(["--yes", `file:${root}/my files/composeproof.tgz`]);
});

posixTest("when npx has it only as another package's dependency, the command is its path", () => {
  expect(underNpx({ other: "1.0.0" }).launcher.command).toBe(process.execPath);
});

posixTest("a command is for one machine when it names a file", () => {
  const sources = ["git+https://example.com/a.git", "git+file:///a", "file:../a.tgz"];
  const launchers = [...sources.map((composeproof) => underNpx({ composeproof })), underNpx({})];
  expect(launchers.map(({ launcher }) => hasLocalPaths(launcher))).toEqual([false, true, true, true]);
});
