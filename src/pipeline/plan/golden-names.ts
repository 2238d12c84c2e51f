// Infers a preview from a golden's file name. A long name has lost its package or its end, so these checks can give
// false positives.
import { splitId } from "../../schema/ids.ts";
import type { Declaration } from "../../schema/wire/declaration.ts";
import { fileHash, fileHashIn, identify, readablePartOf } from "./ids.ts";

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

/** The match is loose, since the filter may include a package or an id's hash that the file name lacks. */
export function mayMatchFilter(fileName: string, filter: string): boolean {
  const name = readablePartOf(fileName).text.toLowerCase();
  const parts = filter.normalize("NFC").toLowerCase().split(".");
  const endings = parts.map((_, index) => parts.slice(index).join(".")).filter(Boolean);
  return name.includes(parts.join(".")) || endings.some((it) => name.startsWith(it) || it.startsWith(name));
}
