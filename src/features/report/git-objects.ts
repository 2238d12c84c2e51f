import { resolve } from "node:path";
import { execa } from "execa";
import { readImageFileOrNothing } from "../../lib/image/image-file.ts";

const MAX_BYTES = 200_000_000;
const GIT_TIMEOUT_MILLIS = 30_000;
const LFS_POINTER = /^version https:\/\/git-lfs\S+\noid sha256:([0-9a-f]{64})\n/;

/** Reads blobs by id, following Git LFS pointers. The last of `ids` are left out if the total would be too large. */
export async function readBlobs(root: string, ids: string[]): Promise<Map<string, Buffer>> {
  const blobs = await catFiles(root, await withinBudget(root, ids));
  const gitDir = resolve(root, (await gitOutput(root, ["rev-parse", "--git-common-dir"])).toString().trim());
  return new Map([...blobs].map(([id, bytes]) => [id, fromLfs(bytes, gitDir) ?? bytes]));
}

async function withinBudget(root: string, ids: string[]): Promise<string[]> {
  const lines = (await gitOutput(root, ["cat-file", "--batch-check"], ids)).toString().split("\n");
  let total = 0;
  return lines.flatMap((line) => {
    const [id = "", type, size] = line.split(" ");
    if (type !== "blob") return [];
    total += Number(size);
    return total <= MAX_BYTES ? [id] : [];
  });
}

async function catFiles(root: string, ids: string[]): Promise<Map<string, Buffer>> {
  const output = await gitOutput(root, ["cat-file", "--batch"], ids);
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
  return readImageFileOrNothing(resolve(gitDir, "lfs", "objects", id.slice(0, 2), id.slice(2, 4), id));
}

/** Empty when git fails: a page with no history is better than no page. */
export async function gitOutput(root: string, args: string[], lines: string[] = []): Promise<Buffer> {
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
