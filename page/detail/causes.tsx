import { type Cause, describeCause } from "../../src/schema/results/causes.ts";

export function Causes({ causes }: { causes?: Cause[] }) {
  if (!causes) return null;
  return (
    <ul class="notice causes" aria-label="The code that differs">
      {causes.map((cause, index) => (
        <li key={index} title={`${cause.file}:${cause.line}`}>
          {withCodeSpans(describeCause(cause))}
        </li>
      ))}
    </ul>
  );
}

function withCodeSpans(sentence: string) {
  return sentence.split("`").map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
}
