import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Entry } from "../../src/schema/page-data.ts";
import { titleOf } from "../../src/schema/page-title.ts";
import { Catalog } from "../catalog/catalog.tsx";
import { Detail } from "../detail/detail.tsx";
import { data } from "../state/data.ts";
import { addressOf, filterEntries, findEntry, inReviewOrder } from "../state/entries.ts";
import { useKeys } from "../state/hooks.ts";
import { type Review, useReview } from "../state/review.ts";
import { useRoute, visit } from "../state/route.ts";
import { IconButton } from "./controls.tsx";
import { Header } from "./header.tsx";

const TOAST_MILLIS = 4000;

export function App() {
  const route = useRoute();
  const review = useReview();
  const { entries } = review;
  const shown = useMemo(
    () => filterEntries(entries, route),
    [entries, route.q, route.status, route.module, route.group],
  );
  const current = route.preview ? findEntry(entries, route.preview) : undefined;
  const lastSeen = useRef<Entry | undefined>(undefined);
  if (current) lastSeen.current = current;

  const { orphansFail } = review;
  useLayoutEffect(() => {
    document.title = `${titleOf({ ...data, entries, orphansFail })} · ComposeProof`;
  }, [entries, orphansFail]);

  function openFirst(): void {
    const [first] = inReviewOrder(shown);
    if (first) visit({ preview: addressOf(first) });
  }
  useKeys(current ? {} : { j: openFirst });
  return (
    <>
      <Header route={route} openFirst={openFirst} />
      {current ? (
        <Detail entry={current} shown={shown} review={review} />
      ) : (
        <Catalog shown={shown} route={route} review={review} returnTo={lastSeen.current} />
      )}
      <Toast review={review} />
    </>
  );
}

function Toast({ review: { message, dismiss } }: { review: Review }) {
  useEffect(() => {
    if (!message || message.isError) return;
    const timer = setTimeout(dismiss, TOAST_MILLIS);
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div role="status">
      {message && (
        <div class="toast" data-status={message.isError ? "failed" : "matched"}>
          {message.text}
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
