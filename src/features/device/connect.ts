import { ExitCode, RunError } from "../../lib/errors.ts";
import type { DeviceInfo } from "../../schema/results/preview.ts";
import { type Adb, shell } from "./adb.ts";

const READY = "device";

export interface Device {
  adb: Adb;
  info: DeviceInfo;
  /** The device's ABIs, the preferred one first. */
  abis: string[];
}

interface Listed {
  serial: string;
  state: string;
}

/** The device with this serial, or else the only one. */
export async function connect(client: Adb, wanted: string | undefined): Promise<Device> {
  const { text } = await client.run(["devices"]);
  const { serial, state } = choose(listedIn(text), wanted);
  if (state !== READY) throw notReady(serial, state);

  const adb = client.on(serial);
  const property = async (name: string): Promise<string> =>
    (await adb.run(shell("getprop", name))).stdout.toString().trim();
  const model = (await property("ro.product.model")) || serial;
  const apiLevel = Number(await property("ro.build.version.sdk")) || undefined;
  const abis = (await property("ro.product.cpu.abilist")).split(",");
  return { adb, info: { serial, model, apiLevel }, abis };
}

export function deviceName({ serial, model }: DeviceInfo): string {
  return model === serial ? serial : `${model} (${serial})`;
}

/** Without `-l` a tab ends the serial, which can have spaces. The heading and the server's remarks have no tab. */
function listedIn(text: string): Listed[] {
  return text.split("\n").flatMap((line) => {
    const [serial, state] = line.split("\t");
    return serial && state ? [{ serial, state: state.trim() }] : [];
  });
}

function choose(devices: Listed[], wanted: string | undefined): Listed {
  const names = devices.map(({ serial, state }) => (state === READY ? serial : `${serial} (${state})`)).join(", ");
  const [first] = devices;
  if (!first) {
    const hint = "Start an emulator, or plug in a phone that has USB debugging turned on.";
    throw new RunError(ExitCode.environment, "No Android device is connected.", hint);
  }
  if (wanted === undefined) {
    if (devices.length === 1) return first;
    throw new RunError(ExitCode.usage, `Several devices are connected: ${names}.`, "Choose one with --serial.");
  }
  const chosen = devices.find(({ serial }) => serial === wanted);
  if (chosen) return chosen;
  throw new RunError(ExitCode.environment, `The device ${wanted} is not connected.`, `Give --serial one of: ${names}.`);
}

function notReady(serial: string, state: string): RunError {
  const error = (problem: string, hint: string): RunError =>
    new RunError(ExitCode.environment, `The device ${serial} ${problem}.`, hint);
  if (state === "unauthorized") {
    return error("is unauthorized", 'Unlock it and accept "Allow USB debugging?", then run this again.');
  }
  if (state.startsWith("no permissions")) {
    return error(`cannot be opened: ${state}`, "Give your user access to it; on Linux that takes a udev rule.");
  }
  return error(`is not ready: its state is ${state}`, "Wait until Android has started, or connect it again.");
}
