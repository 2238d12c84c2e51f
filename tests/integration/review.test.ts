import { type RequestOptions, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, test } from "@jest/globals";
import { sha256 } from "../../src/lib/hash.ts";
import { saveLastRun } from "../../src/pipeline/write/last-run.ts";
import { canvas, dataOf, NEW, OLD, runOf, sampleProject } from "../unit/features/report/support.ts";
import { QUIET } from "../unit/support/fake-project.ts";
import { stampedPng } from "../unit/support/images.ts";
import { axeViolations, browserTest, heading, loadedWidth, open } from "./support/browser.ts";
import { review, serve } from "./support/review.ts";

const APPROVE_CARD = JSON.stringify([{ key: ":app/desktop/shop.Card", sha256: sha256(NEW) }]);

async function startReview() {
  const project = sampleProject();
  const { root, changed } = project;
  saveLastRun(root, runOf(changed("Card"), changed("Menu"), changed("Stamps"), changed("Cart", { status: "failed" })));
  const { url, stop } = await serve({ project: root });

  /** Unlike `fetch`, it sends paths and headers as they are given. */
  const send = (path: string, options: RequestOptions = {}, body?: string) =>
    new Promise<{ status?: number; body: Buffer }>((resolve, reject) => {
      const outgoing = request(url, { path: url.pathname + path, agent: false, ...options }, async (response) => {
        resolve({ status: response.statusCode, body: await buffer(response) });
      });
      outgoing.on("error", reject).end(body);
    });
  const post = (body: string, options: RequestOptions = {}) =>
    send("approve", { method: "POST", headers: { origin: url.origin }, ...options }, body);
  return { ...project, url, send, post, stop };
}

test("nothing is served or approved without the token, our Host and our Origin", async () => {
  const { url, send, post, golden } = await startReview();
  const { origin } = url;
  const otherHost = `other.invalid:${url.port}`;
  const refused = await Promise.all([
    send("", { path: "/" }),
    send("", { path: `/${"0".repeat(48)}/` }),
    send("", { headers: { host: otherHost } }),
    send("", { headers: { origin: "http://other.invalid" } }),
    post(APPROVE_CARD, { path: "/approve" }),
    post(APPROVE_CARD, { headers: {} }),
    post(APPROVE_CARD, { headers: { origin: "null" } }),
    post(APPROVE_CARD, { headers: { origin, host: otherHost } }),
    post(APPROVE_CARD, { headers: { origin: `http://${otherHost}`, host: otherHost } }),
  ]);
  expect(refused.map(({ status }) => status)).toEqual(refused.map(() => 403));
  expect(golden("Card")).toEqual(OLD);
  expect((await post(APPROVE_CARD)).status).toBe(200);
  expect(golden("Card")).toEqual(NEW);
});

test.each(["render", "composables"])("%s has the same guards, and takes only the run's previews", async (path) => {
  const { url, send } = await startReview();
  const statusOf = async (body: object, options: RequestOptions = {}) => {
    const sent = { method: "POST", headers: { origin: url.origin }, ...options };
    return (await send(path, sent, JSON.stringify(body))).status;
  };
  const card = { key: ":app/desktop/shop.Card", values: {}, steps: [] };
  expect(await statusOf(card, { path: `/${path}` })).toBe(403);
  expect(await statusOf(card, { headers: {} })).toBe(403);
  expect(await statusOf(card, { headers: { origin: url.origin, host: `other.invalid:${url.port}` } })).toBe(403);
  expect(await statusOf({ values: { title: 1 } })).toBe(400);
  expect(await statusOf({ ...card, key: ":app/desktop/shop.Other" })).toBe(409);
  expect((await send(path)).status).toBe(404);
});

test("only the run's images are served", async () => {
  const { send } = await startReview();
  const [entry] = dataOf((await send("")).body.toString()).entries;
  expect((await send(entry?.image?.name ?? "")).body).toEqual(NEW);
  const file = "settings.gradle.kts";
  for (const path of [file, `../${file}`, `images/..%2f..%2f${file}`, entry?.goldenFile ?? "", "%"]) {
    expect([path, (await send(path)).status]).toEqual([path, 404]);
  }
});

test("a malformed request, a failed preview and an image from a later run are not approved", async () => {
  const { root, changed, write, post, golden } = await startReview();
  expect((await post("{")).status).toBe(400);
  expect((await post(APPROVE_CARD.replace("Card", "Cart"))).status).toBe(409);
  const later = stampedPng(canvas(5, 5));
  saveLastRun(root, runOf(changed("Card", { image: write("later.png", later), sha256: sha256(later) })));
  expect((await post(APPROVE_CARD)).status).toBe(409);
  expect([golden("Card"), golden("Cart")]).toEqual([OLD, OLD]);
});

test("a port that is taken is explained, and stopping frees it", async () => {
  const { root, url, send, post, stop } = await startReview();
  const second = await review({ project: root, port: Number(url.port) }, QUIET);
  expect(second).toMatchObject({ exitCode: 1, result: { error: { hint: expect.stringContaining("--port") } } });
  await post(APPROVE_CARD);
  expect(await stop()).toMatchObject({ exitCode: 0, result: { previews: [{ id: "shop.Card", status: "recorded" }] } });
  await expect(send("")).rejects.toMatchObject({ code: "ECONNREFUSED" });
});

browserTest("the button, the key and the catalog each approve what they name", async () => {
  const { url, golden } = await startReview();
  const goldens = () => ["Card", "Menu", "Stamps", "Cart"].map(golden);
  const page = await open(`${url}#status=changed&preview=shop.Card`);
  expect(await loadedWidth(page, "Golden")).toBe(200);
  await page.getByRole("button", { name: "Approve" }).click();
  await heading(page, "Card Default recorded");
  expect(goldens()).toEqual([NEW, OLD, OLD, OLD]);
  expect(await axeViolations(page)).toEqual([]);

  await page.keyboard.type("ja");
  await heading(page, "Menu Default recorded");
  await page.getByRole("link", { name: "ComposeProof" }).click();
  await page.reload();
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Approve 1 change" }).click();
  await heading(page, "1 preview needs attention");
  expect(goldens()).toEqual([NEW, NEW, NEW, OLD]);
});

browserTest("a refused approval is shown, and the preview stays changed", async () => {
  const { url, write } = await startReview();
  const page = await open(`${url}#preview=shop.Card`);
  write("app/build/new/Card.png", OLD);
  await page.getByRole("button", { name: "Approve" }).click();
  await page.getByRole("status").getByText("not the one that the run made").waitFor();
  await heading(page, "Card Default changed");
});
