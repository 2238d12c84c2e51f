import type { Entry } from "../../src/schema/page-data.ts";
import { filterEntries, hasStatus, SHOWN_STATUSES, WITH_FINDINGS } from "../state/entries.ts";
import { type Route, replaceRoute } from "../state/route.ts";

export function Filters({ entries, route }: { entries: Entry[]; route: Route }) {
  const candidates = filterEntries(entries, { ...route, status: "" });
  const isPresent = (status: string): boolean =>
    status === route.status || entries.some((entry) => hasStatus(entry, status));
  const chip = (status: string, count: number) => (
    <button
      key={status}
      type="button"
      class="chip"
      aria-pressed={route.status === status}
      onClick={() => replaceRoute({ status })}
    >
      {status && <span class="dot" data-status={status} />}
      {status || "all"} <span class="count">{count.toLocaleString("en-US")}</span>
    </button>
  );
  return (
    <div class="filters">
      {chip("", candidates.length)}
      {[...SHOWN_STATUSES, WITH_FINDINGS]
        .filter(isPresent)
        .map((status) => chip(status, candidates.filter((entry) => hasStatus(entry, status)).length))}
      <div class="cluster choices">
        <Choice field="module" label="Module" route={route} values={entries.map(({ module }) => module)} />
        <Choice field="group" label="Group" route={route} values={entries.map(({ params }) => params.group ?? "")} />
      </div>
    </div>
  );
}

interface ChoiceProps {
  field: "module" | "group";
  label: string;
  route: Route;
  /** One for each entry. */
  values: string[];
}

function Choice({ field, label, route, values }: ChoiceProps) {
  const distinct = [...new Set(values)].sort();
  if (distinct.length < 2) return null;
  return (
    <select
      aria-label={label}
      value={route[field]}
      onChange={(event) => replaceRoute({ [field]: event.currentTarget.value })}
    >
      <option value="">All {field}s</option>
      {distinct.filter(Boolean).map((value) => (
        <option key={value} value={value}>
          {value}
        </option>
      ))}
    </select>
  );
}
