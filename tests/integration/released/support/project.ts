import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "@jest/globals";
import { execa } from "execa";
import { QUICK_START, runCli } from "../../support/cli-under-test.ts";
import { removeFolder } from "../../support/remove-folder.ts";
import { expectReleasedAnswer } from "./answers.ts";
import { filesIn, RELEASED, thaw } from "./frozen.ts";

export interface Preview {
  id: string;
  status: string;
  image: string;
  goldenFile: string;
  sha256: string;
}

export interface Document {
  previews: Preview[];
  [field: string]: unknown;
}

export const FROZEN_PROJECT = join(RELEASED, "project");

/** A temporary copy of the frozen project. Make it while tests are being declared. */
export class ReleasedProject {
  readonly root: string;

  constructor() {
    const parent = realpathSync(mkdtempSync(join(tmpdir(), "composeproof-test-")));
    this.root = join(parent, "my project");
    beforeAll(() => this.reset());
    afterAll(async () => {
      await this.cli(["sidecar", "stop"]);
      await removeFolder(parent);
    });
  }

  reset(): void {
    rmSync(this.root, { recursive: true, force: true });
    thaw("project", this.root);
  }

  /** Supplies the plugin and the Node.js that the project's files name. */
  async prepareBuild(): Promise<void> {
    const { stdout: version } = await this.cli(["--version"]);
    appendFileSync(this.path("gradle.properties"), `composeproofVersion=${version}\n`);
    mkdirSync(this.path("tools"));
    symlinkSync(process.execPath, this.path("tools/node"));
    await this.expectAnswer("plugin-install", "plugin install --to repository --project . --no-progress --verbose");
  }

  path(relative: string): string {
    return join(this.root, relative);
  }

  read(relative: string): string {
    return readFileSync(this.path(relative), "utf8");
  }

  cli(args: string[], env?: Record<string, string>) {
    return runCli(this.root, args, env);
  }

  gradle(args: string[]) {
    return execa("gradle", [...args, "--console=plain"], {
      cwd: this.root,
      env: QUICK_START,
      reject: false,
      all: true,
    });
  }

  /** The command is part of the frozen answer, so a test cannot come to ask something easier. */
  async expectAnswer(name: string, command: string, env?: Record<string, string>): Promise<Document> {
    const { stdout, exitCode } = await this.cli([...command.split(" "), "--json"], env);
    const document = JSON.parse(stdout);
    expectReleasedAnswer(name, { command, exitCode, document }, this.root);
    return document;
  }

  /** The goldens that are not byte for byte those of the release, whether changed, new or gone. */
  touchedGoldens(): string[] {
    const [frozen, present] = [goldensIn(FROZEN_PROJECT), goldensIn(this.root)];
    const paths = new Set([...frozen.keys(), ...present.keys()]);
    return [...paths].filter((path) => frozen.get(path) !== present.get(path)).sort();
  }

  restoreGoldens(): void {
    for (const path of goldensIn(this.root).keys()) rmSync(this.path(path));
    for (const folder of GOLDEN_FOLDERS) thaw(`project/${folder}`, this.path(folder));
  }
}

const GOLDEN_FOLDERS = ["desktop", "phone", "shared"].map((module) => `${module}/src/test/snapshots`);

/** Each golden's content, by its path from the project's root. */
export function goldensIn(root: string): Map<string, string> {
  const paths = GOLDEN_FOLDERS.flatMap((folder) => filesIn(join(root, folder)).map((path) => join(folder, path)));
  return new Map(paths.map((path) => [path, readFileSync(join(root, path), "base64")]));
}
