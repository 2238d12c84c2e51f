import { plural } from "../../src/lib/text.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { CopyButton, Icon } from "../shell/controls.tsx";
import { approveCommand } from "../state/advice.ts";
import { data, isLive } from "../state/data.ts";
import { isAcceptable, type Review } from "../state/review.ts";
import { linkTo } from "../state/route.ts";

export function ExcerptNotice() {
  if (!data.excerpt) return null;
  const { flags, hiddenFailures } = data.excerpt;
  const others = `${plural(hiddenFailures, "other preview")} ${hiddenFailures === 1 ? "needs" : "need"} attention.`;
  return (
    <p class="notice" data-status={hiddenFailures > 0 ? "changed" : undefined}>
      This page shows only the previews that match <code>{flags}</code>. {hiddenFailures > 0 && others}
    </p>
  );
}

/** Renames with the same pixels, in one line. */
export function Renames({ renames, review }: { renames: Entry[]; review: Review }) {
  if (renames.length === 0) return null;
  const hasGoldens = renames.every(isAcceptable);
  return (
    <div class="notice spread" data-status="renamed">
      <a href={linkTo({ status: "renamed" })}>{plural(renames.length, "preview")} renamed, with the same pixels</a>
      {hasGoldens && isLive && (
        <button type="button" class="primary" onClick={() => review.approve(renames)}>
          <Icon name="check" /> Accept {plural(renames.length, "rename")}
        </button>
      )}
      {hasGoldens && !isLive && (
        <CopyButton icon="copy" label="Copy the command that accepts them" text={approveCommand(["--renames"])} />
      )}
    </div>
  );
}
