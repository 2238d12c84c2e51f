import type { IncomingMessage } from "node:http";
import { z } from "zod";
import { type Content, gatherContent } from "../../features/report/content.ts";
import { renderPage } from "../../features/report/html.ts";
import type { Approval } from "../../features/report/page-data.ts";
import type { LiveRender, LiveRequest } from "../../schema/live-render.ts";
import type { RunResult } from "../../schema/results/results.ts";

const MAX_BODY_BYTES = 16_000_000;
const approvalsSchema = z.array(z.object({ key: z.string(), sha256: z.string() }));
const keySchema = z.object({ key: z.string() });
const liveSchema: z.ZodType<LiveRequest> = keySchema.extend({
  composable: z.string().optional(),
  values: z.record(z.string(), z.string()),
});

export interface Reviewed {
  root: string;
  /** Called for every visit, so that a reload shows a newer run. */
  loadRun(): RunResult;
  /** Approves all or, by throwing, none. */
  approve(approvals: Approval[]): void;
  composablesOf(key: string): string[];
  render(request: LiveRequest): Promise<LiveRender>;
}

export interface Reply {
  status: number;
  type: string;
  body: string | Buffer;
}

export function textReply(status: number, body: string): Reply {
  return { status, type: "text/plain; charset=utf-8", body };
}

function jsonReply(body: unknown): Reply {
  return { status: 200, type: "application/json", body: JSON.stringify(body) };
}

/** Answers admitted requests. A path is only ever a key into the run's images, never a file name. */
export class Routes {
  private shown?: { runJson: string; content: Content };
  /** Settles when the last render has ended. They take turns, since each builds the project. */
  idle: Promise<unknown> = Promise.resolve();

  constructor(private readonly reviewed: Reviewed) {}

  async answer(request: IncomingMessage, path: string): Promise<Reply> {
    if (request.method === "POST" && path === "approve") return this.approve(request);
    if (request.method === "POST" && path === "composables") return this.composables(request);
    if (request.method === "POST" && path === "render") return this.render(request);
    if (request.method !== "GET") return textReply(405, "Not allowed.");
    if (path === "") {
      const { data } = await this.currentContent();
      return { status: 200, type: "text/html; charset=utf-8", body: renderPage({ ...data, live: true }) };
    }
    const image = this.shown?.content.images.read(path);
    return image ? { status: 200, type: "image/png", body: image } : textReply(404, "Not part of this run.");
  }

  private async currentContent(): Promise<Content> {
    const run = this.reviewed.loadRun();
    const runJson = JSON.stringify(run);
    if (this.shown?.runJson !== runJson) {
      this.shown = { runJson, content: await gatherContent(run, this.reviewed.root, "all") };
    }
    return this.shown.content;
  }

  private async approve(request: IncomingMessage): Promise<Reply> {
    const approvals = approvalsSchema.safeParse(await readJson(request));
    if (!approvals.success) return textReply(400, "Expected a list of approvals.");
    this.reviewed.approve(approvals.data);
    return textReply(200, "Approved.");
  }

  private async composables(request: IncomingMessage): Promise<Reply> {
    const asked = keySchema.safeParse(await readJson(request));
    return asked.success ? jsonReply(this.reviewed.composablesOf(asked.data.key)) : textReply(400, "Expected a key.");
  }

  private async render(request: IncomingMessage): Promise<Reply> {
    const asked = liveSchema.safeParse(await readJson(request));
    if (!asked.success) return textReply(400, "Expected a key and values.");
    const rendered = this.idle.then(() => this.reviewed.render(asked.data));
    // Its own request reports a failure.
    this.idle = rendered.catch(() => undefined);
    return jsonReply(await rendered);
  }
}

/** Undefined for a body that is too long or not JSON. */
async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  try {
    return length <= MAX_BODY_BYTES ? JSON.parse(Buffer.concat(chunks).toString()) : undefined;
  } catch {
    return undefined;
  }
}
