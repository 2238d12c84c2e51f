import { closeSync, openSync, readSync } from "node:fs";

/** Reads workers' pixels into memory that is used again, since new memory takes longer than the reading. */
export class PixelBuffers {
  private spare?: ArrayBufferLike;
  private readonly freeNames: string[] = [];
  private nameCount = 0;

  /** Lends a file name that no other draw has. Names come back, since a file's pages are then allocated only once. */
  async withFileName<T>(draw: (fileName: string) => Promise<T>): Promise<T> {
    const fileName = this.freeNames.pop() ?? `pixels-${this.nameCount++}.rgba`;
    try {
      return await draw(fileName);
    } finally {
      this.freeNames.push(fileName);
    }
  }

  /** The first `length` bytes of the file. */
  read(file: string, length: number): Buffer {
    const memory = this.spare && this.spare.byteLength >= length ? this.spare : Buffer.allocUnsafeSlow(length).buffer;
    this.spare = undefined;
    const pixels = Buffer.from(memory, 0, length);
    const descriptor = openSync(file, "r");
    try {
      for (let done = 0; done < length; ) {
        const read = readSync(descriptor, pixels, done, length - done, done);
        if (read === 0) throw new Error(`${file} ends before its pixels do.`);
        done += read;
      }
    } finally {
      closeSync(descriptor);
    }
    return pixels;
  }

  /** Takes back what `read` gave. The caller must not look at it again. */
  recycle(pixels: Buffer): void {
    this.spare = pixels.buffer;
  }
}
