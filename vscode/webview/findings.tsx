import type { JSX } from "preact";
import type { Finding } from "../../src/schema/results/accessibility.ts";
import { countFindings } from "../../src/schema/results/findings.ts";

/** They are numbered as their marks on the picture are. */
export function Findings({ findings }: { findings: Finding[] }): JSX.Element {
  return (
    <details>
      <summary>Accessibility: {countFindings(findings)}</summary>
      {findings.map((finding, index) => (
        <p key={JSON.stringify(finding)}>
          {index + 1}. <span class={`status ${finding.level}`}>{finding.rule}</span> {finding.message}{" "}
          <span class="remark">{finding.fix}</span>
        </p>
      ))}
    </details>
  );
}
