import { connect } from "node:net";
import { describe, expect, test } from "@jest/globals";
import { ResponseError } from "vscode-jsonrpc/node";
import { MAX_BYTES_BEFORE_TOKEN } from "../../../../src/frontends/daemon/handshake.ts";
import { runAt, sendControlRequest, VersionMismatchError } from "../../../../src/runtime/daemon/client.ts";
import { openConnection } from "../../../../src/runtime/daemon/connection.ts";
import { ErrorCode, PROTOCOL_VERSION, Requests } from "../../../../src/runtime/daemon/protocol.ts";
import { commandCall, contextWithLog, exchange, frame, STATUS, startFakeServer, startServer } from "./support.ts";

const RUN = { ...commandCall("render"), env: {} };

describe("a client without the token", () => {
  const initialize = (params?: object) => frame({ id: 1, method: "initialize", params });
  const tooMuch = "x".repeat(MAX_BYTES_BEFORE_TOKEN);

  test.each([
    ["a wrong token", initialize({ token: "wrong", protocolVersion: PROTOCOL_VERSION })],
    ["a wrong token and another version", initialize({ token: "wrong", protocolVersion: 0 })],
    ["no parameters", initialize()],
    ["a command", frame({ id: 1, method: "run", params: RUN })],
    ["a stop behind a wrong token", initialize({ token: "wrong" }) + frame({ id: 2, method: "stop", params: {} })],
    ["an unknown method", frame({ id: 1, method: "other" })],
    ["a notification", frame({ method: "log", params: {} })],
    ["a body that is null", "Content-Length: 4\r\n\r\nnull"],
    ["a body that is not JSON", "Content-Length: 2\r\n\r\nhi"],
    ["a header with no length", "Hello: there\r\n\r\n"],
    ["an old stop with a wrong token", '{"kind":"stop","token":"wrong"}\n'],
    ["a line that is not JSON", "{hello\n"],
    ["an endless header", `Content-${tooMuch}`],
    ["an endless body", `Content-Length: 999999999\r\n\r\n${tooMuch}`],
    ["an endless line", `{${tooMuch}`],
  ])("is disconnected with no answer after %s", async (_, text) => {
    const { address, service } = await startServer();
    expect(await exchange(address, text)).toBe("");
    expect(service.run).not.toHaveBeenCalled();
    expect(service.stop).not.toHaveBeenCalled();
    expect(await sendControlRequest(address, { method: "status" })).toEqual(STATUS);
  });

  test("gets no result and no status", async () => {
    const address = { ...(await startServer()).address, token: "wrong" };
    expect(await runAt(address, commandCall("render"), contextWithLog())).toBeUndefined();
    expect(await sendControlRequest(address, { method: "status" })).toBeUndefined();
  });
});

test("a client with the token may send more than the limit", async () => {
  const { address } = await startServer({ run: async ({ options }) => options });
  const filter = "é".repeat(10 * MAX_BYTES_BEFORE_TOKEN);
  expect(await runAt(address, commandCall("render", { filter }), contextWithLog())).toMatchObject({ filter });
});

test("a client of another version is told both versions, and may stop the process but not run a command", async () => {
  const { address, service, stopped } = await startServer();
  const connection = openConnection(connect(address.socket));
  const mismatch = {
    code: ErrorCode.versionMismatch,
    message: expect.stringContaining(`It speaks protocol ${PROTOCOL_VERSION}, and this client speaks protocol 99.`),
  };

  const initializing = connection.sendRequest(Requests.initialize, { token: address.token, protocolVersion: 99 });
  await expect(initializing).rejects.toMatchObject(mismatch);
  await expect(connection.sendRequest(Requests.run, RUN)).rejects.toMatchObject(mismatch);
  expect(service.run).not.toHaveBeenCalled();
  expect(await connection.sendRequest(Requests.stop, {})).toEqual(STATUS);
  connection.dispose();
  await stopped;
});

describe("a process of another version", () => {
  const start = () =>
    startFakeServer((socket) => {
      const connection = openConnection(socket);
      connection.onRequest(Requests.initialize, () => new ResponseError(ErrorCode.versionMismatch, "Another version."));
      connection.onRequest(Requests.stop, () => STATUS);
    });

  test("makes a command throw", async () => {
    await expect(runAt(await start(), commandCall("render"), contextWithLog())).rejects.toThrow(VersionMismatchError);
  });

  test("can be stopped", async () => {
    expect(await sendControlRequest(await start(), { method: "stop" })).toEqual(STATUS);
  });
});
