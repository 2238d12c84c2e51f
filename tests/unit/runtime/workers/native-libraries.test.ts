import { expect, test } from "@jest/globals";
import { nativeLibraryHint } from "../../../../src/runtime/workers/native-libraries.ts";

test.each<[NodeJS.Platform, string, string]>([
  ["linux", 'ID=linuxmint\nID_LIKE="ubuntu debian"', "apt-get install libgl1"],
  ["linux", 'NAME="Not debian"\nID="rocky"\nID_LIKE="rhel centos fedora"', "dnf install"],
  ["linux", 'ID="opensuse-leap"\nID_LIKE="suse opensuse"', "zypper install"],
  ["linux", "ID=arch", "pacman -S"],
  ["linux", "ID=alpine", "needs glibc"],
  ["linux", "", "Install libGL"],
  ["darwin", "", "this machine's processor"],
  ["win32", "", "this machine's processor"],
])("on %s with %j, the hint fits the system", (platform, osRelease, advice) => {
  expect(nativeLibraryHint(platform, osRelease)).toContain(advice);
});
