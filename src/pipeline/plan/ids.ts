// Users commit these names with their goldens. Changing any rule here renames them.

import { sha256 } from "../../lib/hash.ts";
import { VARIATION_MARK } from "../../schema/ids.ts";
import type { Declaration, PreviewParams } from "../../schema/wire/declaration.ts";
import type { PlannedCapture } from "./capture.ts";
import { isDark, normalizeParams } from "./params.ts";
import { slug } from "./slug.ts";
import type { ProviderValue } from "./variation.ts";
import { type Variation, variationLabel } from "./variation.ts";

const MAX_FILE_NAME_BYTES = 120;
const MAX_CHARACTER_BYTES = 4;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(\.|$)/i;
const FILE_NAME_END = /\.([0-9a-f]{8})(-\d+)?(_[0-9a-f]{8})?\.png$/;
const FILE_AND_FUNCTION = /^[^.]+\.[^.]/;

export interface Identity {
  id: string;
  /** The id without a provider value. All values of one annotation, capture and variation share it. */
  baseId: string;
  fileName: string;
}

/**
 * A preview's id, `package.File.Owner.function--label-capture-hash_index@variation`, and its file name. They depend on
 * nothing but the preview itself. The hash is there whenever the readable part leaves something out.
 */
export function identify(
  declaration: Declaration,
  written: PreviewParams,
  value?: ProviderValue,
  capture?: PlannedCapture,
  variation: Variation = {},
): Identity {
  const { packageName, fileName, owners, name, parameters } = declaration;
  const params = normalizeParams(written);
  const exactPath = [...(packageName ? [packageName] : []), fileName.replace(/\.kt$/, ""), ...owners, name];
  const path = exactPath.map(spelledInId);
  const paramsLabel = slug(params.name ?? summarize(params));
  const label = joinParts("-", paramsLabel, capture?.label ?? "");

  const isFullyReadable =
    path.join(".") === exactPath.join(".") &&
    parameters.length === 0 &&
    Object.keys(params).every((key) => key === "name" && params.name === paramsLabel) &&
    (capture?.isLabelComplete ?? true);
  const signature = parameters.map(({ type, provider }) => [type, provider ?? ""]);
  const hashed = [exactPath, signature, params, ...(capture ? [capture.request] : [])];
  const hash = isFullyReadable ? "" : sha256(JSON.stringify(hashed)).slice(0, 6);
  const plainId = joinParts("--", path.join("."), joinParts("-", label, hash));
  const baseId = joinParts(VARIATION_MARK, plainId, variationLabel(variation));

  const provided = value?.isSample ? undefined : value;
  const valueLabel = slug(provided?.displayName ?? "");
  const valueId = provided ? joinParts("-", `${plainId}_${provided.index}`, valueLabel) : plainId;
  const varied = joinParts("-", value?.isSample ? sampleLabel(value.displayName) : "", variationLabel(variation));
  const id = joinParts(VARIATION_MARK, valueId, varied);
  const labels = joinParts("-", label, valueLabel, varied);
  const readable = (parts: string[]): string => joinParts("--", parts.join("."), labels);
  const hashes = joinParts(
    "_",
    joinParts("-", fileHash(plainId), `${provided?.index ?? ""}`),
    varied && fileHash(varied),
  );
  const ending = `.${hashes}.png`;
  return { id, baseId, fileName: fitFileName(readable(path), readable(path.slice(packageName ? 1 : 0)), ending) };
}

/** How the name of a package, a file or a function is written in an id. */
export function spelledInId(name: string): string {
  return name.replace(/[^\p{L}\p{M}\p{N}_.]/gu, "_");
}

/** A package as the names of nested folders, which are valid on Windows too. */
export function packageFolders(packageName: string): string[] {
  const names = spelledInId(packageName).normalize("NFC").split(".").filter(Boolean);
  return names.map((name) => (WINDOWS_DEVICE.test(name) ? `_${name}` : name));
}

