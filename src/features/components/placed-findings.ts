import type { Finding } from "../../schema/results/accessibility.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { callAround, type OwnCall } from "./tree.ts";

/** Gives each finding the line of the call that makes its element. */
export function withPlacedFindings(preview: PreviewResult, calls: OwnCall[]): PreviewResult {
  if (!preview.findings) return preview;
  const findings = preview.findings.map((finding): Finding => {
    const call = callAround(calls, finding.bounds);
    return call ? { ...finding, file: call.file, line: call.line } : finding;
  });
  return { ...preview, findings };
}
