import { closeSync, openSync, readSync } from "node:fs";

/** Names the files in which workers hand over their pixels. */
export class PixelFiles {
  private readonly freeNames: string[] = [];
  private nameCount = 0;

  /** Lends a file name that no other draw has. Names come back, since a file's pages are then allocated only once. */
  async withName<T>(draw: (fileName: string) => Promise<T>): Promise<T> {
    const fileName = this.freeNames.pop() ?? `${this.nameCount++}.pixels`;
    try {
      return await draw(fileName);
    } finally {
      this.freeNames.push(fileName);
    }
  }
}

/** The words that the file's first word counts. */
export function readPixelWords(file: string): Int32Array {
  const descriptor = openSync(file, "r");
  const readWords = (count: number): Int32Array => {
    const words = new Int32Array(count);
    for (let done = 0; done < words.byteLength; ) {
      const read = readSync(descriptor, words, done, words.byteLength - done, null);
      if (read === 0) throw new Error(`${file} ends before its pixels do.`);
      done += read;
    }
    return words;
  };
  try {
    return readWords(readWords(1)[0] ?? 0);
  } finally {
    closeSync(descriptor);
  }
}
