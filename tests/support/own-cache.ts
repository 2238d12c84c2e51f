// Keeps the tests out of the user's render cache, and out of each other's.
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, expect } from "@jest/globals";

const parent = join(tmpdir(), `composeproof-cache-${randomUUID()}`);
process.env.COMPOSEPROOF_CACHE_DIR = parent;
delete process.env.COMPOSEPROOF_REMOTE_CACHE;

// An integration file's tests share one, since a warm process would not be reused after the environment changed.
if (/tests.unit./.test(expect.getState().testPath ?? "")) {
  beforeEach(() => {
    process.env.COMPOSEPROOF_CACHE_DIR = join(parent, randomUUID());
  });
}

afterAll(() => rmSync(parent, { recursive: true, force: true, maxRetries: 3 }));
