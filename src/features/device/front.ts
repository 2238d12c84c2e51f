// A screenshot is of whatever is on the screen, so we ask the window manager what that is.
import { shell } from "./adb.ts";
import type { Device } from "./connect.ts";
import { PREVIEW_ACTIVITY } from "./preview-activity.ts";

/** From Android 10 each display has a focus of its own. */
const FOCUS_BY_DISPLAY_API = 29;
const LOCK_SCREEN = /^(NotificationShade|StatusBar|Keyguard)/;
const SYSTEM_DIALOG = /^Application (Error|Not Responding)/;

/** "unknown" is for a device whose answer has none of the lines that we read. */
export type Front = { is: "preview" | "lockScreen" | "unknown" } | { is: "other"; title?: string };

export async function whatIsInFront({ adb, info }: Device, applicationId: string): Promise<Front> {
  // The whole dump would also hold the focus at the time of the last ANR.
  const section = (info.apiLevel ?? FOCUS_BY_DISPLAY_API) >= FOCUS_BY_DISPLAY_API ? "displays" : "windows";
  return frontIn((await adb.attempt(shell("dumpsys", "window", section))).text, applicationId);
}

export function frontIn(dump: string, applicationId: string): Front {
  const apps = dump.match(/mFocusedApp=.*/g);
  if (!apps || !dump.includes("mCurrentFocus=")) return { is: "unknown" };
  const titles = [...dump.matchAll(/mCurrentFocus=Window\{\w+ u\d+ (.*)\}/g)].map(([, title = ""]) => title);
  if (titles.some((title) => LOCK_SCREEN.test(title))) return { is: "lockScreen" };

  const isActive = apps.some((line) => line.includes(` ${applicationId}/${PREVIEW_ACTIVITY}`));
  // An activity's window is named package/class. The preview's own popups are named freely.
  const isOwn = (title: string): boolean =>
    title.includes("/") ? title.startsWith(`${applicationId}/`) : !SYSTEM_DIALOG.test(title);
  return isActive && titles.some(isOwn) ? { is: "preview" } : { is: "other", title: titles[0] };
}
