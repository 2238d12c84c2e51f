import { generateSidecar, removeSidecar } from "../features/sidecar/generate.ts";
import { ExitCode } from "../lib/errors.ts";
import { sourcePreviews } from "../pipeline/discover/source-previews.ts";
import type { Outcome } from "../pipeline/judge/outcome.ts";
import { failed } from "../pipeline/judge/outcome.ts";
import { openProject } from "../pipeline/model/project.ts";
import { engineLocationNames } from "../runtime/daemon/engine-location.ts";
import { stopProcess } from "../runtime/daemon/launch.ts";
import { askSidecar, readRegistration } from "../runtime/daemon/registration.ts";
import { hasSidecar, sidecarDir } from "../runtime/daemon/sidecar-folder.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { SidecarRemoveOptions } from "../schema/options/sidecar.ts";
import type { SidecarState } from "../schema/results/sidecar.ts";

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
