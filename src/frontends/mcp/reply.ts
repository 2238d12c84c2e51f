import type { CallToolResult, ContentBlock } from "@modelcontextprotocol/sdk/types.js";
import type { Failure } from "../../schema/results/failure.ts";
import { failureData } from "./data.ts";
import type { CaptionedImage } from "./pictures.ts";
import { failureLines } from "./wording.ts";

/** The SDK's client drops the connection at a message of 10 MiB, and base64 adds a third. */
const MAX_IMAGE_BYTES = 6 * 1024 * 1024;

export interface Reply<Data> {
  lines: string[];
  /** Some clients show a model only this and the images, so it must hold all that the lines say. */
  data: Data;
  pictures?: CaptionedImage[];
  /** Makes the reply a tool error. A changed image is a normal result and not an error. */
  error?: Failure;
}

export function failureReply(error: Failure | undefined): Reply<object> {
  return { lines: error ? failureLines(error) : [], data: {}, error };
}

export function toResult({ lines, data, pictures = [], error }: Reply<object>): CallToolResult {
  const fitting = withinLimit(pictures);
  const images = fitting.flatMap(({ caption, png }): ContentBlock[] => {
    const text = { type: "text", text: caption } as const;
    return png ? [text, { type: "image", mimeType: "image/png", data: png.toString("base64") }] : [text];
  });
  const captions = fitting.length > 0 ? { images: fitting.map(({ caption }) => caption) } : {};
  return {
    content: [{ type: "text", text: lines.join("\n") }, ...images],
    structuredContent: { ...data, ...captions, ...(error && { error: failureData(error) }) },
    isError: error !== undefined,
  };
}

function withinLimit(pictures: CaptionedImage[]): { caption: string; png?: Buffer }[] {
  let bytes = 0;
  return pictures.map((picture) => {
    bytes += picture.png.length;
    return bytes <= MAX_IMAGE_BYTES ? picture : { caption: `${picture.caption}: left out, as too large to send` };
  });
}
