// Earlier goldens from git, in a fixed number of processes however many goldens there are.
import { readFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import { execa } from "execa";
import { unlessUnreadable } from "../shared/files.ts";
import type { ImageSet } from "./image-set.ts";
import type { Version } from "./page-data.ts";

const MAX_VERSIONS = 8;
const MAX_COMMITS = 1000;
const MAX_BYTES = 200_000_000;
const GIT_TIMEOUT_MILLIS = 30_000;
const LFS_POINTER = /^version https:\/\/git-lfs\S+\noid sha256:([0-9a-f]{64})\n/;
/** A line of `git log --raw`, up to the id of the new content. */
const CHANGE = /^\n?:\d+ \d+ \w+ (\w+) /;

interface Change extends Omit<Version, "picture"> {
  blob: string;
}

/** By file, newest first. Earlier `files` are served first. Empty with no git or no repository. */
export async function goldenHistory(root: string, files: string[], images: ImageSet): Promise<Map<string, Version[]>> {
  const history = new Map<string, Version[]>();
  const inProject = files.filter((file) => !file.startsWith("../"));
  if (inProject.length === 0) return history;
  const changes = await listChanges(root, inProject);
  const ids = new Set([...changes.values()].flat().map(({ blob }) => blob));
  if (ids.size === 0) return history;

  const blobs = await readBlobs(root, await withinBudget(root, [...ids]));
  const gitDir = resolve(root, (await git(root, ["rev-parse", "--git-common-dir"])).toString().trim());
  for (const [file, ofFile] of changes) {
    const versions = ofFile.flatMap(({ blob, ...commit }) => {
      const bytes = blobs.get(blob);
      const picture = bytes && images.addBytes(fromLfs(bytes, gitDir) ?? bytes);
      return picture ? [{ ...commit, picture }] : [];
    });
    if (versions.length > 0) history.set(file, versions);
  }
  return history;
}

async function listChanges(root: string, files: string[]): Promise<Map<string, Change[]>> {
  const folders = new Set(files.map((file) => posix.dirname(file)));
  const format = ["-z", "--raw", "--no-abbrev", "--relative", "--no-color", "--format=%h%x00%as%x00%an%x00%s"];
  // The user's configuration must not change what is listed, or how.
  const plain = ["--no-renames", "--no-follow", "--no-show-signature", "--root"];
  const scope = [`--max-count=${MAX_COMMITS}`, "--diff-filter=AM", "--", ...folders];
  const fields = (await git(root, ["log", ...format, ...plain, ...scope])).toString().split("\0");

  const changes = new Map(files.map((file): [string, Change[]] => [file, []]));
  let header: string[] = [];
  for (let index = 0; index < fields.length; ) {
    const blob = CHANGE.exec(fields[index] ?? "")?.[1];
    if (blob === undefined) {
      header = fields.slice(index, index + 4);
      index += 4;
      continue;
    }
    const [commit = "", date = "", author = "", subject = ""] = header;
    const ofFile = changes.get(fields[index + 1] ?? "");
    if (ofFile && ofFile.length < MAX_VERSIONS) ofFile.push({ commit: commit.trim(), date, author, subject, blob });
    index += 2;
  }
  return changes;
}

async function withinBudget(root: string, ids: string[]): Promise<string[]> {
  const lines = (await git(root, ["cat-file", "--batch-check"], ids)).toString().split("\n");
  let total = 0;
  return lines.flatMap((line) => {
    const [id = "", type, size] = line.split(" ");
    if (type !== "blob") return [];
    total += Number(size);
    return total <= MAX_BYTES ? [id] : [];
  });
}

async function readBlobs(root: string, ids: string[]): Promise<Map<string, Buffer>> {
  const output = await git(root, ["cat-file", "--batch"], ids);
  const blobs = new Map<string, Buffer>();
  for (let start = 0; start < output.length; ) {
    const content = output.indexOf("\n", start) + 1;
    const [id = "", , size] = output.toString("latin1", start, content).split(" ");
    if (size === undefined) break;
    blobs.set(id, output.subarray(content, content + Number(size)));
    start = content + Number(size) + 1;
  }
  return blobs;
}

/** What a Git LFS pointer stands for, if it was ever downloaded. */
function fromLfs(bytes: Buffer, gitDir: string): Buffer | undefined {
  const id = LFS_POINTER.exec(bytes.toString("latin1", 0, 200))?.[1];
  if (id === undefined) return undefined;
  return unlessUnreadable(() => readFileSync(resolve(gitDir, "lfs", "objects", id.slice(0, 2), id.slice(2, 4), id)));
}

/** Empty when git fails: a page with no history is better than no page. */
async function git(root: string, args: string[], lines: string[] = []): Promise<Buffer> {
  const { failed, stdout } = await execa("git", ["--literal-pathspecs", ...args], {
    cwd: root,
    input: lines.map((line) => `${line}\n`).join(""),
    // A partial clone would download each old golden on its own.
    env: { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "" },
    encoding: "buffer",
    maxBuffer: 2 * MAX_BYTES,
    stripFinalNewline: false,
    timeout: GIT_TIMEOUT_MILLIS,
    reject: false,
  });
  return failed ? Buffer.alloc(0) : Buffer.from(stdout.buffer, stdout.byteOffset, stdout.byteLength);
}
