// The lines here are those that version 0.1.0 sends and expects.
import { createInterface } from "node:readline";
import { describe, expect, test } from "@jest/globals";
import { runAt, sendControlRequest } from "../../../../src/runtime/daemon/client.ts";
import { commandCall, contextWithLog, exchange, STATUS, startFakeServer, startServer } from "./support.ts";

const line = (message: object): string => `${JSON.stringify(message)}\n`;

describe("a client of version 0.1.0", () => {
  test("gets the status, and can stop the process", async () => {
    const { address, service } = await startServer();
    const { token } = address;
    expect(await exchange(address, line({ kind: "status", token }))).toBe(line({ status: STATUS }));
    expect(service.stop).not.toHaveBeenCalled();
    expect(await exchange(address, line({ kind: "stop", token }))).toBe(line({ status: STATUS }));
    expect(service.stop).toHaveBeenCalledTimes(1);
  });

  test("is told why its command is not run, and gets no outcome", async () => {
    const { address, service } = await startServer();
    const request = { kind: "run", name: "verify", options: {}, env: {}, token: address.token };
    const reply = JSON.parse(await exchange(address, line(request)));
    expect(reply).toEqual({ log: expect.stringContaining("a newer ComposeProof") });
    expect(service.run).not.toHaveBeenCalled();
  });
});

describe("a process of version 0.1.0", () => {
  /** It reads one line, and hangs up unless that is JSON. */
  async function startOldServer() {
    const requests: unknown[] = [];
    const address = await startFakeServer((socket) => {
      const lines = createInterface({ input: socket }).on("error", () => {});
      lines.once("line", (text) => {
        if (!text.startsWith("{")) return void socket.destroy();
        requests.push(JSON.parse(text));
        socket.end(line({ status: STATUS }));
      });
    });
    return { address, requests };
  }

  test.each(["status", "stop"] as const)("answers %s", async (method) => {
    const { address, requests } = await startOldServer();
    expect(await sendControlRequest(address, { method })).toEqual(STATUS);
    expect(requests).toEqual([{ kind: method, token: address.token }]);
  });

  test("is sent no command", async () => {
    const { address, requests } = await startOldServer();
    expect(await runAt(address, commandCall("verify"), contextWithLog())).toBeUndefined();
    expect(requests).toEqual([]);
  });
});
