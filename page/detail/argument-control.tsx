import type { ArgumentInfo } from "../../src/schema/wire/arguments.ts";

/** The initial value of an argument when its null box is cleared. */
const NOT_NULL: Partial<Record<ArgumentInfo["kind"], string>> = {
  boolean: "false",
  text: "",
  integer: "0",
  decimal: "0",
  color: "#000000",
  list: "1",
  object: "{}",
};

/** Without its quotes, the word would mean null. */
const WORD_NULL = '"null"';

interface Props {
  info: ArgumentInfo;
  /** Absent for a default that only the compiled code knows. */
  value?: string;
  set(value: string): void;
}

export function ArgumentControl({ info, value, set }: Props) {
  const { name, type, kind, nullable, choices, min } = info;
  const isNull = nullable && value === "null";
  const notNull = choices?.[0] ?? (kind === "text" ? "x".repeat(min ?? 0) : min?.toString()) ?? NOT_NULL[kind];
  return (
    <div class="argument" data-kind={kind}>
      <span class="argument-name">
        {name} <span class="muted">{kind === "list" ? "size" : type}</span>
      </span>
      {nullable && (
        <label class="cluster muted">
          <input
            type="checkbox"
            aria-label={`${name} is null`}
            checked={isNull}
            disabled={isNull && notNull === undefined}
            onChange={() => set(isNull ? (notNull ?? "") : "null")}
          />
          null
        </label>
      )}
      <Field info={info} value={isNull ? undefined : value} blank={isNull ? "null" : "default"} set={set} />
    </div>
  );
}

function Field({ info, value, blank, set }: Props & { blank: string }) {
  const { name, kind, choices = [], min, max } = info;
  const common = { "aria-label": name, value: value ?? "", placeholder: value === undefined ? blank : undefined };
  switch (kind) {
    case "boolean":
      return (
        <input
          type="checkbox"
          role="switch"
          aria-label={name}
          aria-checked={value === "true"}
          checked={value === "true"}
          data-unknown={value === undefined}
          onChange={(event) => set(String(event.currentTarget.checked))}
        />
      );
    case "choice":
      return (
        <select aria-label={name} value={value ?? ""} onChange={(event) => set(event.currentTarget.value)}>
          {value === undefined && (
            <option value="" disabled>
              {blank}
            </option>
          )}
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      );
    case "integer":
    case "decimal":
    case "list":
      return (
        <input
          {...common}
          type="number"
          min={kind === "list" ? (min ?? 0) : min}
          max={max}
          step={kind === "decimal" ? "any" : 1}
          // A number that is half typed reads as empty.
          onInput={({ currentTarget }) => currentTarget.value !== "" && set(currentTarget.value)}
        />
      );
    case "text":
      return (
        <input
          {...common}
          type="text"
          value={value === WORD_NULL ? "null" : common.value}
          onInput={({ currentTarget: { value: typed } }) => set(info.nullable && typed === "null" ? WORD_NULL : typed)}
        />
      );
    case "color":
    case "formatted":
      return <input {...common} type="text" onChange={(event) => set(event.currentTarget.value)} />;
    default:
      return null;
  }
}
