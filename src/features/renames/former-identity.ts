// A golden's name has a hash of its preview's id, which covers the arguments. So the id and the arguments of a preview
// that is gone can be found by trying likely ones until the hash fits.
import { fileHash, identify, type NameParts, partsOfName, splitPath } from "../../pipeline/plan/ids.ts";
import { normalizeParams } from "../../pipeline/plan/params.ts";
import { MAX_SIZE_DP } from "../../pipeline/plan/screen.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { VARIATION_MARK } from "../../schema/ids.ts";
import type { Declaration, PreviewParams } from "../../schema/wire/declaration.ts";

/** About two seconds for a whole run. It also keeps a chance fit of the 32-bit hash unlikely. */
const MAX_TRIES = 100_000;
const MAX_PACKAGES = 20;

type Argument = keyof PreviewParams;

export interface FormerIdentity {
  id: string;
  params: PreviewParams;
}

const USUAL_VALUES: Partial<Record<Argument, unknown[]>> = {
  showBackground: [true],
  showSystemUi: [true],
  uiMode: [0x20, 0x21, 0x10, 0x11],
  backgroundColor: [0xffffffff, 0xff000000, 0xffffff],
  wallpaper: [0, 1, 2, 3],
  fontScale: steps(0.5, 3, 0.05),
  apiLevel: steps(21, 40, 1),
};

export class IdentityFinder {
  private triesLeft = MAX_TRIES;
  /** The arguments of the run's previews, and first those that were found here, since one edit often changes many. */
  private readonly known: PreviewParams[];
  private readonly packages: string[];
  private readonly found = new Map<string, { plainId: string; params: PreviewParams } | undefined>();

  constructor(shots: Shot[]) {
    this.known = [...new Map(shots.map(({ annotation: { params } }) => [JSON.stringify(params), params])).values()];
    this.packages = [...new Set(shots.map((shot) => shot.function.declaration.packageName))].slice(0, MAX_PACKAGES);
  }

  /** `successor` is the preview that continues it, if one does. */
  find(fileName: string, successor?: Shot): FormerIdentity | undefined {
    const parts = partsOfName(fileName);
    if (!this.found.has(parts.plainHash)) this.found.set(parts.plainHash, this.search(parts, successor));
    const plain = this.found.get(parts.plainHash);
    return plain && { id: withValueAndCell(plain.plainId, parts), params: plain.params };
  }

  private search(parts: NameParts, successor: Shot | undefined) {
    const declarations = this.declarations(parts.path, successor?.function.declaration);
    const captures = [...new Set([successor?.annotation.capture, undefined])];
    let isFirstGuess = true;
    for (const params of this.guesses(parts.labels, successor?.annotation.params)) {
      if (!isFirstGuess && this.triesLeft <= 0) break;
      isFirstGuess = false;
      for (const declaration of declarations) {
        for (const capture of captures) {
          this.triesLeft--;
          const { id } = identify(declaration, params, undefined, capture);
          if (fileHash(id) !== parts.plainHash) continue;
          if (params !== successor?.annotation.params) this.known.unshift(params);
          return { plainId: id, params: normalizeParams(params) };
        }
      }
    }
    return undefined;
  }

  private declarations(path: string, present: Declaration | undefined): Declaration[] {
    const { packageName, file, owners, name } = splitPath(path);
    const guessed = { packageName, fileName: `${file}.kt`, owners, name, parameters: present?.parameters ?? [] };
    // A long name has lost its package.
    const packages = packageName ? [packageName] : [...new Set([present?.packageName ?? "", "", ...this.packages])];
    const all = [...packages.map((it) => ({ ...guessed, packageName: it })), ...(present ? [present] : [])];
    if (guessed.parameters.length > 0) all.push({ ...guessed, parameters: [] });
    return [...new Map(all.map((it) => [JSON.stringify(it), it])).values()];
  }

  /** The likeliest first. */
  private *guesses(labels: string, present: PreviewParams | undefined): Generator<PreviewParams> {
    const bases = [...(present ? [present] : []), ...readLabels(labels).map((read) => ({ ...present, ...read })), {}];
    yield* bases;
    yield* this.known;
    for (const base of bases) {
      for (const name of Object.keys(base)) yield { ...base, [name]: undefined };
      for (const [name, values] of this.usualValues()) yield* values.map((value) => ({ ...base, [name]: value }));
    }
    // Only a name hides the size from the labels.
    if (present?.name === undefined) return;
    for (const dp of steps(1, MAX_SIZE_DP, 1))
      yield* [
        { ...present, widthDp: dp },
        { ...present, heightDp: dp },
      ];
  }

  private usualValues(): [name: string, values: unknown[]][] {
    const values = new Map(Object.entries(USUAL_VALUES).map(([name, usual]) => [name, new Set(usual)]));
    for (const [name, value] of this.known.flatMap((params) => Object.entries(params))) {
      values.set(name, (values.get(name) ?? new Set()).add(value));
    }
    return [...values].map(([name, distinct]) => [name, [...distinct]]);
  }
}

/** The arguments that would give these labels: a summary of them, or a name that the first few words spell. */
function readLabels(labels: string): PreviewParams[] {
  const words = labels.split("-").filter(Boolean);
  const numberIn = (pattern: RegExp): number | undefined =>
    Number(words.map((word) => pattern.exec(word)?.[1]).find(Boolean)) || undefined;
  const summary = {
    name: undefined,
    widthDp: numberIn(/^w(\d+)$/) ?? numberIn(/^(\d+)x\d+$/),
    heightDp: numberIn(/^h(\d+)$/) ?? numberIn(/^\d+x(\d+)$/),
    fontScale: numberIn(/^font([\d.]+)$/),
    apiLevel: numberIn(/^api(\d+)$/),
  };
  const starts = words.map((_, count) => words.slice(0, count + 1)).reverse();
  const names = new Set(starts.flatMap((start) => [" ", "-", " - "].map((gap) => start.join(gap))));
  return [summary, ...[...names].map((name) => ({ name }))];
}

/** The labels are those of the plain id, then a provider's display name, then the cell's, which has a hash to find it by. */
function withValueAndCell(plainId: string, { labels, index, cellHash }: NameParts): string {
  const [, ownLabel = ""] = plainId.replace(/-?-[0-9a-f]{6}$/, "").split("--");
  const words = labels.slice(ownLabel.length).split("-").filter(Boolean);
  const cellStart = words.findIndex((_, at) => fileHash(words.slice(at).join("-")) === cellHash);
  const cell = cellStart < 0 ? "" : VARIATION_MARK + words.splice(cellStart).join("-");
  return (index === "" ? plainId : [`${plainId}_${index}`, ...words].join("-")) + cell;
}

function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.round((to - from) / step) + 1 }, (_, at) => Number((from + at * step).toFixed(2)));
}
