import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { DEVICE_NAMES } from "../../src/pipeline/plan/device-choice.ts";
import type { Look, Screen, ShownView } from "../state/view.ts";
import { sendRequest } from "./host.ts";

type Options<Value> = [value: Value, label: string][];

const percent = (factor: number): [number, string] => [factor, `${Math.round(factor * 100)}%`];

/** The first option of a screen's control leaves each preview as it is written. */
const THEMES: Options<Screen["theme"]> = [
  [undefined, "Theme"],
  ["light", "Light"],
  ["dark", "Dark"],
];
const FONT_SCALES: Options<Screen["fontScale"]> = [
  [undefined, "Font scale"],
  ...[0.85, 1, 1.15, 1.3, 1.5, 1.8, 2].map(percent).map(([scale, label]): [number, string] => [scale, `Font ${label}`]),
];
const DEVICES: Options<Screen["device"]> = [
  [undefined, "Device"],
  ...DEVICE_NAMES.map((name): [string, string] => [name, name]),
];
const LOCALES = ["en", "de", "fr", "ja", "ar", "en-XA", "ar-XB"];
const ZOOMS: Options<Look["zoom"]> = [["fit", "Zoom"], ...[0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4].map(percent)];
const BACKDROPS: Options<Look["backdrop"]> = [
  ["auto", "Backdrop"],
  ["white", "White"],
  ["black", "Black"],
  ["checkered", "Checkered"],
];

export function Controls({ view: { screen, look, isComparing } }: { view: ShownView }): JSX.Element {
  const setLook = (change: Partial<Look>): void => sendRequest({ kind: "look", look: { ...look, ...change } });
  return (
    <div class="controls">
      {!isComparing && <ScreenControls screen={screen} />}
      <Choice name="Zoom" options={ZOOMS} value={look.zoom} onChange={(zoom) => setLook({ zoom })} />
      <Choice
        name="Backdrop"
        options={BACKDROPS}
        value={look.backdrop}
        onChange={(backdrop) => setLook({ backdrop })}
      />
    </div>
  );
}

function ScreenControls({ screen }: { screen: Screen }): JSX.Element {
  const set = (change: Screen): void => sendRequest({ kind: "screen", screen: { ...screen, ...change } });
  return (
    <>
      <Choice name="Theme" options={THEMES} value={screen.theme} onChange={(theme) => set({ theme })} />
      <Choice
        name="Font scale"
        options={FONT_SCALES}
        value={screen.fontScale}
        onChange={(fontScale) => set({ fontScale })}
      />
      <LocaleField locale={screen.locale} onChange={(locale) => set({ locale })} />
      <Choice name="Device" options={DEVICES} value={screen.device} onChange={(device) => set({ device })} />
      {Object.values(screen).some(Boolean) && (
        <button type="button" onClick={() => sendRequest({ kind: "screen", screen: {} })}>
          Reset
        </button>
      )}
    </>
  );
}

interface ChoiceProps<Value> {
  name: string;
  options: Options<Value>;
  value: Value;
  onChange(value: Value): void;
}

function Choice<Value>({ name, options, value, onChange }: ChoiceProps<Value>): JSX.Element {
  const chosen = options.findIndex(([option]) => option === value);
  const choose = (index: number): void => {
    const option = options[index];
    if (option) onChange(option[0]);
  };
  return (
    <select
      aria-label={name}
      title={name}
      class={chosen > 0 ? "set" : undefined}
      value={chosen}
      onChange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
    >
      {options.map(([, label], index) => (
        <option key={label} value={index}>
          {label}
        </option>
      ))}
    </select>
  );
}

function LocaleField({ locale, onChange }: { locale?: string; onChange(locale?: string): void }): JSX.Element {
  // The field has its own text, since the view is sent again while the user is still typing.
  const [text, setText] = useState(locale ?? "");
  useEffect(() => setText(locale ?? ""), [locale]);
  return (
    <>
      <input
        aria-label="Locale"
        title="A locale, such as fr, pt-BR or en-XA"
        placeholder="Locale"
        list="locales"
        class={locale ? "set" : undefined}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onChange={({ currentTarget }) => onChange(currentTarget.value.trim() || undefined)}
      />
      <datalist id="locales">
        {LOCALES.map((tag) => (
          <option key={tag} value={tag} />
        ))}
      </datalist>
    </>
  );
}
