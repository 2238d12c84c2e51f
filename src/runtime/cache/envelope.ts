// Every file of the cache starts with a checksum of its key and content. A damaged or misplaced one is thus a miss.
import { createHash } from "node:crypto";
import { sha256 } from "../../lib/hash.ts";

const CHECKSUM_BYTES = 32;
/** The length of Gradle's own keys, which some cache servers insist on. */
const KEY_LENGTH = 32;

export function keyOf(...parts: unknown[]): string {
  return sha256(JSON.stringify(parts)).slice(0, KEY_LENGTH);
}

export function seal(key: string, content: Uint8Array): Buffer {
  return Buffer.concat([checksum(key, content), content]);
}

export function unseal(key: string, sealed: Buffer | undefined): Buffer | undefined {
  const content = sealed?.subarray(CHECKSUM_BYTES);
  return content && sealed?.subarray(0, CHECKSUM_BYTES).equals(checksum(key, content)) ? content : undefined;
}

function checksum(key: string, content: Uint8Array): Buffer {
  return createHash("sha256").update(key).update(content).digest();
}
