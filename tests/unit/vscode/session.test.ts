import { once } from "node:events";
import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "@jest/globals";
import { untilAborted } from "../../../src/lib/timers.ts";
import type { Outcome } from "../../../src/schema/results/outcome.ts";
import { Session } from "../../../vscode/state/session.ts";
import { IMAGES, outcomeOf, result, SCOPE } from "./support.ts";

interface Call {
  name: string;
  signal: AbortSignal;
  answer(outcome: Outcome): void;
}

/** Its engine answers when the test tells it to. */
function scripted(accessibility: boolean) {
  const calls: Call[] = [];
  const arrivals = new EventTarget();
  const session = new Session({
    engine: {
      run(name, _options, { signal }) {
        const answered = new Promise<Outcome>((answer) => calls.push({ name, signal, answer }));
        arrivals.dispatchEvent(new Event("call"));
        return untilAborted(answered, signal);
      },
    },
    listing: { of: async () => [result({ status: "listed", image: undefined, sha256: undefined })] },
    images: IMAGES,
    settings: () => ({ accessibility }),
    onChange() {},
    onError(error) {
      throw error;
    },
  });
  const nextCall = async (): Promise<Call> => {
    if (calls.length === 0) await once(arrivals, "call");
    return calls.shift() as Call;
  };
  const showOnce = async (): Promise<void> => {
    const shown = session.show(SCOPE);
    (await nextCall()).answer(outcomeOf(result()));
    await shown;
  };
  return { session, nextCall, showOnce };
}

test("the last image stays, stale, while a new one renders", async () => {
  const { session, nextCall, showOnce } = scripted(false);
  await showOnce();
  const shown = session.show();
  const render = await nextCall();
  expect(session.view).toMatchObject({
    activity: "Rendering",
    cards: [{ isStale: true, pictures: { image: "card.png" } }],
  });
  render.answer(outcomeOf(result({ image: "new.png" })));
  await shown;
  expect(session.view?.cards).toMatchObject([{ isStale: false, pictures: { image: "new.png" } }]);
});

test("accessibility is checked after the images are shown, and a save cancels that", async () => {
  const { session, nextCall, showOnce } = scripted(true);
  await showOnce();
  const check = await nextCall();
  expect([check.name, session.view?.cards[0]?.isStale]).toEqual(["a11y", false]);
  session.invalidate();
  expect(check.signal.aborted).toBe(true);
});

test("the setting turns the check off", async () => {
  const { session, showOnce } = scripted(false);
  await showOnce();
  await turn();
  expect(session.view?.activity).toBeUndefined();
});

test("neither a save nor closing the panel cancels a write", async () => {
  const { session, nextCall } = scripted(false);
  const written = session.write(SCOPE, "Recording", async (run) => void (await run("record", {})));
  const call = await nextCall();
  session.invalidate();
  session.close();
  expect(call.signal.aborted).toBe(false);
  call.answer(outcomeOf());
  await written;
});
