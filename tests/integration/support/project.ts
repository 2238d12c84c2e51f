import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { afterAll, afterEach, beforeAll } from "@jest/globals";
import { execa } from "execa";
import type { AnyDocument } from "../../../src/api/command-types.ts";
import type { PreviewResult } from "../../../src/schema/results/preview.ts";
import { removeFolder } from "./remove-folder.ts";
import { addReplayingWrapper } from "./replaying-wrapper.ts";

export const REPOSITORY = join(import.meta.dirname, "../../..");
export const CLI = join(REPOSITORY, "dist/engine/cli.mjs");

/** Node would read that file at every start, which triples it. Nothing that these runs start needs it. */
const QUICK_START = { NODE_EXTRA_CA_CERTS: undefined };

/** Many files build the same test project. With the build cache, only the first compiles it. */
const SHARE_COMPILED_CLASSES = "org.gradle.caching=true\n";

export interface Launch {
  cwd?: string;
  env?: Record<string, string | undefined>;
}

type SetUp = (project: TestProject) => Promise<void> | void;

export interface Run extends AnyDocument {
  exitCode: number | undefined;
}

/** A temporary copy of a test project, at a path with a space. Edits are undone after each test. */
export class TestProject {
  readonly root: string;
  private readonly originals = new Map<string, Buffer | undefined>();

  /** Call it while tests are being declared. */
  constructor(name: string, setUp?: SetUp) {
    const parent = realpathSync(mkdtempSync(join(tmpdir(), "composeproof-test-")));
    this.root = join(parent, `my ${name}`);
    beforeAll(async () => {
      const filter = (path: string) => !["build", ".gradle", ".kotlin"].includes(basename(path));
      cpSync(join(REPOSITORY, "test-projects", name), this.root, { recursive: true, filter });
      appendFileSync(this.path("gradle.properties"), SHARE_COMPILED_CLASSES);
      await setUp?.(this);
      this.originals.clear();
    });
    afterEach(() => this.restore());
    afterAll(() => removeFolder(parent));
  }

  path(relative: string): string {
    return relative.startsWith(this.root) ? relative : join(this.root, relative);
  }

  read(relative: string): string {
    return readFileSync(this.path(relative), "utf8");
  }

  write(relative: string, data: string | Buffer): void {
    const path = this.remember(relative);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, data);
  }

  remove(relative: string): void {
    rmSync(this.remember(relative));
  }

  edit(relative: string, from: string, to: string): void {
    const text = this.read(relative);
    if (!text.includes(from)) throw new Error(`${relative} does not contain ${from}`);
    this.write(relative, text.replaceAll(from, to));
  }

  /** Has a file that a command is about to write put back, or removed, after the test. */
  remember(relative: string): string {
    const path = this.path(relative);
    if (!this.originals.has(path)) this.originals.set(path, readOrNothing(path));
    return path;
  }

  goldens(): string[] {
    const files = readdirSync(this.root, { recursive: true, encoding: "utf8" });
    return files.filter((path) => /snapshots.*\.png$/.test(path)).map((path) => this.path(path));
  }

  golden(namePart: string): string {
    const matches = this.goldens().filter((path) => path.includes(namePart));
    if (matches.length !== 1) throw new Error(`${matches.length} goldens match ${namePart}`);
    return matches[0] as string;
  }

  cli(args: string[], { cwd = ".", env }: Launch = {}) {
    return execa(process.execPath, [CLI, ...args], {
      cwd: this.path(cwd),
      env: { ...QUICK_START, ...env },
      reject: false,
    });
  }

  /** Parsing all of stdout also shows that it holds one document and nothing else. */
  async json(args: string[], launch?: Launch): Promise<Run> {
    const { stdout, exitCode } = await this.cli([...args, "--json"], launch);
    return { ...JSON.parse(stdout), exitCode };
  }

  gradle(args: string[], { env }: Launch = {}) {
    const strict = ["--configuration-cache", "--configuration-cache-problems=fail", "--console=plain"];
    // Tests read what our tasks print, so a verdict from an earlier test will not do.
    const cache = args.includes("--build-cache") ? [] : ["--no-build-cache"];
    const wrapper = this.path("gradlew");
    return execa(existsSync(wrapper) ? wrapper : "gradle", [...args, ...strict, ...cache], {
      cwd: this.root,
      env: { ...QUICK_START, ...env },
      reject: false,
      all: true,
    });
  }

  /** Installs the plugin beside the project and applies it with the lines that the command printed. */
  async applyPlugin(...buildScripts: string[]): Promise<void> {
    const { stdout } = await this.cli(["plugin", "install", "--to", "../maven repository"]);
    const [repository = "", plugin = ""] = [/maven \{.*/, /id\("dev.*/].map((line) => line.exec(stdout)?.[0]);
    const settings = existsSync(this.path("settings.gradle")) ? "settings.gradle" : "settings.gradle.kts";
    this.edit(settings, "gradlePluginPortal()", `gradlePluginPortal()\n${repository}`);
    for (const script of buildScripts) this.edit(script, "plugins {", `plugins {\n${plugin}`);
  }

  private restore(): void {
    for (const [path, bytes] of this.originals) {
      if (bytes) writeFileSync(path, bytes);
      else rmSync(path, { force: true });
    }
    this.originals.clear();
  }
}

/** For tests that are not about Gradle. It runs once for each state of the project, not once for each command. */
export class ReplayedProject extends TestProject {
  constructor(name: string, setUp?: SetUp) {
    super(name, (project) => {
      addReplayingWrapper(project.root);
      return setUp?.(project);
    });
  }
}

/** The one preview whose id, less its hash, ends in `name`. */
export function preview(run: AnyDocument, name: string, platform?: string): PreviewResult {
  const matches = run.previews.filter((it) => shortName(it) === name && (!platform || it.platform === platform));
  if (matches.length !== 1) {
    const known = run.error?.message ?? run.previews.map(shortName).join(", ");
    throw new Error(`${matches.length} previews are named ${name}: ${known}`);
  }
  return matches[0] as PreviewResult;
}

/** `app.Options.Theme--Night-1a2b3c` is `Theme--Night`. */
export function shortName({ id }: PreviewResult): string {
  return id.replace(/^\w+(\.[a-z]\w*)*\.\w+\./, "").replace(/--?[0-9a-f]{6}(?=_\d|$)/, "");
}

export function namesWith(run: AnyDocument, status: string): string[] {
  return run.previews.filter((it) => it.status === status).map(shortName);
}

/** What `list` and `list --compiled` must agree on. */
export function listed(previews: PreviewResult[]) {
  const entries = previews.map(({ id, module, platform, file, line, params, function: name }) => {
    return { id, module, platform, file, line, params, name };
  });
  return entries.sort((a, b) => `${a.id} ${a.platform}`.localeCompare(`${b.id} ${b.platform}`));
}

function readOrNothing(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
