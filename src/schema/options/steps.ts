export interface StepOptions {
  /**
   * Do this before the picture, such as click:Save or type:Name=Ada. Can be repeated.
   * @value STEP
   * @gradle
   */
  step?: string[];
}
