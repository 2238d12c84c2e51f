/** How the Gradle plugin and the sidecar's Renderer.kt, which start the command line, say who they are. */
export interface CallerFlags {
  /**
   * The module model that the Gradle plugin exported, used in place of a build.
   * @hidden
   */
  model?: string;
  /**
   * The file through which the sidecar's Renderer.kt lends its JVM as the worker.
   * @hidden
   */
  attach?: string;
  /**
   * The file with the address of the process that renders for all the tasks of one Gradle build.
   * @hidden
   */
  host?: string;
  /**
   * Gradle runs this command in every module, so a match in another module is match enough.
   * @hidden
   */
  everyModule?: boolean;
  /**
   * Another module in which Gradle runs this command.
   * @hidden
   */
  peer?: string[];
  /**
   * The run is the editor's. It has files of its own, and does not become the project's last run.
   * @hidden
   */
  editor?: boolean;
}
