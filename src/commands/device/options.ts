import type { SharedOptions } from "../../schema/options/shared.ts";

export interface DeviceOptions extends SharedOptions {
  /** Capture every preview. */
  all?: boolean;
  /**
   * The device, as adb devices lists it. Default: ANDROID_SERIAL, else the only one.
   * @value SERIAL
   */
  serial?: string;
  /**
   * Open the previews in this application module, as those of a library need.
   * @value PATH
   */
  app?: string;
}
