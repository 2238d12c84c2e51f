import type { Entry, Version } from "../../src/schema/page-data.ts";
import { keyOf } from "../../src/schema/results/previews.ts";
import { fullLabel } from "../catalog/grid.ts";
import { Thumbnail } from "../catalog/thumbnail.tsx";
import { CopyButton } from "../shell/controls.tsx";
import { urlOf } from "../state/data.ts";
import { familyOf, statusOf } from "../state/entries.ts";
import { linkTo } from "../state/route.ts";

/** A provider can have thousands of values. The catalog shows them all. */
const MAX_VARIANTS = 12;
const SHORT_COMMIT_LENGTH = 7;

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
            key={keyOf(variant)}
            class="tile"
            href={linkTo({ preview: keyOf(variant) })}
            aria-current={variant === entry}
          >
            <Thumbnail entry={{ ...variant, regions: undefined }} />
            <span class="spread">
              <span class="clipped">{fullLabel(variant)}</span>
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
    <section>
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
              <code>{version.commit.slice(0, SHORT_COMMIT_LENGTH)}</code> · {version.date}
            </span>
          </span>
        </button>
      ))}
    </section>
  );
}

export function Facts({ entry }: { entry: Entry }) {
  const { id, module, platform, image, frames, params, goldenFile, mismatch, output } = entry;
  const size = image && `${image.width} × ${image.height} px`;
  const facts = {
    Module: module === ":" ? "root" : module,
    Platform: platform,
    Size: size,
    Frames: frames,
    Sample: entry.matrix?.sample,
    ...params,
    Id: id,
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
      {mismatch && <Snippet heading="To accept it" text={mismatch.accept} />}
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
