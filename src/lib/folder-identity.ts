import { statOf } from "./fingerprint.ts";

/**
 * Differs for a copy of the folder, for the folder once it has been moved, and for another one put in its place.
 * The system gives a deleted folder's number to no other while some process still works in it.
 */
export function folderIdentity(path: string): string {
  const stats = statOf(path);
  return `${stats?.dev}:${stats?.ino}:${path}`;
}
