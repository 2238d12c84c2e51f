import type { Platform } from "../wire/model.ts";
import type { ProjectOptions } from "./project.ts";

export interface SharedOptions extends ProjectOptions {
  /**
   * Only this module, such as :app. Can be repeated.
   * @value PATH
   */
  module?: string[];
  /**
   * The Android build variant. Default: the first debug variant.
   * @value NAME
   */
  variant?: string;
  /** Only this platform. Default: Desktop for what is compiled for it, else Android, and each that has goldens. */
  platform?: Platform;
  /**
   * Only previews whose id contains this text, in any case.
   * @value TEXT
   * @gradle
   */
  filter?: string;
  /**
   * Only the preview with this id. Can be repeated.
   * @value ID
   * @gradle
   */
  id?: string[];
  /**
   * Only previews of this preview group.
   * @value NAME
   */
  group?: string;
  /** Leave previews that did not change out of the output. */
  changedOnly?: boolean;
  /**
   * Stop the Gradle build after this long. Default: no limit.
   * @value SECONDS
   */
  timeout?: number;
  /** Build with what Gradle has already downloaded, and use no network. */
  offline?: boolean;
  /** Compile everything again from nothing, for when Gradle or Kotlin has missed an edit. */
  rebuild?: boolean;
  /**
   * Fail a preview that takes longer than this. Default: 30.
   * @value SECONDS
   */
  previewTimeout?: number;
  /**
   * How many JVMs render at once. Default: by cores, memory and the number of previews.
   * @value N
   * @integer
   */
  workers?: number;
  /**
   * Only part I of N equal parts of the previews, such as 2/3.
   * @value I/N
   */
  shard?: string;
  /**
   * With --shard: the output of pending --json. The previews in it are shared out evenly.
   * @value FILE
   */
  shardPlan?: string;
  /**
   * Render in a shuffled order, to find previews that depend on one another.
   * @value SEED
   */
  shuffle?: string;
  /** Say where the run spent its time, and which previews were slowest. */
  profile?: boolean;
  /** On by default. --no-cache renders every preview again, and fails one whose image contradicts the cache. */
  cache?: boolean;
  /**
   * The folder of the render cache. Default: COMPOSEPROOF_CACHE_DIR, else the user's cache folder.
   * @value DIR
   */
  cacheDir?: string;
}
