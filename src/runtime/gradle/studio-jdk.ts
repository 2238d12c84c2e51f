// Many Android developers have no JDK but the one that Android Studio uses.
import { join } from "node:path";
import { listFolder } from "../../lib/folders.ts";
import { readJavaProperty } from "../../lib/properties.ts";
import { findJavaOnPath, type Host, javaIn } from "./gradle-command.ts";

const STUDIO_FOLDER = /^android[ -]studio/i;
/** macOS always has this file. Without an installed JDK it only says that there is none. */
const MAC_STUB = "/usr/bin/java";
const MAC_JDKS = "Library/Java/JavaVirtualMachines";

/** The host, with `JAVA_HOME` set to Android Studio's JDK if Gradle's start script would find no other. */
export function withStudioJdk(root: string, host: Host = process): Host {
  const { platform, env } = host;
  if (env.JAVA_HOME || hasJavaOnPath(host)) return host;
  const ofProject = readJavaProperty(join(root, ".gradle", "config.properties"), "java.home");
  const home = [ofProject ?? [], bundledJdks(host)].flat().find((folder) => javaIn(folder, host));
  return home === undefined ? host : { platform, env: { ...env, JAVA_HOME: home } };
}

function hasJavaOnPath(host: Host): boolean {
  const java = findJavaOnPath(host);
  if (host.platform !== "darwin" || java !== MAC_STUB) return java !== undefined;
  return ["/", host.env.HOME ?? "/"].some((start) => listFolder(join(start, MAC_JDKS)).folders.length > 0);
}

function bundledJdks(host: Host): string[] {
  const insides = host.platform === "darwin" ? ["Contents/jbr/Contents/Home"] : ["jbr", "current/jbr"];
  return installFolders(host).flatMap((parent) => {
    const studios = listFolder(parent).folders.filter((name) => STUDIO_FOLDER.test(name));
    return studios.flatMap((studio) => insides.map((inside) => join(parent, studio, inside)));
  });
}

/** Where the installer, JetBrains Toolbox and Snap put it. The user's own folders come first. */
function installFolders({ platform, env }: Host): string[] {
  const below = (start: string | undefined, path: string): string[] => (start ? [join(start, path)] : []);
  switch (platform) {
    case "win32":
      return [...below(env.LOCALAPPDATA, "Programs"), ...below(env.ProgramFiles ?? env.PROGRAMFILES, "Android")];
    case "darwin":
      return [...below(env.HOME, "Applications"), "/Applications"];
    default: {
      const ofUser = [".", ".local/share/JetBrains/Toolbox/apps"].flatMap((path) => below(env.HOME, path));
      return [...ofUser, "/opt", "/usr/local", "/snap"];
    }
  }
}
