import { withoutFrames } from "../../src/lib/stacks.ts";
import type { Entry, Version } from "../../src/schema/page-data.ts";
import { Thumbnail } from "../catalog/thumbnail.tsx";
import { CopyButton } from "../shell/controls.tsx";
import { acceptAdvice } from "../state/advice.ts";
import { captionOf } from "../state/captions.ts";
import { urlOf } from "../state/data.ts";
import { addressOf, familyOf, statusOf } from "../state/entries.ts";
import { linkTo } from "../state/route.ts";
import { shortCommit } from "../viewer/comparison.ts";

/** A provider can have thousands of values. The catalog shows them all. */
const MAX_VARIANTS = 12;

export function Variants({ entry, entries }: { entry: Entry; entries: Entry[] }) {
  const family = familyOf(entry);
  const variants = entries.filter((other) => familyOf(other) === family);
  if (variants.length < 2) return null;
  const start = variants.indexOf(entry) - (variants.indexOf(entry) % MAX_VARIANTS);
  return (
    <section>
      <h2>
        Variants <span class="count">{variants.length}</span>
      </h2>
      <div class="variants">
        {variants.slice(start, start + MAX_VARIANTS).map((variant) => (
          <a
            key={addressOf(variant)}
            class="tile"
            href={linkTo({ preview: addressOf(variant) })}
            aria-current={variant === entry}
          >
            <Thumbnail entry={{ ...variant, regions: undefined }} />
            <span class="spread">
              <span class="caption">{captionOf(variant)}</span>
              <span class="dot" data-status={statusOf(variant)} role="img" aria-label={statusOf(variant)} />
            </span>
          </a>
        ))}
      </div>
    </section>
  );
}

interface HistoryProps {
  versions?: Version[];
  chosen?: Version;
  choose(version: Version | undefined): void;
}

export function History({ versions, chosen, choose }: HistoryProps) {
  if (!versions) return null;
  return (
    <section class="history">
      <h2>History</h2>
      {versions.map((version) => (
        <button
          key={version.commit}
          type="button"
          class="item"
          title={`Compare with this version by ${version.author}`}
          aria-pressed={version === chosen}
          onClick={() => choose(version === chosen ? undefined : version)}
        >
          <img class="thumbnail" src={urlOf(version.picture)} alt="" loading="lazy" />
          <span class="name">
            <strong class="clipped">{version.subject}</strong>
            <span class="clipped muted">
              <code>{shortCommit(version)}</code> · {version.date}
            </span>
          </span>
        </button>
      ))}
    </section>
  );
}

export function Facts({ entry }: { entry: Entry }) {
  const { id, module, platform, image, frames, params, goldenFile, previous, error } = entry;
  const advice = acceptAdvice(entry);
  // Compose prints the trace that the failure already has.
  const output = error ? withoutFrames(entry.output ?? "") : entry.output;
  const size = image && `${image.width} × ${image.height} px`;
  const facts = {
    Module: module === ":" ? "root" : module,
    Platform: platform,
    Size: size,
    Frames: frames,
    Sample: entry.matrix?.sample,
    ...params,
    Id: id,
    Was: previous?.id,
    Golden: goldenFile,
  };
  return (
    <>
      <section>
        <h2>Details</h2>
        <dl class="facts">
          {Object.entries(facts)
            .filter(([, value]) => value !== undefined)
            .map(([name, value]) => (
              <div key={name}>
                <dt class="muted">{name}</dt>
                <dd>{String(value)}</dd>
              </div>
            ))}
        </dl>
      </section>
      {advice && (
        <Snippet heading={entry.status === "deleted" ? "To remove its golden" : "To accept it"} text={advice} />
      )}
      {output && <Snippet heading="It printed" text={output} />}
    </>
  );
}

function Snippet({ heading, text }: { heading: string; text: string }) {
  return (
    <section>
      <div class="spread">
        <h2>{heading}</h2>
        <CopyButton icon="copy" label={`Copy: ${heading}`} text={text} />
      </div>
      <pre>{text}</pre>
    </section>
  );
}
