// Objects are loose, since a later version may add fields.

import { z } from "zod";
import type { RuleName } from "../../schema/generated/rule-names.ts";
import { STATUSES } from "../../schema/results/preview.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { IMAGE_NAME } from "./image-set.ts";

const text = z.string().optional();
const number = z.number().optional();
const flag = z.boolean().optional();
const texts = z.array(z.string()).optional();
const image = z.string().regex(IMAGE_NAME, "not an image of this report").optional();
const problem = z.looseObject({ file: z.string(), line: z.number(), message: z.string() });
const failure = z
  .looseObject({ message: z.string(), stack: text, hint: text, problems: z.array(problem).optional() })
  .optional();

const capture = z.looseObject({
  atMillis: number,
  animation: z.looseObject({ frameCount: z.number(), frameMillis: z.number() }).optional(),
  scroll: z.looseObject({ to: z.enum(["top", "end", "long"]), horizontal: z.boolean(), maxPixels: number }).optional(),
});

const finding = z.looseObject({
  // The rule is only displayed, so rule names from a later version are accepted too.
  rule: z.custom<RuleName>((name) => typeof name === "string"),
  level: z.enum(["error", "warning"]),
  message: z.string(),
  fix: z.string(),
  bounds: z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() }),
  check: text,
});

const edgeCase = z.looseObject({
  name: z.string(),
  of: z.string(),
  verdict: z.enum(["crashed", "clipped", "ok", "rejected"]),
  reproduce: z.string(),
});

const preview = z.looseObject({
  id: z.string(),
  module: z.string(),
  platform: z.enum(["desktop", "android"]),
  function: z.string(),
  file: text,
  line: number,
  params: z.looseObject({ name: text, group: text }),
  capture: capture.optional(),
  status: z.enum(STATUSES),
  image,
  golden: image,
  diff: image,
  annotated: image,
  goldenFile: text,
  width: number,
  height: number,
  frames: number,
  sha256: text,
  changed: flag,
  mismatch: z
    .looseObject({ message: z.string(), changedPixels: number, accept: z.string(), goldenPixels: text })
    .optional(),
  tolerated: z.looseObject({ message: z.string(), changedPixels: z.number() }).optional(),
  edgeCase: edgeCase.optional(),
  error: failure,
  findings: z.array(finding).optional(),
  findingsFail: flag,
  warnings: texts,
  output: text,
});

export const bundleSchema: z.ZodType<ReportedRun> = z.looseObject({
  schema: z.literal(1),
  previews: z.array(preview),
  exitCode: number,
  shard: z.object({ index: z.int().positive(), count: z.int().positive() }).optional(),
  shardedRun: text,
  inputs: z.looseObject({ commit: text, sources: z.string(), settings: z.string() }).optional(),
  project: z.looseObject({ name: text, folder: text, firstCommits: texts }).optional(),
  unchecked: texts,
  orphans: texts,
  orphansFail: flag,
  notes: texts,
  error: failure,
});

export const laterSchema = z.object({ schema: z.number().gt(1) });
