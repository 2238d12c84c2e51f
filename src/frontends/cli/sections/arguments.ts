import { plural } from "../../../lib/text.ts";
import type { EdgeCase } from "../../../schema/results/arguments.ts";
import { describeCounts, tally } from "../../../schema/results/counts.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { faultOf } from "../../../schema/results/previews.ts";
import { printable, type Style } from "../style.ts";
import type { Section } from "./section.ts";

const VERDICTS: EdgeCase["verdict"][] = ["crashed", "clipped", "rejected", "ok"];
const SHOWN_VALUES = 20;

export const argumentsSection: Section = {
  details(preview, { verbose }) {
    const { edgeCase, composable, args } = preview;
    return !edgeCase && (composable ?? args) ? valueLines(preview, verbose) : [];
  },

  summary({ previews }, { command, style }) {
    const cases = previews.filter(({ edgeCase }) => edgeCase);
    if (command !== "render" || cases.length === 0) return undefined;
    const withVerdict = (verdict: string) => cases.filter(({ edgeCase }) => edgeCase?.verdict === verdict);
    const verdicts = cases.map(({ edgeCase }) => edgeCase?.verdict);
    const counts = describeCounts(tally(VERDICTS, verdicts));
    const faults = [...withVerdict("crashed"), ...withVerdict("clipped")].flatMap((fault) => faultLines(fault, style));
    return [...faults, style.bold(`${plural(cases.length, "edge case")}: ${counts}`)];
  },

  footer: ({ contactSheet }) => (contactSheet ? [`Contact sheet: ${printable(contactSheet)}`] : []),
};

/** Lists the values in the form that `--arg` takes, which is how a user learns their names. */
function valueLines({ arguments: infos = [] }: ReportedPreview, verbose: boolean): string[] {
  const lines = infos
    .filter(({ kind, value }) => value !== undefined && (kind !== "other" || value === "null"))
    .map(({ name, value, source }) => `${name}=${value}${source === "generated" ? "" : `  (${source})`}`);
  if (verbose || lines.length <= SHOWN_VALUES) return lines;
  return [...lines.slice(0, SHOWN_VALUES), `--verbose shows ${plural(lines.length - SHOWN_VALUES, "more value")}.`];
}

function faultLines(preview: ReportedPreview, style: Style): string[] {
  if (!preview.edgeCase) return [];
  const { verdict, name, reproduce } = preview.edgeCase;
  const [firstLine = ""] = faultOf(preview)?.split("\n") ?? [];
  const heading = printable(`${preview.function}, ${name}`);
  return [`${style.red(verdict)} ${heading}`, `  ${printable(firstLine)}`, `  ${printable(reproduce)}`];
}
