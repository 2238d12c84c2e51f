export type Theme = "light" | "dark";

export interface ScreenOptions {
  /**
   * Render at this width, whatever the preview says.
   * @value DP
   * @integer
   * @gradle
   */
  width?: number;
  /**
   * Render at this height, whatever the preview says.
   * @value DP
   * @integer
   * @gradle
   */
  height?: number;
  /**
   * Render in this theme. Can be repeated.
   * @gradle
   */
  theme?: Theme[];
  /**
   * Render in this locale, such as fr, pt-BR or en-XA. Can be repeated.
   * @value TAG
   * @gradle
   */
  locale?: string[];
  /**
   * Render with this font scale, such as 1.5. Can be repeated.
   * @value FACTOR
   * @gradle
   */
  fontScale?: number[];
  /**
   * Render on this device, such as tablet, pixel_8 or a spec. Can be repeated.
   * @value DEVICE
   * @gradle
   */
  device?: string[];
}

export interface MatrixSettings {
  /** Render previews once for each combination of these values. On each axis, the last entry that sets it wins. */
  matrix?: Matrix[];
}

export interface MatrixAxes {
  /** Such as fr, pt-BR, or the pseudo-locales en-XA and ar-XB. */
  locales?: string[];
  /** Such as phone, tablet, pixel_8 or a spec. */
  devices?: string[];
  /** Light and dark mode. */
  themes?: Theme[];
  /**
   * Such as 1 and 1.5.
   * @minimum 0.1
   * @maximum 10
   */
  fontScales?: number[];
  /**
   * Android API levels, such as 30 and 35. Desktop ignores them.
   * @integer
   */
  apiLevels?: number[];
}

export interface Matrix extends MatrixAxes {
  /** The module's Gradle path, in which `*` stands for any text. Default: every module. */
  module?: string;
  /** The preview's id, in which `*` stands for any text. Default: every preview. */
  id?: string;
}
