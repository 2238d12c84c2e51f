import { readIfPresent } from "../../lib/files.ts";

/** By the names that /etc/os-release gives for a distribution and those that it is like. */
const INSTALL_COMMANDS: [family: RegExp, command: string][] = [
  [/\b(debian|ubuntu)\b/, "apt-get install libgl1 libegl1 libx11-6 libfontconfig1"],
  [/\b(fedora|rhel)\b/, "dnf install mesa-libGL mesa-libEGL libX11 fontconfig"],
  [/\bsuse\b/, "zypper install Mesa-libGL1 Mesa-libEGL1 libX11-6 fontconfig"],
  [/\barch\b/, "pacman -S libglvnd libx11 fontconfig"],
];
const ELSEWHERE =
  "Check that the JDK is built for this machine's processor, and that the temporary folder can be written.";

/** What to do on this system when Skia's native library does not load. */
export function nativeLibraryHint(
  platform = process.platform,
  osRelease = readIfPresent("/etc/os-release")?.toString() ?? "",
): string {
  return `A native graphics library did not load. ${platform === "linux" ? adviceForLinux(osRelease) : ELSEWHERE}`;
}

function adviceForLinux(osRelease: string): string {
  const names = osRelease.match(/^ID(_LIKE)?=.*$/gm)?.join(" ") ?? "";
  if (/\balpine\b/.test(names)) return "It needs glibc, which Alpine lacks. Use an image of Debian or Ubuntu.";
  const command = INSTALL_COMMANDS.find(([family]) => family.test(names))?.[1];
  return command ? `Install what it needs: ${command}` : "Install libGL, libEGL, libX11 and fontconfig.";
}
