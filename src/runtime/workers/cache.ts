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

/** A target's earlier answers, by their requests, for as long as nothing that went into them has changed. */
export class ResponseCache {
  /** Stands for the previews of this run, in their order. An image is known only among the same others. */
  selection = "";
  private readonly stored: Stored;
  private isChanged = false;

  /** @param isRead False to ask everything again. The new answers are still kept. */
  constructor(
    private readonly file: string,
    private readonly setup: RendererSetup,
    public isRead: boolean,
  ) {
    const inputs = inputsKey(setup);
    const found = readJsonOrNothing<Partial<Stored>>(file);
    this.stored = { inputs, responses: (found?.inputs === inputs && found.responses) || {} };
  }

  get(request: unknown): Response | undefined {
    return this.isRead ? this.stored.responses[keyOf(request)] : undefined;
  }

  /** With no response, what was kept is forgotten: a failure must not be followed by an older pass. */
  set(request: unknown, response: Response | undefined): void {
    if (response) this.stored.responses[keyOf(request)] = response;
    else delete this.stored.responses[keyOf(request)];
    this.isChanged = true;
  }

  save(): void {
    // A build that ran meanwhile leaves it open which classes gave these answers.
    if (!this.isChanged || inputsKey(this.setup) !== this.stored.inputs) return;
    writeAtomically(this.file, JSON.stringify(this.stored));
  }
}

function keyOf(request: unknown): string {
  return sha256(JSON.stringify(request));
}

function inputsKey({ target, start, jvmArgs, env, previewTimeoutSeconds }: RendererSetup): string {
  const { javaExecutable, classes, runtimeClasspath, compileClasspath, android } = target;
  const androidFiles = android ? [...android.resources, ...Object.values(android.sdkJars)] : [];
  const files = [javaExecutable, classes, runtimeClasspath, compileClasspath, androidFiles, start.fallbackFonts].flat();
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = env;
  const settings = [jvmArgs, previewTimeoutSeconds, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS];
  // No class of Compose is watched, and its date picker marks today.
  const day = new Date().toISOString().slice(0, "yyyy-mm-dd".length);
  return sha256(JSON.stringify([buildId(), HOST, day, settings, fingerprint([...new Set(files)])]));
}
