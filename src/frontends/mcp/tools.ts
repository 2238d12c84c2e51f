import type { Tool } from "./tool.ts";
import { configureContextTool } from "./tools/configure-context.ts";
import { diffTool } from "./tools/diff.ts";
import { edgeCasesTool } from "./tools/edge-cases.ts";
import { getContextTool } from "./tools/get-context.ts";
import { insightsTool } from "./tools/insights.ts";
import { inspectTool } from "./tools/inspect.ts";
import { listPreviewsTool } from "./tools/list-previews.ts";
import { renderTool } from "./tools/render.ts";
import { renderBatchTool } from "./tools/render-batch.ts";
import { reportTool } from "./tools/report.ts";
import { sidecarTool } from "./tools/sidecar.ts";
import { verifyRenderTool } from "./tools/verify-render.ts";

export const TOOLS: Tool[] = [
  listPreviewsTool,
  renderTool,
  renderBatchTool,
  diffTool,
  verifyRenderTool,
  inspectTool,
  edgeCasesTool,
  reportTool,
  insightsTool,
  getContextTool,
  configureContextTool,
  sidecarTool,
];
