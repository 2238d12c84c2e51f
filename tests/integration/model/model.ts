// What a project holds, and what follows from that. It shares no code with the product.

export const MODULES = ["cart", "shop"] as const;
export type Module = (typeof MODULES)[number];

export const PACKAGE = "com.example.shop.feature.checkout.confirmation";
export const FILE = "OrderConfirmationScreen";

/**
 * A golden's file name has at most 120 bytes. A label pushes a `borderline` name over that, and `cut` names differ only
 * in the part that is cut off.
 */
export const NAME_STEMS = {
  short: "Card",
  borderline: "OrderConfirmationScreenPreview",
  cut: "OrderConfirmationScreenWithAGiftCardAndTwoDeliveryAddressesAndAVoucherThatHasExpiredPreview",
};

/** A square of one colour. */
export interface Preview {
  /** It stays the same when the preview is renamed. */
  serial: number;
  module: Module;
  name: string;
  /** The `name` of its annotation, or empty. */
  label: string;
  /** Six hex digits. */
  color: string;
  isBroken: boolean;
}

/** All that a commit holds. A golden is the preview as it was recorded. */
export interface Tree {
  previews: Preview[];
  goldens: Preview[];
  /** Left out of settings.gradle. */
  dropped?: Module;
  /** Its tasks print text with no line end. */
  chatty?: Module;
}

export interface Verdict {
  exitCode: number;
  /** By `keyOf`. */
  statuses: Record<string, string>;
  orphans: string[];
}

export function initialTree(): Tree {
  const forms: [Module, string][] = [
    ["cart", NAME_STEMS.short],
    ["cart", NAME_STEMS.borderline],
    ["shop", NAME_STEMS.borderline],
    ["shop", NAME_STEMS.cut],
    ["shop", NAME_STEMS.cut],
  ];
  const previews = forms.map(([module, stem], serial) => {
    return { serial, module, name: `${stem}${serial}`, label: "", color: colorOf(serial), isBroken: false };
  });
  return { previews, goldens: [] };
}

/** Another number gives another colour. */
export function colorOf(number: number): string {
  return ((number * 0x3779b1 + 0x204080) % 0x1000000).toString(16).padStart(6, "0");
}

export function idOf({ name, label }: Preview): string {
  return `${PACKAGE}.${FILE}.${name}${label && `--${label}`}`;
}

export function keyOf(preview: Preview): string {
  return `:${preview.module} ${idOf(preview)}`;
}

export function builtPreviews(tree: Tree): Preview[] {
  return tree.previews.filter(({ module }) => module !== tree.dropped);
}

export function hasUnaccountedGoldens(tree: Tree): boolean {
  return tree.goldens.some(({ module }) => module === tree.dropped);
}

/** What verify must say, of one module or of all. */
export function verdictOf(tree: Tree, module?: Module): Verdict {
  const isInScope = (preview: Preview) => module === undefined || preview.module === module;
  const previews = builtPreviews(tree).filter(isInScope);
  const statuses = Object.fromEntries(previews.map((preview) => [keyOf(preview), statusOf(tree, preview)]));
  const orphans = orphansOf(tree).filter(isInScope).map(keyOf).sort();
  const exitCode = exitCodeOf(Object.values(statuses), module === undefined && hasUnaccountedGoldens(tree));
  return { exitCode, statuses, orphans };
}

/** The goldens that record must leave, and besides those the ones that it may. */
export function goldensAfterRecord(tree: Tree, chosen: Preview[], sweptModules: readonly Module[]) {
  const written = chosen.filter(({ isBroken }) => !isBroken);
  const broken = chosen.filter(({ isBroken }) => isBroken);
  const withoutGolden = broken.filter((preview) => !sameKeyIn(tree.goldens, preview));
  const isStillWanted = (golden: Preview) => withoutGolden.some(({ serial }) => serial === golden.serial);
  const removable = orphansOf(tree).filter((golden) => sweptModules.includes(golden.module) && !isStillWanted(golden));
  const untouched = tree.goldens.filter((golden) => !sameKeyIn(written, golden) && !removable.includes(golden));
  // While a preview fails, record cannot always tell whose golden an orphan was.
  return { required: [...untouched, ...structuredClone(written)], allowed: broken.length > 0 ? removable : [] };
}

function statusOf(tree: Tree, preview: Preview): string {
  if (preview.isBroken) return "failed";
  const golden = sameKeyIn(tree.goldens, preview);
  if (!golden) return "missing";
  return golden.color === preview.color ? "matched" : "changed";
}

function exitCodeOf(statuses: string[], hasUnaccounted: boolean): number {
  if (hasUnaccounted) return 1;
  if (statuses.includes("failed")) return 2;
  return statuses.every((status) => status === "matched") ? 0 : 4;
}

function orphansOf(tree: Tree): Preview[] {
  return tree.goldens.filter((golden) => golden.module !== tree.dropped && !sameKeyIn(tree.previews, golden));
}

function sameKeyIn(previews: Preview[], wanted: Preview): Preview | undefined {
  return previews.find((preview) => keyOf(preview) === keyOf(wanted));
}
