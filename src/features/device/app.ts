// The application module, as Gradle describes and packages it.

import { ExitCode, RunError } from "../../lib/errors.ts";
import { capitalize, moduleName } from "../../lib/text.ts";
import type { RunContext } from "../../runtime/context.ts";
import { type BuildRequest, taskPath } from "../../runtime/gradle/gradle-build.ts";
import { runGradle } from "../../runtime/gradle/gradle-run.ts";

/** What ExportApkTask.kt answers. */
export interface Packaged {
  path: string;
  /** Absent unless the module is an Android application with Compose. */
  application?: {
    variant: string;
    debuggable: boolean;
    hasTooling: boolean;
    /** The modules whose classes are in the APK. */
    modules: string[];
  };
  /** Absent until the app is packaged. */
  apkFolder?: string;
}

export interface AppRequest extends BuildRequest {
  shouldPackage: boolean;
}

export function exportApps(request: AppRequest, context: RunContext): Promise<Packaged[]> {
  const { modules, variant, shouldPackage } = request;
  const taskOptions = shouldPackage ? ["--package"] : [];
  const args = [
    "-Pcomposeproof.platform=android",
    ...(variant ? [`-Pcomposeproof.variant=${variant}`] : []),
    ...modules.flatMap((path) => [taskPath(path, "composeproofExportApk"), ...taskOptions]),
  ];
  return runGradle<Packaged>({ ...request, args }, context);
}

/** Why the previews of `module` cannot open in this app, if they cannot. */
export function whyNotIn({ path, application }: Packaged, module: string): RunError | undefined {
  const subject = capitalize(moduleName(path));
  if (!application && path === module) {
    const hint = "Name an application module that depends on it, such as --app :app.";
    return new RunError(ExitCode.usage, `${subject} is a library module, which has no app to install.`, hint);
  }
  if (!application) {
    const hint = "Give --app a module that applies com.android.application and the Compose plugin.";
    return new RunError(ExitCode.usage, `${subject} is not an Android application with Compose.`, hint);
  }
  if (path !== module && !application.modules.includes(module)) {
    const hint = "Give --app an application that does.";
    return new RunError(ExitCode.usage, `${subject} does not depend on ${moduleName(module)}.`, hint);
  }
  if (!application.debuggable) {
    const message = `The variant ${application.variant} of ${moduleName(path)} is not debuggable.`;
    return new RunError(ExitCode.usage, message, "Previews open only in a debuggable app. Choose one with --variant.");
  }
  if (application.hasTooling) return undefined;
  const message = `${subject} does not depend on ui-tooling, whose PreviewActivity opens a preview on a device.`;
  const hint = 'Add debugImplementation("androidx.compose.ui:ui-tooling") to it, at your version of Compose.';
  return new RunError(ExitCode.environment, message, hint);
}
