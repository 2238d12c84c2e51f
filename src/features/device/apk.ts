import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";

export interface Apk {
  applicationId: string;
  file: string;
}

/** The Android plugin's list of what it packaged. */
interface OutputMetadata {
  applicationId: string;
  elements: { outputFile: string; filters: { filterType: string; value: string }[] }[];
}

/** Finds the APK. If the APKs are split by ABI, it picks the one that the device prefers. */
export function apkIn(folder: string, abis: string[]): Apk {
  const metadata: OutputMetadata = JSON.parse(readFileSync(join(folder, "output-metadata.json"), "utf8"));
  const { applicationId, elements } = metadata;
  const splits = abis.flatMap((abi) =>
    elements.filter(({ filters }) => filters.length === 1 && filters[0]?.value === abi),
  );
  const chosen = splits[0] ?? elements.find(({ filters }) => filters.length === 0);
  if (chosen) return { applicationId, file: join(folder, chosen.outputFile) };
  const message = `${applicationId} has no APK for this device, which runs ${abis.join(", ")}.`;
  throw new RunError(ExitCode.environment, message, "Add one of those to the ABI splits, or set universalApk.");
}
