import { copyFileSync, existsSync, linkSync } from "node:fs";
import { basename, join } from "node:path";
import type { AndroidSdk } from "../../schema/wire/worker.ts";

const ESCAPED_IN_URLS = /[^\w/\\:.~+@-]/;

/**
 * The SDK, linked into `folder` if Robolectric could not open it where it is. Its `DefaultNativeRuntimeLoader` takes
 * the jar's URL for a path without decoding it, so it fails in a home folder such as `C:\Users\Ada Lovelace`.
 */
export function withPlainPath(sdk: AndroidSdk, folder: string): AndroidSdk {
  if (!ESCAPED_IN_URLS.test(sdk.jar)) return sdk;
  const jar = join(folder, basename(sdk.jar));
  if (!existsSync(jar)) linkOrCopy(sdk.jar, jar);
  return { ...sdk, jar };
}

function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    // A link cannot reach another volume.
    copyFileSync(from, to);
  }
}
