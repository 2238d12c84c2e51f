// The page imports this, so it must not need Node.
import type { PageContent } from "./page-data.ts";
import { describeCounts, tally } from "./results/counts.ts";
import { STATUSES } from "./results/preview.ts";

/** Such as `2 changed, 40 matched`. */
export function titleOf({ entries, error, orphansFail, excerpt }: PageContent): string {
  const statuses = entries.map(({ status }) => status);
  const parts = [
    error && "The run failed",
    orphansFail && "Goldens with no preview",
    entries.some(({ findingsFail }) => findingsFail) && "Accessibility failed",
    describeCounts(tally([...STATUSES, "deleted", "outdated"], statuses)),
  ];
  const title = parts.filter(Boolean).join(", ") || "No previews";
  return excerpt ? `${title} with ${excerpt.flags}` : title;
}
