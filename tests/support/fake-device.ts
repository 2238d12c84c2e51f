import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodePng } from "../../src/lib/image/png.ts";
import { shellCommand } from "../../src/lib/shell.ts";

export const PREVIEW_PNG = encodePng({ width: 2, height: 3, data: Buffer.alloc(24, 0xff) });
const OTHER_PNG = encodePng({ width: 2, height: 3, data: Buffer.alloc(24, 0x0a) });

interface Behaviour {
  /** The lines of the trace, at the start or after the first frame. */
  crash?: string[];
  lateCrash?: string[];
  /** For how many looks at the focus the splash screen stays. */
  splashLooks?: number;
  moves?: boolean;
  unplugs?: boolean;
}

/** What fake-adb.mjs answers. */
export interface DeviceState {
  /** The state of each serial. */
  devices: Record<string, string>;
  properties: Record<string, string>;
  /** By method name. */
  previews: Record<string, Behaviour>;
  log: string[];
  /** How often the app was installed. */
  installed?: number;
  installFailure?: string;
  lacksActivity?: boolean;
  locked?: boolean;
  screencapSays?: string;
  noImage?: boolean;
}

const PIXEL: DeviceState = {
  devices: { "emulator-5554": "device" },
  properties: { "ro.product.model": "Pixel 7", "ro.build.version.sdk": "35", "ro.product.cpu.abilist": "x86_64,x86" },
  previews: {},
  log: [],
};

/** Puts a scripted `adb` in `folder`. */
export class FakeDevice {
  constructor(
    readonly folder: string,
    state: Partial<DeviceState> = {},
  ) {
    const command = shellCommand([process.execPath, join(import.meta.dirname, "fake-adb.mjs"), folder]);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "adb"), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
    writeFileSync(join(folder, "preview.png"), PREVIEW_PNG);
    writeFileSync(join(folder, "other.png"), OTHER_PNG);
    writeFileSync(join(folder, "state.json"), JSON.stringify({ ...PIXEL, ...state }));
  }

  change(state: Partial<DeviceState>): void {
    const file = join(this.folder, "state.json");
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), ...state }));
  }

  /** The arguments of each call of `program`, as the device's shell split them. */
  calls(program: string): string[][] {
    const file = join(this.folder, "commands.txt");
    const lines = existsSync(file) ? readFileSync(file, "utf8").trimEnd().split("\n") : [];
    const commands = lines.map((line): string[] => JSON.parse(line));
    return commands.filter(([name]) => name === program).map((words) => words.slice(1));
  }
}
