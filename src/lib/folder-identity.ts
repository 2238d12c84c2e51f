import { statOf } from "./fingerprint.ts";

/**
 * Identifies a folder by device, inode and path, so it differs after a copy, a move or a replacement. A deleted
 * folder's inode is not reused while some process still works in it.
 */
export function folderIdentity(path: string): string {
  const stats = statOf(path);
  return `${stats?.dev}:${stats?.ino}:${path}`;
}