/** Keeps file names apart where case is ignored or the readable part is cut. */
export function fileHash(baseId: string): string {
  return sha256(baseId).slice(0, 8);
}

/** The `fileHash` of the plain id in a name that `identify` made. */
export function fileHashIn(fileName: string): string | undefined {
  return FILE_NAME_END.exec(fileName)?.[1];
}

/** Whether a name has `File.function` before a hash, as ours do. Another tool's `home.20240131.png` does not. */
export function looksLikeOurs(fileName: string): boolean {
  return FILE_NAME_END.test(fileName) && FILE_AND_FUNCTION.test(fileName.replace(FILE_NAME_END, ""));
}

/** Returns a file name without its hashes. A name within one character of the length limit may have been truncated. */
export function readablePartOf(fileName: string): { text: string; mayBeCut: boolean } {
  const name = fileName.normalize("NFC");
  const mayBeCut = Buffer.byteLength(name) >= MAX_FILE_NAME_BYTES - MAX_CHARACTER_BYTES;
  return { text: name.replace(FILE_NAME_END, ""), mayBeCut };
}

/** What a golden's name says of its preview. A long name has lost its package, or the end of its labels. */
export interface NameParts {
  /** `package.File.Owner.function`. */
  path: string;
  labels: string;
  plainHash: string;
  /** Of a provider's value. Empty if it has none. */
  index: string;
  /** Of a matrix cell. Empty if it is none. */
  cellHash: string;
}

export function partsOfName(fileName: string): NameParts {
  const [path = "", ...labels] = readablePartOf(fileName).text.split("--");
  const [, plainHash = "", index = "", cellHash = ""] = FILE_NAME_END.exec(fileName) ?? [];
  return { path, labels: labels.join("--"), plainHash, index: index.slice(1), cellHash: cellHash.slice(1) };
}

/** Splits `package.File.Owner.function` by convention: the names of packages start in lower case. */
export function splitPath(path: string): { packageName: string; file: string; owners: string[]; name: string } {
  const names = path.split(".");
  const name = names.pop() ?? "";
  const capital = names.findIndex((it) => !/^[a-z]/.test(it));
  const [file = "", ...owners] = names.splice(capital < 0 ? -1 : capital);
  return { packageName: names.join("."), file, owners, name };
}

function fitFileName(full: string, withoutPackage: string, ending: string): string {
  // One byte is kept for the prefix below.
  const room = MAX_FILE_NAME_BYTES - ending.length - 1;
  const fits = (text: string): boolean => Buffer.byteLength(text) <= room;
  // Names are normalised to NFC, since macOS and git would otherwise disagree on them.
  const characters = [...(fits(full.normalize("NFC")) ? full : withoutPackage).normalize("NFC")].slice(0, room);
  while (!fits(characters.join(""))) characters.pop();
  const name = characters.join("");
  return `${WINDOWS_DEVICE.test(name) || name.startsWith(".") ? "_" : ""}${name}${ending}`;
}

function summarize(params: PreviewParams): string {
  const { device, widthDp, heightDp, locale, fontScale, apiLevel } = params;
  const size = widthDp && heightDp ? `${widthDp}x${heightDp}` : undefined;
  const parts = [
    params.toolkit,
    /^(?:id|name):(.*)/.exec(device ?? "")?.[1],
    size ?? (widthDp && `w${widthDp}`),
    !size && heightDp && `h${heightDp}`,
    locale,
    isDark(params) && "dark",
    fontScale && `font${fontScale}`,
    apiLevel && `api${apiLevel}`,
  ];
  return parts.filter(Boolean).join("-");
}

function sampleLabel(name: string): string {
  return slug(name) === name ? name : joinParts("-", slug(name), sha256(name).slice(0, 6));
}

function joinParts(separator: string, ...parts: string[]): string {
  return parts.filter(Boolean).join(separator);
}
