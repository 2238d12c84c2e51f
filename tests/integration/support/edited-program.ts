// A program in two modules whose one preview shows, as a row of bars, every value that an edit can change.
import type { TestProject } from "./project.ts";

export const PROGRAM_PREVIEW = "live.Main.Bars";

export interface Layout {
  project: string;
  /** The folder of the module that `app` depends on. */
  kit: string;
  readResource: string;
  resourceFiles(value: number): Record<string, string>;
}

export const DESKTOP: Layout = {
  project: "modules",
  kit: "design/tokens",
  readResource: 'Holder::class.java.getResource("/red.txt")!!.readText().toInt()',
  resourceFiles: (value) => ({ "app/src/main/resources/red.txt": `${value}` }),
};

export const ANDROID: Layout = {
  project: "android-app",
  kit: "library",
  readResource: "androidx.compose.ui.res.integerResource(shop.app.R.integer.red)",
  resourceFiles: (value) => ({
    // A name that sorts first moves the ids of the others.
    "app/src/main/res/values/red.xml": `<resources>
      <integer name="red">${value}</integer><integer name="${value % 2 ? "a" : "z"}">0</integer>
    </resources>`,
  }),
};

const INITIAL = {
  local: 1,
  extraBars: 0,
  plain: 2,
  default: 3,
  property: 4,
  member: 5,
  constant: 6,
  inlined: 7,
  overload: 0,
  enumOrder: 0,
  signature: 0,
  unusedConstant: 8,
  newFunction: 0,
  extraFile: 0,
  resource: 9,
  kitPlain: 10,
  kitConstant: 11,
  kitInlined: 12,
  newMember: 0,
  kitMember: 0,
  kitSignature: 0,
  chained: 13,
};
export type State = typeof INITIAL;
export type Written = Map<string, string | undefined>;
export type Knob = keyof State;
export const KNOBS = Object.keys(INITIAL) as Knob[];
export const initialState = (): State => ({ ...INITIAL });

const SWITCHES: Knob[] = [
  "overload",
  "enumOrder",
  "signature",
  "newFunction",
  "extraFile",
  "newMember",
  "kitMember",
  "kitSignature",
];

export function turn(state: State, knob: Knob, by: number): void {
  if (SWITCHES.includes(knob)) state[knob] = 1 - state[knob];
  else if (knob === "extraBars") state[knob] = (state[knob] + 1 + (by % 2)) % 3;
  else state[knob] = (state[knob] + by) % 256;
}

/** The red of each bar, as the language defines it. */
export function expectedBars(state: State): number[] {
  return [
    ...[state.local, state.plain, state.default, state.property, state.member, state.constant, state.inlined],
    ...[state.overload ? 21 : 20, state.enumOrder, state.signature ? 31 : 30, state.unusedConstant],
    ...[state.newFunction ? 41 : 40, state.extraFile ? 51 : 50, state.resource],
    ...[state.kitPlain, state.kitConstant, state.kitInlined],
    ...[state.newMember ? 61 : 60, state.kitMember ? 71 : 70, state.kitSignature ? 81 : 80, state.chained],
    ...Array(state.extraBars).fill(99),
  ];
}

/** Touches only the files whose text changes. */
export function writeProgram(project: TestProject, layout: Layout, state: State, written: Written): void {
  for (const [path, text] of Object.entries(filesOf(layout, state))) {
    if (written.get(path) === text) continue;
    if (text === undefined) project.remove(path);
    else project.write(path, text);
    written.set(path, text);
  }
}

function filesOf(layout: Layout, state: State): Record<string, string | undefined> {
  const app = (name: string) => `app/src/main/kotlin/live/${name}.kt`;
  const kit = (name: string) => `${layout.kit}/src/main/kotlin/kit/${name}.kt`;
  return {
    [app("Main")]: `package live
      import androidx.compose.foundation.background
      import androidx.compose.foundation.layout.*
      import androidx.compose.runtime.Composable
      import androidx.compose.ui.Modifier
      import androidx.compose.ui.graphics.Color
      import androidx.compose.ui.unit.dp
      import kit.*

      @Composable private fun Bar(red: Int) = Box(Modifier.size(1.dp).background(Color(red, 0, 0)))

      @androidx.compose.ui.tooling.preview.Preview
      @Composable
      fun Bars() = androidx.compose.runtime.CompositionLocalProvider(
          androidx.compose.ui.platform.LocalDensity provides androidx.compose.ui.unit.Density(1f),
      ) {
          Row {
              Bar(${state.local}); Bar(plain()); Bar(withDefault()); Bar(property); Bar(Holder().member())
              Bar(CONSTANT); Bar(inlined()); Bar(pick(1)); Bar(Level.LOW.ordinal); Bar(widened(1)); Bar(viaConstant())
              Bar(viaNew()); Bar(choose(1)); Bar(${layout.readResource})
              Bar(kitPlain()); Bar(KIT_CONSTANT); Bar(kitInlined())
              Bar(unnamed()); Bar(kitUnnamed()); Bar(kitWidened(1)); Bar(CHAINED)
              ${"Column { Bar(99) }; ".repeat(state.extraBars)}
          }
      }`,
    [app("Bodies")]: `package live
      internal fun plain() = ${state.plain}
      fun withDefault(value: Int = ${state.default}) = value
      val property = listOf(${state.property}).first()
      class Holder { fun member() = ${state.member} }
      const val LONELY = ${state.unusedConstant}
      fun viaConstant() = LONELY
      fun viaNew() = ${state.newFunction ? "brandNew()\n fun brandNew() = 41" : "40"}`,
    [app("Constants")]: `package live\nconst val CONSTANT = ${state.constant}`,
    [app("Inlined")]: `package live\ninline fun inlined() = ${state.inlined}`,
    [app("Shapes")]: `package live
      fun pick(value: Any) = 20
      fun choose(value: Any) = 50
      ${state.overload ? "fun pick(value: Int) = 21" : ""}
      enum class Level { ${state.enumOrder ? "HIGH, LOW" : "LOW, HIGH"} }
      fun widened(value: ${state.signature ? "Long) = 31" : "Int) = 30"}`,
    [app("Extra")]: state.extraFile ? "package live\nfun choose(value: Int) = 51" : undefined,
    // A member takes the place of an extension, in a file that names neither the class nor the member.
    [app("Tray")]: `package live\nclass Tray { ${state.newMember ? "operator fun invoke() = 61" : ""} }`,
    [app("Trays")]: "package live\nfun trays() = listOf(Tray())\nfun crates() = listOf(kit.Crate())",
    [app("Unnamed")]: `package live
      private operator fun Any.invoke() = 60
      private operator fun Any.not() = 70
      fun unnamed() = trays()[0]()
      fun kitUnnamed() = !crates()[0]`,
    [app("Chained")]: "package live\nconst val CHAINED = kit.LINK",
    [kit("Link")]: `package kit\nconst val LINK = ${state.chained}`,
    [kit("Crate")]: `package kit\nclass Crate { ${state.kitMember ? "operator fun not() = 71" : ""} }`,
    [kit("Widened")]: `package kit\nfun kitWidened(value: ${state.kitSignature ? "Long) = 81" : "Int) = 80"}`,
    ...layout.resourceFiles(state.resource),
    [kit("Plain")]: `package kit\nfun kitPlain() = ${state.kitPlain}\nconst val KIT_CONSTANT = ${state.kitConstant}`,
    [kit("Inlined")]: `package kit\ninline fun kitInlined() = ${state.kitInlined}`,
  };
}
