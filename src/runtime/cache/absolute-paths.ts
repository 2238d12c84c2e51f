// An entry is found from any checkout, so one that names a file of this checkout must not vouch for another's.
import { isAbsolute } from "node:path";
import { isBelow, staysInside } from "../../lib/containment.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { isInside, portableRelative } from "../../lib/paths.ts";
import type { RendererSetup } from "../workers/setup.ts";
import { type Input, isOnDisk } from "./inputs.ts";

const THIS_FOLDER: Input = { kind: "workingDir", name: "" };

/**
 * The engine gives out the paths of the `fonts` setting, so it can name those files from the root. How a preview came
 * by any other absolute path in the project is unknown, so its entry holds only in this folder.
 */
export function withCheckout(inputs: Input[], { root, start, fixedInputs }: RendererSetup): Input[] {
  const fonts = Object.values(fixedInputs?.fonts ?? {}).flat();
  const named = inputs.map(
    (input): Input =>
      input.kind === "file" && fonts.includes(input.name)
        ? { kind: "font", name: portableRelative(root, input.name) }
        : input,
  );
  const paths = named.filter((input) => isOnDisk(input) && isAbsolute(input.name)).map(({ name }) => name);
  const isTied = paths.some((path) => mayBeIn(root, path) || mayBeIn(start.moduleDir, path));
  return isTied ? [...named, THIS_FOLDER] : named;
}

function mayBeIn(folder: string, path: string): boolean {
  // A path that starts in the folder may climb out of it again.
  return isInside(folder, path) || isBelow(folder, path) || (unlessUnreadable(() => staysInside(folder, path)) ?? true);
}
