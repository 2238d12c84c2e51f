/** Something that a preview looked at, whether or not it was there. */
export interface Read {
  /** `src/runtime/cache/inputs.ts` says what each kind's `name` is. */
  kind:
    | "classpath"
    | "code"
    | "file"
    | "filePart"
    | "fileTime"
    | "remoteFile"
    | "resource"
    | "packagedFile"
    | "env"
    | "property"
    | "workingDir"
    | "day"
    | "untraced";
  name: string;
}

/** What every preview gets in place of the machine's clock and network. */
export interface FixedInputs {
  /** @kotlin Long */
  nowMillis: number;
  /** The absolute path of the file that answers each URL pattern. The first match wins. */
  remoteFiles: Record<string, string>;
  allowedHosts: string[];
  /** The absolute paths of each downloadable font's files, by its name. */
  fonts: Record<string, string[]>;
}
