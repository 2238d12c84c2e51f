import { ExitCode, RunError } from "../../lib/errors.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import type { Build, BuildSource, Extent } from "./build.ts";
import { toBuild } from "./build.ts";
import type { Project } from "./project.ts";

/** The build source for a module that was compiled before the command started, as under the Gradle plugin. */
export function givenBuild(module: ModuleModel, extent: Extent): BuildSource {
  const exact = async (project: Project): Promise<Build<"exact">> =>
    toBuild(project, { accuracy: "exact", modules: [module], extent });
  return {
    exact,
    draft: exact,
    forOtherCheckout() {
      throw new RunError(ExitCode.usage, "--base cannot run in a Gradle task.", "Run composeproof verify --base REF.");
    },
  };
}
