import { once } from "node:events";
import { setImmediate as turn } from "node:timers/promises";
import { afterEach, expect, test } from "@jest/globals";
import { untilAborted } from "../../../src/lib/timers.ts";
import type { Outcome } from "../../../src/schema/results/outcome.ts";
import { diagnosticsOf } from "../../../vscode/state/diagnostic-data.ts";
import { Session } from "../../../vscode/state/session.ts";
import { BOUNDS, examined, FAINT, IMAGES, outcomeOf, result, SCOPE } from "./support.ts";

interface Call {
  name: string;
  options: object;
  signal: AbortSignal;
  answer(outcome: Outcome): void;
}

const sessions: Session[] = [];
afterEach(() => {
  for (const session of sessions.splice(0)) session.dispose();
});

/** Its engine answers when the test tells it to. */
function scripted(accessibility: boolean) {
  const calls: Call[] = [];
  const arrivals = new EventTarget();
  const session = new Session({
    engine: {
      run(name, options, { signal }) {
        const answered = new Promise<Outcome>((answer) => calls.push({ name, options, signal, answer }));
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
  sessions.push(session);
  const nextCall = async (): Promise<Call> => {
    if (calls.length === 0) await once(arrivals, "call");
    return calls.shift() as Call;
  };
  const showOnce = async (preview = result()): Promise<void> => {
    const shown = session.show({ scope: SCOPE });
    (await nextCall()).answer(outcomeOf(preview));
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
  expect([check.name, session.view?.cards[0]?.isStale]).toEqual(["examine", false]);
  session.invalidate();
  expect(check.signal.aborted).toBe(true);
});

test("the setting turns the check off", async () => {
  const { nextCall, showOnce } = scripted(false);
  await showOnce();
  expect(await nextCall()).toMatchObject({ name: "examine", options: { accessibility: false } });
});

test("the controls go to render, and never to verify", async () => {
  const { session, nextCall } = scripted(false);
  void session.show({ scope: SCOPE, screen: { theme: "dark", fontScale: 2 } });
  expect(await nextCall()).toMatchObject({ name: "render", options: { theme: ["dark"], fontScale: [2] } });
  void session.show({ isComparing: true });
  const { name, options } = await nextCall();
  expect([name, "theme" in options]).toEqual(["verify", false]);
});

test("comparing one file also verifies the project", async () => {
  const { session, nextCall } = scripted(false);
  void session.show({ scope: SCOPE, isComparing: true });
  (await nextCall()).answer(outcomeOf(result({ status: "matched" })));
  (await nextCall()).answer(examined([result()]));
  expect((await nextCall()).options).toEqual({ project: SCOPE.root });
  expect(session.view?.verdict).toBeUndefined();
});

test("another file's problems stand after a save, until that file has been checked again", async () => {
  const { session, nextCall, showOnce } = scripted(true);
  const problems = () => diagnosticsOf(session.projectOf(SCOPE));
  await showOnce(result({ findings: [FAINT] }));
  const other = { ...SCOPE, file: "src/Other.kt" };
  session.invalidate(other);
  void session.show({ scope: other });
  (await nextCall()).answer(outcomeOf());
  const recheck = await nextCall();
  expect([recheck.name, problems().length]).toEqual(["examine", 1]);
  recheck.answer(examined([result({ findings: [] })]));
  await turn();
  expect(problems()).toEqual([]);
});

test("with the panel closed, problems stand until their own file changes", async () => {
  const { session, showOnce } = scripted(true);
  await showOnce(result({ findings: [FAINT] }));
  session.close();
  session.invalidate({ ...SCOPE, file: "src/Other.kt" });
  expect(diagnosticsOf(session.projectOf(SCOPE))).toHaveLength(1);
  session.invalidate(SCOPE);
  expect(diagnosticsOf(session.projectOf(SCOPE))).toEqual([]);
});

test("a click that comes before the lines are read waits for them", async () => {
  const { session, nextCall, showOnce } = scripted(false);
  await showOnce();
  const place = session.placeOf(":app/desktop/shop.Card.Plain", { x: 5, y: 5 });
  const call = { name: "Text", file: "src/Price.kt", line: 42, bounds: BOUNDS, window: 0 };
  (await nextCall()).answer(examined([result()], [call]));
  expect(await place).toEqual(call);
});

test("neither a save nor closing the panel cancels a write", async () => {
  const { session, nextCall } = scripted(false);
  const written = session.write(SCOPE, "Recording", async (run) => void (await run("approve", {})));
  const call = await nextCall();
  session.invalidate();
  session.close();
  expect(call.signal.aborted).toBe(false);
  call.answer(outcomeOf());
  await written;
});
