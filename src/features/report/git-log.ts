// Reads from git which files each commit changed.
import { gitOutput } from "./git-objects.ts";

const MAX_COMMITS = 1000;
const HEADER_FIELDS = 5;
/** A line of `--raw`. A merge has a colon, a mode, an id and a letter for each parent. */
const RAW_LINE = /^\n?:+(?:\d{6} )+((?:[0-9a-f]{40,} )+)([A-Z]+)$/;
const FORMAT = ["-z", "--raw", "--no-abbrev", "--relative", "--no-color", "--format=%H%x00%ct%x00%as%x00%an%x00%s"];
/** The user's configuration must not change what is listed, or how. */
const PLAIN = ["--no-renames", "--no-follow", "--no-show-signature", "--root"];

export interface FileChange {
  commit: string;
  /** When it was committed, in seconds. */
  time: number;
  date: string;
  author: string;
  subject: string;
  file: string;
  kind: "added" | "modified" | "deleted";
  /** The new content, or for a deleted file the old. */
  blob: string;
}

/** Newest first. A merge counts where it differs from all of its parents, as after a conflict. */
export function changesIn(root: string, folders: string[]): Promise<FileChange[]> {
  return log(root, ["--date-order", `--max-count=${MAX_COMMITS}`, "--stdin"], ["HEAD", "--", ...folders]);
}

/** All that these commits changed, in any folder of the project. */
export function changesOf(root: string, commits: string[]): Promise<FileChange[]> {
  return log(root, ["--no-walk", "--stdin"], commits);
}

async function log(root: string, flags: string[], lines: string[]): Promise<FileChange[]> {
  const fields = (await gitOutput(root, ["log", ...FORMAT, ...PLAIN, "-c", ...flags], lines)).toString().split("\0");
  const changes: FileChange[] = [];
  let header: string[] = [];
  for (let index = 0; index < fields.length; ) {
    const [, ids, letters] = RAW_LINE.exec(fields[index] ?? "") ?? [];
    if (ids === undefined || letters === undefined) {
      // A merge's header is followed by an empty field.
      const length = fields[index]?.trim() ? HEADER_FIELDS : 1;
      if (length === HEADER_FIELDS) header = fields.slice(index, index + length);
      index += length;
      continue;
    }
    const [commit = "", time, date = "", author = "", subject = ""] = header;
    const kind = kindOf(letters);
    const blob =
      ids
        .trimEnd()
        .split(" ")
        .at(kind === "deleted" ? 0 : -1) ?? "";
    changes.push({
      commit: commit.trim(),
      time: Number(time),
      date,
      author,
      subject,
      file: fields[index + 1] ?? "",
      kind,
      blob,
    });
    index += 2;
  }
  return changes;
}

function kindOf(letters: string): FileChange["kind"] {
  if (letters.includes("D")) return "deleted";
  return /^A+$/.test(letters) ? "added" : "modified";
}
