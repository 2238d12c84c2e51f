import { setImmediate } from "node:timers/promises";
import { decodeText } from "../../../lib/decode.ts";
import type { RunContext } from "../../../runtime/context.ts";
import type { Cache } from "./cache.ts";

const MAIN_FILE = "facts";
/** What was parsed since the main file was written, so that an edit need not write that again. */
const RECENT_FILE = "recent-facts";
const MAX_RECENT_SHARE = 0.05;
/** Unused entries are kept for a switch back to another branch: as many as there are files, and at least this many. */
const MIN_SPARE_ENTRIES = 2_000;
/** Indexing yields to the event loop after this many files, for cancellation and other requests. */
const FILES_PER_YIELD = 25;
const [SPACE, LINE_BREAK] = [0x20, 0x0a];

export interface Content {
  key: string;
  bytes: Uint8Array;
}

/** Facts by the key of their content. Each is a line of key and JSON, which is decoded only when it is asked for. */
export class FactStore {
  private readonly lines: Map<string, Buffer>;
  private readonly recent: Map<string, Buffer>;

  constructor(private readonly cache: Cache) {
    this.recent = new Map(linesOf(cache.read(RECENT_FILE)));
    this.lines = new Map([...this.recent, ...linesOf(cache.read(MAIN_FILE))]);
  }

  /** The JSON of the facts. */
  get(key: string): Buffer {
    const line = this.lines.get(key);
    if (!line) throw new Error(`The content ${key} was never indexed.`);
    return line.subarray(key.length);
  }

  /** Parses the contents that are new to it, and returns how many those were. */
  async add(contents: Content[], context: RunContext): Promise<number> {
    const missing = new Map(contents.filter(({ key }) => !this.lines.has(key)).map(({ key, bytes }) => [key, bytes]));
    if (missing.size === 0) return 0;

    // Imported late, so that a cached answer does not wait for the parser.
    const { kotlinParser } = await import("../syntax/tree-sitter.ts");
    const { readFacts } = await import("../syntax/file-facts.ts");
    const parser = await kotlinParser(missing.size);
    try {
      for (const [done, [key, bytes]] of [...missing].entries()) {
        if (done % FILES_PER_YIELD === 0) {
          context.progress({ label: "Indexing", count: { done, total: missing.size } });
          await setImmediate();
          context.signal.throwIfAborted();
        }
        const line = Buffer.from(`${key} ${JSON.stringify(readFacts(parser, decodeText(bytes)))}\n`);
        this.lines.set(key, line);
        this.recent.set(key, line);
      }
    } finally {
      // The next call goes on where a cancelled one stopped.
      if (this.recent.size > this.lines.size * MAX_RECENT_SHARE) this.saveAll(new Set(contents.map(({ key }) => key)));
      this.cache.write(RECENT_FILE, Buffer.concat([...this.recent.values()]));
    }
    return missing.size;
  }

  /** Entries in use are written first, so that the least recently used are evicted. */
  private saveAll(wanted: Set<string>): void {
    const inUse = [...this.lines].filter(([key]) => wanted.has(key));
    const spare = [...this.lines].filter(([key]) => !wanted.has(key));
    const kept = [...inUse, ...spare.slice(0, Math.max(wanted.size, MIN_SPARE_ENTRIES))];
    this.cache.write(MAIN_FILE, Buffer.concat(kept.map(([, line]) => line)));
    this.recent.clear();
  }
}

function* linesOf(bytes: Buffer = Buffer.alloc(0)): Generator<[key: string, line: Buffer]> {
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LINE_BREAK, start) + 1 || bytes.length;
    yield [bytes.toString("latin1", start, bytes.indexOf(SPACE, start)), bytes.subarray(start, end)];
    start = end;
  }
}
