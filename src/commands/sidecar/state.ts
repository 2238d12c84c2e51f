import { askSidecar, readRegistration } from "../../runtime/daemon/registration.ts";
import { hasSidecar, sidecarDir } from "../../runtime/daemon/sidecar-folder.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { succeeded } from "../../schema/results/outcome.ts";
import type { SidecarResult, SidecarState } from "../../schema/results/sidecar.ts";

/** The sidecar as it is now, with what the command has just done to it. */
export async function sidecarOutcome(root: string, done: Partial<SidecarState> = {}): Promise<Outcome<SidecarResult>> {
  const registration = readRegistration(root);
  const process = registration && (await askSidecar(registration, "status"));
  const sidecar = { installed: hasSidecar(root), folder: sidecarDir(root), process, ...done };
  return succeeded({ schema: 1, previews: [], sidecar });
}
