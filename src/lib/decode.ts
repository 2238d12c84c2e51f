/** Decodes UTF-8, or UTF-16 when a byte-order mark says so. The mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return utf16.decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return utf16.decode(swapPairs(bytes));
  return utf8.decode(bytes);
}

const utf8 = new TextDecoder("utf-8");
const utf16 = new TextDecoder("utf-16le");

/** Node builds without ICU have no big-endian decoder. */
function swapPairs(bytes: Uint8Array): Uint8Array {
  const wholePairs = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return Buffer.from(wholePairs).swap16();
}
