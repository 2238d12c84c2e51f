// The things that an image can depend on, and how each is named to the user.
import { isAbsolute } from "node:path";
import type { Read } from "../../schema/wire/inputs.ts";

/** What the engine knows that every request of a target depends on, without seeing it read. */
export const SHARED_INPUTS = {
  jdk: "The JDK",
  libraries: "A library, or the list of Android's resources,",
  settings: "A setting",
  replacements: "The project's own copy of a library's class",
  manifest: "The Android manifest, or a resource that it names,",
} as const;

export type SharedInput = keyof typeof SHARED_INPUTS;

export type Input =
  | Read
  | { kind: "shared"; name: SharedInput }
  /** The name is the API level. */
  | { kind: "sdk"; name: string }
  /** See `compose-resources.ts`. */
  | { kind: "accessor" | "string"; name: string }
  /** A file of the `fonts` setting, by its path from the project's root. */
  | { kind: "font"; name: string }
  /** All the classes that the scan for previews looks at. */
  | { kind: "scanned"; name: "" }
  /** Which previews ran before this one, where they share their state. */
  | { kind: "selection"; name: "" };

/** Kinds that Gradle does not know as inputs of a task. */
const OUTSIDE_KINDS = ["file", "fileTime", "remoteFile", "font", "env", "property", "workingDir", "day", "untraced"];

export function isOutsideBuild({ kind }: Input): boolean {
  return OUTSIDE_KINDS.includes(kind);
}

export function isOnDisk({ kind }: Input): boolean {
  return kind === "file" || kind === "fileTime";
}

export function dependsOnWorkingDir(read: Read): boolean {
  return read.kind === "workingDir" || (isOnDisk(read) && !isAbsolute(read.name));
}

/** The subject of a sentence. `resourceName` is what the user calls the input, if it is a resource. */
export function describeInput(input: Input, resourceName: string | undefined): string {
  const { name } = input;
  switch (input.kind) {
    case "shared":
      return SHARED_INPUTS[input.name];
    case "classpath":
      return name.endsWith(".class") ? `The class ${className(name)}` : `The resource ${name}`;
    case "resource":
      return `The resource ${resourceName ?? `0x${name}`}`;
    case "string":
      return `The resource ${resourceName ?? name}`;
    case "accessor":
      return `The list of resources in ${className(name)}`;
    case "code":
    case "scanned":
      return "The project's code or resources";
    case "file":
    case "font":
    case "filePart":
    case "packagedFile":
      return `The file ${name}`;
    case "fileTime":
      return `The modification time of ${name}`;
    case "remoteFile":
      return `The file that answers ${name}`;
    case "env":
      return `The environment variable ${name}`;
    case "property":
      return `The system property ${name}`;
    case "workingDir":
      return "The path of the module's folder";
    case "day":
      return "The date";
    case "sdk":
      return `Android ${name}`;
    case "selection":
      return "The choice of previews";
    case "untraced":
      return `It uses ${name}`;
  }
}

function className(file: string): string {
  return file.slice(0, -".class".length).replaceAll("/", ".");
}
