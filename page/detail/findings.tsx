import type { Entry } from "../../src/schema/page-data.ts";
import { countFindings } from "../../src/schema/results/findings.ts";
import { urlOf } from "../state/data.ts";

export function Findings({ entry }: { entry: Entry }) {
  const { findings, annotated } = entry;
  if (!findings) return null;
  return (
    <section class="findings" aria-label="Accessibility">
      <h2>
        Accessibility <span class="muted">{countFindings(findings)}</span>
      </h2>
      {findings.length > 0 && (
        <ol>
          {findings.map(({ level, rule, message, fix, file, line }, index) => (
            <li key={index} data-status={level === "error" ? "failed" : "changed"}>
              <strong>
                {rule} <span class="badge">{level}</span>
              </strong>
              <p>{message}</p>
              {file && (
                <p class="muted">
                  {file}:{line}
                </p>
              )}
              <p class="muted">Fix: {fix}</p>
            </li>
          ))}
        </ol>
      )}
      {annotated && <img src={urlOf(annotated)} alt="The preview with a numbered badge on each finding" />}
    </section>
  );
}
