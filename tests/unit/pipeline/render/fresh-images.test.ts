import { expect, test } from "@jest/globals";
import { pixelHash } from "../../../../src/lib/image/bitmap.ts";
import { FreshImages } from "../../../../src/pipeline/render/fresh-images.ts";
import { type Drawn, type ImageRequest, type Outcome, withPixels } from "../../../../src/runtime/workers/outcome.ts";
import type { Renderer } from "../../../../src/runtime/workers/renderer.ts";

const [GOLDEN, OTHER] = [1, 2];
const hashOf = (level: number) => pixelHash({ width: 1, height: 1, data: Buffer.alloc(4, level) });

/** Verifies `count` previews with a renderer that draws these levels of grey, one for each request. */
async function verify(count: number, levels: number[], canRepeat = true) {
  const asked: string[] = [];
  const draw = async ({ inspect }: ImageRequest): Promise<Outcome<Drawn>> => {
    const level = levels[asked.push(inspect ?? "pixels") - 1] ?? 0;
    const words = Int32Array.of(3, 0, 1, level * 0x01010101);
    const inspection = inspect && { roots: [] };
    const reads = [{ kind: "classpath", name: inspect ?? "pixels" } as const];
    return { ok: true, reads, value: { width: 1, height: 1, warnings: [], composed: [], words, inspection } };
  };
  const render = async (request: ImageRequest) => withPixels(await draw(request));
  const renderer = { draw, render, canRepeat } as unknown as Renderer;
  const task = {
    request: { inspect: "change", capture: {} } as ImageRequest,
    knownHash: hashOf(GOLDEN),
    sdk: undefined,
  };
  const fresh = new FreshImages("matches");
  const results: string[] = [];
  while (results.length < count) {
    const outcome = await (await fresh.draw(task, renderer))();
    if (!outcome.ok) throw new Error(outcome.failure.message);
    if (outcome.value.inspection) expect(outcome.reads).toContainEqual({ kind: "classpath", name: "change" });
    const { pixelHash: hash, rgba, inspection } = outcome.value;
    results.push(
      [hash === task.knownHash ? "matched" : "changed", rgba?.[0] ?? [], inspection ? "explained" : []]
        .flat()
        .join(" "),
    );
  }
  return { asked: asked.join(" "), results };
}

test("semantics are read only around changes, and every change has them", async () => {
  expect(await verify(7, [GOLDEN, OTHER, OTHER, OTHER, GOLDEN, GOLDEN, GOLDEN, GOLDEN])).toEqual({
    asked: "pixels pixels change change change change change pixels",
    results: ["matched", "changed 2 explained", "changed 2 explained", ...Array(4).fill("matched")],
  });
});

test("a second image that matches does not make an unstable preview pass", async () => {
  expect((await verify(1, [OTHER, GOLDEN])).results).toEqual(["changed 2"]);
});

test("previews that share their state are never drawn twice", async () => {
  expect(await verify(2, [GOLDEN, OTHER], false)).toEqual({
    asked: "change change",
    results: ["matched", "changed 2 explained"],
  });
});
