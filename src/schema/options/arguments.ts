export interface ArgumentOptions {
  /**
   * Render this composable, which needs no Preview annotation, with generated values.
   * @value NAME
   * @gradle
   */
  composable?: string;
  /**
   * Pass this value for a parameter or a part of one, such as user.name=Ada. Can be repeated.
   * @value NAME=VALUE
   * @gradle
   */
  arg?: string[];
  /**
   * Try the values and screens that break layouts, and report which crash or clip text.
   * @gradle
   */
  edgeCases?: boolean;
}
