import type { ProjectOptions } from "./project.ts";

export interface SidecarOptions extends ProjectOptions {}

export interface SidecarRemoveOptions extends ProjectOptions {
  /** Delete config.json too. */
  all?: boolean;
}
