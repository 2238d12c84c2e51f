import { buildId } from "../../lib/assets.ts";
import { readJsonOrNothing, writeAtomically } from "../../lib/files.ts";
import { fingerprint } from "../../lib/fingerprint.ts";
import { sha256 } from "../../lib/hash.ts";
import { HOST } from "../../lib/image/stamp.ts";
import type { Response } from "../../schema/wire/worker.ts";
import type { RendererSetup } from "./setup.ts";

interface Stored {
  inputs: string;
  responses: Record<string, Response>;
}

/** Caches a target's worker responses on disk, by request. Any change to the target's inputs empties the cache. */
export class ResponseCache {
  /**
   * Identifies the previews of this run and their order. It is part of each render's cache key, since a preview can
   * leave state behind that changes the image of a later one.
   */
  selectionKey = "";
  private readonly stored: Stored;
  private isChanged = false;

  /** @param readsEnabled False to bypass cached responses. New responses are still stored. */
  constructor(
    private readonly file: string,
    private readonly setup: RendererSetup,
    public readsEnabled: boolean,
  ) {
    const inputs = inputsKey(setup);
    const found = readJsonOrNothing<Partial<Stored>>(file);
    this.stored = { inputs, responses: (found?.inputs === inputs && found.responses) || {} };
  }

  get(request: unknown): Response | undefined {
    return this.readsEnabled ? this.stored.responses[cacheKey(request)] : undefined;
  }

  /** Passing no response deletes the entry, so that an older success is never served after a failure. */
  set(request: unknown, response: Response | undefined): void {
    if (response) this.stored.responses[cacheKey(request)] = response;
    else delete this.stored.responses[cacheKey(request)];
    this.isChanged = true;
  }

  save(): void {
    // If another build changed the inputs during the run, it is unknown which classes produced these responses.
    if (!this.isChanged || inputsKey(this.setup) !== this.stored.inputs) return;
    writeAtomically(this.file, JSON.stringify(this.stored));
  }
}

function cacheKey(request: unknown): string {
  return sha256(JSON.stringify(request));
}

function inputsKey({ target, start, jvmArgs, env, previewTimeoutSeconds }: RendererSetup): string {
  const { javaExecutable, classes, runtimeClasspath, compileClasspath, android } = target;
  const androidFiles = android ? [...android.resources, ...Object.values(android.sdkJars)] : [];
  const files = [javaExecutable, classes, runtimeClasspath, compileClasspath, androidFiles, start.fallbackFonts].flat();
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = env;
  const settings = [jvmArgs, previewTimeoutSeconds, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS];
  // The date is part of the key, since Compose's date picker marks today and its reads of the clock are not detected.
  const day = new Date().toISOString().slice(0, "yyyy-mm-dd".length);
  return sha256(JSON.stringify([buildId(), HOST, day, settings, fingerprint([...new Set(files)])]));
}
