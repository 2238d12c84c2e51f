// Infers a preview from a golden's file name. A long name has lost its package or its end, so these checks can give
// false positives.
import { splitId } from "../../schema/ids.ts";
import type { Declaration } from "../../schema/wire/declaration.ts";
import { fileHash, fileHashIn, identify, readablePartOf, spelledInId } from "./ids.ts";

/** A name without its package starts with that of a source file, which by convention has a capital. */
const STARTS_WITH_PACKAGE = /^[a-z]\w*\.[^.-]+\./;
const HASH_OR_INDEX = /^[0-9a-f]{1,6}$/;

/** Whether any preview of this function, with any arguments, could have a golden of that name. */
export function mayBeOfFunction(fileName: string, declaration: Declaration): boolean {
  const { text, mayBeCut } = readablePartOf(fileName);
  return [declaration, { ...declaration, packageName: "" }].some((spelling) => {
    const plain = identify({ ...spelling, parameters: [] }, {});
    const start = `${plain.id.replace(/--.*/, "").normalize("NFC")}--`;
    // A name that Windows reserves is written with an underscore before it.
    const spelled = [text, text.replace(/^_/, "")];
    return spelled.some((it) => `${it}--`.startsWith(start) || (mayBeCut && start.startsWith(it)));
  });
}

/** Compares the hash in the name, which a preview shares with its provider's values and its matrix's cells. */
export function mayHaveId(fileName: string, id: string): boolean {
  const { plain } = splitId(id);
  const withoutValue = [...plain.matchAll(/_\d+(?=-|$)/g)].map(({ index }) => plain.slice(0, index));
  return [plain, ...withoutValue].some((candidate) => fileHash(candidate) === fileHashIn(fileName));
}

/** Whether a function of this name, in any file and package, could have a golden of that name. */
export function mayBeOfFunctionNamed(fileName: string, functionName: string): boolean {
  const { text, mayBeCut } = readablePartOf(fileName);
  const [path = ""] = text.split("--");
  return mayBeCut || path.endsWith(`.${spelledInId(functionName).normalize("NFC")}`);
}

/** False only if the name shows that its preview's id does not contain the filter. */
export function mayMatchFilter(fileName: string, filter: string): boolean {
  const { text, mayBeCut } = readablePartOf(fileName);
  const name = text.toLowerCase();
  const wanted = filter.normalize("NFC").toLowerCase();
  if (fileName.normalize("NFC") === `${text}.${fileHash(text)}.png`) return name.includes(wanted);
  if (mayBeCut || !STARTS_WITH_PACKAGE.test(text)) return true;
  // The id has a hash, an index and separators that the name lacks.
  return wanted.split(/[-_@]/).every((word) => name.includes(word) || HASH_OR_INDEX.test(word));
}
