import { EventEmitter, once } from "node:events";
import { resolve } from "node:path";
import { describe, expect, jest, test } from "@jest/globals";
import { CancellationTokenSource } from "vscode-jsonrpc/node";
import { refusalOfPaths } from "../../../../src/frontends/daemon/refusals.ts";
import type { RunContext } from "../../../../src/runtime/context.ts";
import { runAt, sendControlRequest } from "../../../../src/runtime/daemon/client.ts";
import { openConnection } from "../../../../src/runtime/daemon/connection.ts";
import type { RunParams } from "../../../../src/runtime/daemon/protocol.ts";
import { Requests } from "../../../../src/runtime/daemon/protocol.ts";
import { connectTo } from "../../../support/daemon-client.ts";
import { commandCall, contextWithLog, STATUS, startFakeServer, startServer } from "./support.ts";

test("a command gets absolute paths and the client's environment, and its result comes back", async () => {
  const { address, service } = await startServer();
  const context = { ...contextWithLog(), env: { LANG: "fi" } };
  expect(await runAt(address, commandCall("render", { output: "a.png", filter: "a" }), context)).toBe("done");
  expect(service.run).toHaveBeenCalledWith(
    { ...commandCall("render", { project: resolve("."), output: resolve("a.png"), filter: "a" }), env: { LANG: "fi" } },
    expect.objectContaining({ env: { LANG: "fi" } }),
  );
});

test("every notification arrives in order, before the result", async () => {
  const lines = Array.from({ length: 500 }, (_, index) => `line ${index}`);
  const update = { label: "Rendering", count: { done: 1, total: 2 } };
  const folders = { root: "/shop", others: [], sources: [], outputs: [] };
  const { address } = await startServer({
    async run(_params, context) {
      context.progress(update);
      for (const line of lines) context.log(line);
      context.announce?.("");
      context.readsFrom?.(folders);
      return "done";
    },
  });
  const seen: unknown[] = [];
  const record = (name: string) => (value: unknown) => seen.push([name, value]);
  await runAt(address, commandCall("render"), {
    signal: new AbortController().signal,
    progress: record("progress"),
    log: record("log"),
    announce: record("announce"),
    readsFrom: record("readsFrom"),
  });
  const logs = lines.map((line) => ["log", line]);
  expect(seen).toEqual([["progress", update], ...logs, ["announce", ""], ["readsFrom", folders]]);
});

test("status leaves the process running, and stop ends it", async () => {
  const { address, service, stopped } = await startServer();
  expect(await sendControlRequest(address, { method: "status" })).toEqual(STATUS);
  expect(await sendControlRequest(address, { method: "stop" })).toEqual(STATUS);
  await stopped;
  expect(service.stop).toHaveBeenCalledTimes(1);
});

describe("a refusal", () => {
  test("is logged, and the request has no effect", async () => {
    const { address, service } = await startServer({ refusal: () => "Not mine." });
    const context = contextWithLog();
    expect(await sendControlRequest(address, { method: "stop" })).toBeUndefined();
    expect(await runAt(address, commandCall("render"), context)).toBeUndefined();
    expect(context.lines).toEqual(["The background process refused: Not mine."]);
    expect(service.run).not.toHaveBeenCalled();
    expect(service.stop).not.toHaveBeenCalled();
  });

  test.each([
    [{}, "The command does not name its project."],
    [{ project: resolve("."), output: "a.png" }, "--output is not an absolute path."],
  ])("names what is wrong with the options %j", async (options, reason) => {
    const connection = await connectTo((await startServer({ refusal: refusalOfPaths })).address);
    await expect(connection.sendRequest(Requests.run, { ...commandCall("render", options), env: {} })).rejects.toThrow(
      reason,
    );
    connection.dispose();
  });
});

describe("a running command is cancelled", () => {
  async function startEndlessServer() {
    const events = new EventEmitter();
    const [started, cancelled] = [once(events, "started"), once(events, "cancelled")];
    const run = async (_params: RunParams, { signal, log }: RunContext) => {
      events.emit("started");
      await once(signal, "abort");
      log("A line that may have no reader.");
      events.emit("cancelled");
      throw signal.reason;
    };
    return { ...(await startServer({ run })), started, cancelled };
  }
  const params = { ...commandCall("render"), env: {} };

  test("by the client's signal, whose reason the client throws", async () => {
    const { address, started, cancelled } = await startEndlessServer();
    const cancel = new AbortController();
    const running = runAt(address, commandCall("render"), contextWithLog(cancel.signal));
    await started;
    cancel.abort(new Error("Enough."));
    await expect(running).rejects.toThrow("Enough.");
    await cancelled;
  });

  test("by $/cancelRequest, which leaves the connection open", async () => {
    const { address, started } = await startEndlessServer();
    const connection = await connectTo(address);
    const cancel = new CancellationTokenSource();
    const running = connection.sendRequest(Requests.run, params, cancel.token);
    await started;
    cancel.cancel();
    await expect(running).rejects.toThrow("aborted");
    expect(await connection.sendRequest(Requests.status, {})).toEqual(STATUS);
    connection.dispose();
  });

  test("when the process ends, which then answers nothing more", async () => {
    const { address, server, service, started } = await startEndlessServer();
    const context = contextWithLog();
    const running = runAt(address, commandCall("render"), context);
    await started;
    expect(server.idleMillis()).toBe(0);
    await server.cancelCommands();

    expect(await running).toBeUndefined();
    expect(await runAt(address, commandCall("render"), context)).toBeUndefined();
    expect(await sendControlRequest(address, { method: "status" })).toBeUndefined();
    expect(service.run).toHaveBeenCalledTimes(1);
    expect(context.lines).toEqual([]);
  });
});

describe("a command has no result", () => {
  test("when nothing listens", async () => {
    const { address, server } = await startServer();
    server.close();
    expect(await runAt(address, commandCall("render"), contextWithLog())).toBeUndefined();
    expect(await sendControlRequest(address, { method: "status" })).toBeUndefined();
  });

  test("when it throws, and the error is logged", async () => {
    const { address } = await startServer({ run: () => Promise.reject(new Error("Out of memory.")) });
    const context = contextWithLog();
    expect(await runAt(address, commandCall("render"), context)).toBeUndefined();
    expect(context.lines).toEqual([expect.stringMatching(/^The background process failed: .*Out of memory/)]);
  });

  test.each([
    ["before it answers", ""],
    ["in the middle of its answer", 'Content-Length: 100\r\n\r\n{"jsonrpc":'],
  ])("when the process dies %s, and no timer keeps the client alive", async (_, lastWords) => {
    const address = await startFakeServer((socket) => {
      const connection = openConnection(socket);
      connection.onRequest(Requests.initialize, () => null);
      connection.onRequest(Requests.run, () => new Promise(() => socket.end(lastWords)));
    });
    const setTimer = jest.spyOn(globalThis, "setTimeout");
    try {
      expect(await runAt(address, commandCall("render"), contextWithLog())).toBeUndefined();
      expect(setTimer).not.toHaveBeenCalled();
    } finally {
      setTimer.mockRestore();
    }
  });
});
