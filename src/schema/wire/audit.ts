import type { Platform } from "./model.ts";

/** What the Gradle plugin tells the engine when a build with `composeproofVerify` has succeeded. */
export interface AuditRequest {
  root: string;
  /** The build must have checked every golden in this folder. Absent when the tasks were named with their modules. */
  coveredDir?: string;
  modules: AuditedModule[];
  /** From the Gradle property. */
  platform?: Platform;
  filters: string[];
  ids: string[];
}

export interface AuditedModule {
  path: string;
  projectDir: string;
  /** What became of its `composeproofVerify`. It is `absent` from a module that does not apply the plugin. */
  task: "verified" | "skipped" | "notRequested" | "absent";
}
