import { DEVICES } from "../discover/source/library/constants.ts";
import { parseDevice } from "./device.ts";
import { DEVICE_IDS, deviceWithId, idOfDeviceNamed } from "./device-table.ts";

/** A device on the axis of a matrix. */
export interface DeviceChoice {
  /** The canonical label, which is the same however the device was spelled. */
  label: string;
  /** The value for `@Preview`'s `device` parameter. */
  argument: string;
}

const KINDS = new Map([
  ["phone", DEVICES.PHONE],
  ["foldable", DEVICES.FOLDABLE],
  ["tablet", DEVICES.TABLET],
  ["desktop", DEVICES.DESKTOP],
  ["tv", "id:tv_1080p"],
  ["wear", "id:wearos_large_round"],
]);

export const DEVICE_NAMES = [...KINDS.keys(), ...DEVICE_IDS];

/** Takes a kind such as `tablet`, an id, a display name, or anything that `@Preview` takes. */
export function chooseDevice(text: string): DeviceChoice | undefined {
  const kind = KINDS.get(text.toLowerCase());
  if (kind) return { label: text.toLowerCase(), argument: kind };
  if (text.startsWith("spec:")) return chooseSpec(text);

  const name = text.replace(/^(id|name):/, "");
  const id = deviceWithId(name) && !text.startsWith("name:") ? name : idOfDeviceNamed(name);
  return id === undefined ? undefined : { label: id.replaceAll(" ", "_"), argument: `id:${id}` };
}

function chooseSpec(spec: string): DeviceChoice | undefined {
  const device = parseDevice(spec);
  if (!device) return undefined;
  return { label: `${device.width}x${device.height}_${device.dpi}dpi${device.round ? "_round" : ""}`, argument: spec };
}
