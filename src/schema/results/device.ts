export interface DeviceInfo {
  serial: string;
  model: string;
  apiLevel?: number;
}

export interface DeviceFields {
  /** The device that took the screenshot. */
  device?: DeviceInfo;
}
