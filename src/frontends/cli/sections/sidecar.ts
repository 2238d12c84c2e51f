import { plural } from "../../../lib/text.ts";
import type { ProcessStatus, SidecarState } from "../../../schema/results/sidecar.ts";
import { printable } from "../style.ts";
import type { Section, View } from "./section.ts";

export const sidecarSection: Section = {
  summary: ({ sidecar }, { command }) => sidecar && linesOf(sidecar, command).map(printable),
};

function linesOf(state: SidecarState, command: View["command"]): string[] {
  const { installed, folder, process, stopped, written = [], kept = [] } = state;
  switch (command) {
    case "sidecar init":
      return [
        ...written.map((path) => `Wrote ${path}`),
        ...kept.map((path) => `Kept your edited ${path}. Delete it to have it written again.`),
        `The sidecar is on, in ${folder}. The next render starts its process.`,
      ];
    case "sidecar stop":
      return [stopped ? "Stopped the sidecar's process." : "No process was running."];
    case "sidecar remove":
      return ["The sidecar is off.", ...kept.map((path) => `Kept ${path} in ${folder}; --all deletes it too.`)];
    default:
      if (!installed) return ["The sidecar is off. composeproof sidecar init turns it on."];
      return [`The sidecar is on, in ${folder}.`, process ? describe(process) : "Its process is not running."];
  }
}

function describe({ pid, version, uptimeSeconds, busy, workerPids, compilerPid, gradleRuns }: ProcessStatus): string {
  const holds = `${plural(workerPids.length, "worker")} and ${compilerPid ? "a" : "no"} compiler`;
  const history = `${plural(gradleRuns, "Gradle build")} in ${plural(uptimeSeconds, "second")}`;
  return `Its process ${pid} (version ${version}) is ${busy ? "busy" : "idle"}, holds ${holds}, and ran ${history}.`;
}
