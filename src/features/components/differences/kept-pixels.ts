import type { Bitmap } from "../../../lib/image/bitmap.ts";
import type { Shot } from "../../../pipeline/plan/shot.ts";

/** About six pairs of phone screens. */
const MAX_BYTES = 128 * 1024 * 1024;

export interface BeforeAndAfter {
  before: Bitmap;
  after: Bitmap;
}

/** Holds the first changed images until they are explained. Any others must be decoded a second time. */
export class KeptPixels {
  private readonly byShot = new Map<Shot, BeforeAndAfter>();
  private bytes = 0;

  offer(shot: Shot, { before, after }: BeforeAndAfter): void {
    const bytes = before.data.buffer.byteLength + after.data.buffer.byteLength;
    if (this.bytes + bytes > MAX_BYTES) return;
    this.bytes += bytes;
    this.byShot.set(shot, { before, after });
  }

  take(shot: Shot): BeforeAndAfter | undefined {
    const pair = this.byShot.get(shot);
    this.byShot.delete(shot);
    return pair;
  }
}
