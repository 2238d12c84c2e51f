import type { ArgumentInfo, ArgumentRequest } from "./arguments.ts";
import type { Inspection, InspectionRequest } from "./inspection.ts";
import type { Call } from "./scan.ts";

export interface RenderRequest {
  call: Call;
  /** Which of the provider's values to pass. */
  valueIndex?: number;
  arguments?: ArgumentRequest;
  inspect?: InspectionRequest;
  screen: Screen;
  capture: Capture;
  /** Goes around the preview and its own `@PreviewWrapper`. */
  wrapper?: Call;
  /** Runs before the preview. */
  setUp?: Call;
  /** Set if the preview describes an app widget, and not Compose UI. */
  isGlance?: boolean;
  /** The name of a style. */
  androidTheme?: string;
  /** Desktop: font files for the characters that an earlier try left uncovered. */
  scriptFonts?: string[];
  inspectionMode: boolean;
  /**
   * Gets the image as little-endian 32-bit words, after a word that counts them. Each row has the number of its words,
   * and then the runs in which it differs from the row above: the first x, the length and the pixels. A pixel is RGBA
   * with straight alpha, and the row above the first is transparent. Any further bytes are left from an earlier image.
   */
  pixelsFile: string;
}

/** When, and scrolled to where, the image is taken. With no field set: once the UI has settled. */
export interface Capture {
  /** Input that comes first. With `animation` and no `atMillis`, the frames show these steps. */
  steps?: Step[];
  /** Take it at this virtual time instead. */
  atMillis?: number;
  /** Take several frames, the first at `atMillis`. */
  animation?: Animation;
  /** Scroll before taking it. */
  scroll?: Scroll;
}

/** One thing that a person does to a preview, or expects of it. */
export interface Step {
  /** What is done. */
  action:
    | "click"
    | "longClick"
    | "press"
    | "hover"
    | "focus"
    | "type"
    | "scrollTo"
    | "swipeLeft"
    | "swipeRight"
    | "swipeUp"
    | "swipeDown"
    | "key"
    | "back"
    | "wait"
    | "expect"
    | "expectNo";
  /** A text, a content description or a test tag. */
  target?: string;
  /** The text to type, the key's name, or the milliseconds to wait. */
  value?: string;
}

/** The frames of an animated image. */
export interface Animation {
  /** How many frames are taken. */
  frameCount: number;
  /** The virtual time between two frames. */
  frameMillis: number;
}

/** How the content is scrolled for an image. */
export interface Scroll {
  /** Where to scroll. `long` is the whole content, stitched. */
  to: "top" | "end" | "long";
  /** Whether it scrolls sideways. */
  horizontal: boolean;
  /** Scroll no further than this. Absent means the renderer's own limit, which warns when it is reached. */
  maxPixels?: number;
}

/** The screen that a preview is laid out on. Sizes are in pixels. */
export interface Screen {
  width: number;
  height: number;
  /** The image is as wide as its content, up to `width`. */
  wrapWidth: boolean;
  wrapHeight: boolean;
  dpi: number;
  /** @kotlin Float */
  fontScale: number;
  uiMode: number;
  /** A BCP 47 language tag. */
  locale: string;
  rightToLeft: boolean;
  round: boolean;
  systemUi: boolean;
  showBackground: boolean;
  /**
   * ARGB. Absent means the platform's window background.
   * @kotlin Long
   */
  backgroundColor?: number;
  /** A constant of `Wallpapers`. */
  wallpaper?: number;
  cutout?: Cutout;
  navigation?: "gesture" | "buttons";
}

export type Cutout = "corner" | "double" | "punch_hole" | "tall";

/** An animation's frames are all one size, and come as one tall image with the first on top. */
export interface RenderResult {
  width: number;
  height: number;
  warnings: string[];
  /** Why a step could not be taken. The pixels are then one frame, of that moment. */
  failedStep?: string;
  /** The names of the downloadable fonts that it asked for and that have no files. */
  missingFonts?: string[];
  /** Desktop: the characters that no font had, and the symbols that a font of colour emoji might draw. */
  uncoveredCharacters?: string;
  arguments?: ArgumentInfo[];
  /** The composable functions that ran, as in `shop.PriceRow (Cart.kt:41)`. Lines count from 0, and are the body's. */
  composed: string[];
  inspection?: Inspection;
}
