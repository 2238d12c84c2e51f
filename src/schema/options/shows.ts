export interface ShowsOptions {
  /**
   * Only previews that compose this function, however deep. They are rendered to find out, unless they are cached.
   * @value NAME
   */
  shows?: string;
}
