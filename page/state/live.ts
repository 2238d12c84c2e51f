import { useEffect, useRef, useState } from "preact/hooks";
import type { LiveRender, LiveRequest } from "../../src/schema/live-render.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { withChanges } from "../../src/schema/results/argument-paths.ts";
import { keyOf } from "../../src/schema/results/previews.ts";
import { writtenStep } from "../../src/schema/semantics/use.ts";
import type { ArgumentInfo } from "../../src/schema/wire/arguments.ts";
import { isLive } from "./data.ts";
import { isGone } from "./entries.ts";
import { post } from "./server.ts";

/** A preview as the reviewer's controls have changed it. */
export interface Live {
  /** Whether any control was changed. If not, the page shows the run's own image. */
  isChanged: boolean;
  isBusy: boolean;
  /** Whether clicks and keys on the picture go to the preview. */
  isInUse: boolean;
  composable?: string;
  values: Record<string, string>;
  steps: string[];
  infos: ArgumentInfo[];
  /** The latest render. After a rejected value, it keeps the arguments of the one before. */
  render?: LiveRender;
  set(path: string, value: string): void;
  /** Renders it after these steps, and puts it in use. */
  take(steps: string[]): void;
  /** Renders the preview as it is, or a composable in its place. */
  start(composable?: string): void;
  reset(): void;
}

interface Asked extends LiveRequest {
  isInUse: boolean;
}

interface Answered {
  request: Asked;
  render: LiveRender;
}

export function useLive(entry: Entry): Live {
  const key = keyOf(entry);
  const [asked, ask] = useState<Asked | undefined>(undefined);
  const [answered, setAnswered] = useState<Answered | undefined>(undefined);
  const isSending = useRef(false);
  const request = asked?.key === key ? asked : undefined;
  const render = request && isAbout(answered, request) ? answered?.render : undefined;

  // One request at a time, and then only the newest: typing is faster than rendering.
  useEffect(() => {
    if (!request || request === answered?.request || isSending.current) return;
    isSending.current = true;
    renderOf(request).then((fresh) => {
      isSending.current = false;
      // The picture has the focus. If it went after a failure, the next keys would be taken as shortcuts.
      const kept = request.isInUse ? { picture: render?.picture, roots: render?.roots } : {};
      setAnswered({ request, render: { arguments: render?.arguments, ...kept, ...fresh } });
    });
  }, [request, answered]);

  const untouched: Asked = { key, values: entry.args ?? {}, steps: ownSteps(entry), isInUse: false };
  const current = request ?? untouched;
  const { composable, values, steps, isInUse } = current;
  return {
    isChanged: request !== undefined,
    isBusy: request !== undefined && request !== answered?.request,
    isInUse,
    composable,
    values,
    steps,
    infos: render?.arguments ?? (composable === undefined ? entry.arguments : undefined) ?? [],
    render,
    set: (path, value) => ask({ ...current, values: withChanges(values, { [path]: value }) }),
    take: (next) => ask({ ...current, steps: next, isInUse: true }),
    start: (name) => ask(name === undefined ? untouched : { key, composable: name, values: {}, steps: [], isInUse }),
    reset() {
      ask(undefined);
      setAnswered(undefined);
    },
  };
}

export function ownSteps({ capture }: Entry): string[] {
  return capture?.steps?.map(writtenStep) ?? [];
}

export function isSettable({ kind, nullable }: ArgumentInfo): boolean {
  return nullable || (kind !== "object" && kind !== "other");
}

/** The composables that a preview calls, if it has nothing of its own to set. */
export function useComposables(entry: Entry): string[] {
  const key = keyOf(entry);
  const [found, setFound] = useState({ key: "", names: [] as string[] });
  useEffect(() => {
    if (!isLive || isGone(entry) || entry.arguments?.some(isSettable)) return;
    let isCurrent = true;
    post("composables", { key }).then((answer) => {
      if (isCurrent && answer.ok) setFound({ key, names: JSON.parse(answer.text) });
    });
    return () => {
      isCurrent = false;
    };
  }, [key]);
  return found.key === key ? found.names : [];
}

function isAbout(answered: Answered | undefined, { key, composable }: LiveRequest): boolean {
  return answered?.request.key === key && answered.request.composable === composable;
}

async function renderOf({ isInUse, ...request }: Asked): Promise<LiveRender> {
  const answer = await post("render", request);
  return answer.ok ? JSON.parse(answer.text) : { command: "", error: { message: answer.reason } };
}
