import { distance } from "fastest-levenshtein";
import { type Sketch, sketchOf } from "../../lib/image/sketch.ts";
import { decodeStored } from "../../pipeline/judge/stored-image.ts";
import { type NameParts, partsOfName, splitPath } from "../../pipeline/plan/ids.ts";

/** An orphan, or a preview with no golden. */
export interface Candidate {
  module: string;
  platform: string;
  /** Its golden's file name. */
  name: string;
  /** Equal for equal images. Absent for a preview that this run did not render. */
  pixels?: string;
  /** Decodes the image, so it is called only where names and hashes do not decide. */
  sketch(): Sketch | undefined;
  /** True for an orphan whose function still has previews. That function cannot have been renamed or moved. */
  hasLastingFunction: boolean;
}

/** A candidate with what its name says. */
export interface Traits extends Candidate, NameParts {
  file: string;
  functionName: string;
  /** `path` without its package. */
  inFile: string;
}

/** Reads and decodes the PNG when it is first asked, and only then. */
export function lazySketch(read: () => Buffer | undefined): Candidate["sketch"] {
  let made: { sketch?: Sketch } | undefined;
  return () => {
    if (!made) {
      const bytes = read();
      const decoded = bytes && decodeStored(bytes);
      made = { sketch: decoded && "data" in decoded ? sketchOf(decoded) : undefined };
    }
    return made.sketch;
  };
}

export function traitsOf(candidate: Candidate): Traits {
  const parts = partsOfName(candidate.name);
  const { file, owners, name } = splitPath(parts.path);
  return { ...candidate, ...parts, file, functionName: name, inFile: [file, ...owners, name].join(".") };
}

/** A function's name without the words that previews have in common. It is empty for one such as `DefaultPreview`. */
export function stemOf({ functionName }: Traits): string {
  return functionName.toLowerCase().replace(/previews?|default|_/g, "");
}

export function haveLikeNames(one: Traits, other: Traits): boolean {
  const [shorter = "", longer = ""] = [stemOf(one), stemOf(other)].sort((a, b) => a.length - b.length);
  if (shorter.length < 3) return false;
  return longer.includes(shorter) || distance(shorter, longer) <= longer.length / 3;
}
