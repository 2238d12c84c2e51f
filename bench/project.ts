import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { execa, type ResultPromise } from "execa";
import type { AnyDocument } from "../src/api/command-types.ts";
import { CLI } from "../toolchain/paths.ts";
import { FEATURES } from "./app-workload.ts";
import { type Workload, writeWorkload } from "./workload.ts";
import { sourcePath } from "./workload-files.ts";

/** The preview that the edit loop renders. */
export const EDITED_PREVIEW = "Card1Preview";
const EDITED_CALL = 'Text("Ships from depot 0")';

/** A workload on disk. Every command throws unless it succeeds, so a failure is never timed as a result. */
export class BenchProject {
  readonly root: string;
  /** The folders of the modules that have the first file and the last. */
  private readonly first: string;
  private readonly last: string;

  constructor(
    workDir: string,
    private readonly workload: Workload,
    private readonly cliPath = CLI,
  ) {
    const { kind, previews, withPeer, modules } = workload;
    this.root = join(workDir, [kind, previews, withPeer && "peer", modules].filter(Boolean).join("-"));
    const folders = kind === "app" ? FEATURES : [];
    this.first = join(this.root, folders.at(0) ?? "");
    this.last = join(this.root, folders.at(-1) ?? "");
    this.reset();
  }

  reset(): void {
    writeWorkload(this.root, this.workload);
  }

  cli(...args: string[]): ResultPromise {
    return execa(process.execPath, [this.cliPath, ...args], { cwd: this.root });
  }

  async json(...args: string[]): Promise<AnyDocument> {
    return JSON.parse(`${(await this.cli(...args, "--json")).stdout}`);
  }

  gradle(...args: string[]): ResultPromise {
    return execa("gradle", ["--quiet", ...args], { cwd: this.root });
  }

  /** Builds, and records unless an earlier benchmark in this folder has. */
  async prepare(): Promise<void> {
    await this.cli("sidecar", "remove");
    const marker = join(this.root, "build", "recorded");
    await (existsSync(marker) ? this.cli("verify", "--filter", EDITED_PREVIEW) : this.cli("record"));
    writeFileSync(marker, "");
  }

  /** Like `prepare`, for the tool that we compare with. */
  async preparePeer(): Promise<void> {
    const isRecorded = existsSync(join(this.last, "goldens", `Screen${this.workload.previews - 1}Preview.png`));
    await (isRecorded ? this.renderWithPeer() : this.runPeer("record"));
  }

  /** @param module The start of the task's path, or nothing for every module. */
  runPeer(mode: "record" | "verify", module = "", ...args: string[]): ResultPromise {
    if (this.workload.kind === "desktop") return this.gradle("test", "--rerun", ...args);
    return this.gradle(`${module}testDebugUnitTest`, "--rerun", ...args, `-Proborazzi.test.${mode}=true`);
  }

  async renderWithPeer(): Promise<void> {
    const image = join(this.first, "goldens", `${EDITED_PREVIEW}.png`);
    rmSync(image, { force: true });
    const module = this.workload.kind === "app" ? `:${FEATURES[0]}:` : "";
    await this.runPeer("record", module, "--tests", `*.test${EDITED_PREVIEW}`);
    if (!existsSync(image)) throw new Error(`The tool to beat wrote no ${image}.`);
  }

  /** Every edit gives new pixels. Even ones add a composable call; odd ones change only its string. */
  edit(count: number): void {
    if (count % 2 === 0) this.reset();
    const path = join(this.first, sourcePath(0));
    const text = readFileSync(path, "utf8");
    const label = `Text("Edit ${count}")`;
    const added = `${count % 4 === 0 ? label : `Badge { ${label} }`}\n${EDITED_CALL}`;
    writeFileSync(path, count % 2 === 0 ? text.replace(EDITED_CALL, added) : text.replace(/Edit \d+/, `Edit ${count}`));
  }

  /** Changes one preview in each of the first files. */
  changePreviews(count: number): void {
    for (let file = 0; file < count; file++) {
      const path = join(this.root, sourcePath(file));
      writeFileSync(path, readFileSync(path, "utf8").replace(/(Orders\d+)\((\d+)\)/, "$1($2 + 1)"));
    }
  }

  /** Waits for the sidecar's background work, which would slow the next measurement, and returns its process id. */
  async untilSidecarIdle(): Promise<number> {
    for (;;) {
      const running = (await this.json("sidecar", "status")).sidecar?.process;
      if (!running) throw new Error("The sidecar's process is not running.");
      if (!running.busy) return running.pid;
      await sleep(500);
    }
  }
}
