/** Who runs a command. The API chooses the command's services from this, so no lower layer needs to know. */
export type Caller =
  /** A person, a script or an agent. */
  | { kind: "user" }
  /** The editor extension. Its runs have files of their own, and do not become the project's last run. */
  | { kind: "editor" }
  | GradleTaskCaller
  /** The sidecar's Renderer.kt, which lends its JVM through `attachFile` so that a debugger sees the preview. */
  | { kind: "debugger"; attachFile: string };

/** A task of the Gradle plugin. Gradle has compiled its module already. */
export interface GradleTaskCaller {
  kind: "gradle-task";
  /** The module's model, as JSON. */
  modelFile: string;
  /** Holds the address of the process that renders for all the tasks of this build. */
  hostFile?: string;
  /** Present when Gradle runs the task in every module. It lists the others in which a filtered run is scheduled. */
  peers?: string[];
}
