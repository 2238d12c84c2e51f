import { sourcePreviews } from "../engine/list-sources.ts";
import type { Outcome } from "../engine/outcome.ts";
import { failed } from "../engine/outcome.ts";
import { openProject } from "../engine/project.ts";
import { findProjectRoot } from "../model/project-root.ts";
import type { SidecarRemoveOptions } from "../options/sidecar.ts";
import { ExitCode } from "../shared/errors.ts";
import type { SidecarState } from "../shared/results/sidecar.ts";
import { engineLocationNames } from "../sidecar/engine-location.ts";
import { generateSidecar, removeSidecar } from "../sidecar/generate.ts";
import { hasSidecar, sidecarDir } from "../sidecar/locations.ts";
import { stopProcess } from "./launch.ts";
import { askSidecar, readRegistration } from "./registration.ts";

export type SidecarAction = "init" | "status" | "stop" | "remove";

const ACTIONS: Record<SidecarAction, (root: string, all: boolean) => Promise<Partial<SidecarState>>> = {
  async init(root) {
    // Once its files are updated, nothing would show that the process of an older version is this project's.
    if (engineLocationNames(root)) await stopProcess(root);
    const previews = sourcePreviews(await openProject({ project: root })).map(({ result }) => result);
    const onDesktop = previews.filter(({ platform }) => platform === "desktop");
    return generateSidecar(root, [...new Set(onDesktop.map(({ module }) => module))]);
  },
  status: async () => ({}),
  stop: async (root) => ({ stopped: await stopProcess(root) }),
  remove: async (root, all) => ({ stopped: await stopProcess(root), kept: removeSidecar(root, !all) }),
};

/** Like the engine's commands, it gives a failure as an outcome. */
export async function runSidecarCommand(action: SidecarAction, options: SidecarRemoveOptions): Promise<Outcome> {
  try {
    const root = findProjectRoot(options.project);
    const done = await ACTIONS[action](root, options.all ?? false);
    const registration = readRegistration(root);
    const process = registration && (await askSidecar(registration, "status"));
    const sidecar = { installed: hasSidecar(root), folder: sidecarDir(root), process, ...done };
    return { result: { schema: 1, previews: [], sidecar }, exitCode: ExitCode.ok };
  } catch (error) {
    return failed(error);
  }
}
