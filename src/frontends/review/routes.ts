import type { IncomingMessage } from "node:http";
import { z } from "zod";
import type { Review } from "../../api/index.ts";
import type { LiveRequest } from "../../schema/live-render.ts";

const MAX_BODY_BYTES = 16_000_000;
const approvalsSchema = z.array(z.object({ key: z.string(), sha256: z.string() }));
const keySchema = z.object({ key: z.string() });
const liveSchema: z.ZodType<LiveRequest> = keySchema.extend({
  composable: z.string().optional(),
  values: z.record(z.string(), z.string()),
  steps: z.array(z.string()),
});

export interface Reply {
  status: number;
  type: string;
  body: string | Uint8Array;
}

export function textReply(status: number, body: string): Reply {
  return { status, type: "text/plain; charset=utf-8", body };
}

function jsonReply(body: unknown): Reply {
  return { status: 200, type: "application/json", body: JSON.stringify(body) };
}

/** Answers admitted requests. A path is only ever a key into the run's images, never a file name. */
export class Routes {
  constructor(private readonly review: Review) {}

  async answer(request: IncomingMessage, path: string): Promise<Reply> {
    if (request.method === "POST" && path === "approve") return this.approve(request);
    if (request.method === "POST" && path === "version") return textReply(200, this.review.version());
    if (request.method === "POST" && path === "composables") return this.composables(request);
    if (request.method === "POST" && path === "render") return this.render(request);
    if (request.method !== "GET") return textReply(405, "Not allowed.");
    if (path === "") return { status: 200, type: "text/html; charset=utf-8", body: await this.review.page() };
    const image = this.review.image(path);
    return image ? { status: 200, type: "image/png", body: image } : textReply(404, "Not part of this run.");
  }

  private async approve(request: IncomingMessage): Promise<Reply> {
    const approvals = approvalsSchema.safeParse(await readJson(request));
    if (!approvals.success) return textReply(400, "Expected a list of approvals.");
    this.review.approve(approvals.data);
    return textReply(200, this.review.version());
  }

  private async composables(request: IncomingMessage): Promise<Reply> {
    const asked = keySchema.safeParse(await readJson(request));
    return asked.success ? jsonReply(this.review.composablesOf(asked.data.key)) : textReply(400, "Expected a key.");
  }

  private async render(request: IncomingMessage): Promise<Reply> {
    const asked = liveSchema.safeParse(await readJson(request));
    if (!asked.success) return textReply(400, "Expected a key, values and steps.");
    return jsonReply(await this.review.render(asked.data));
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
