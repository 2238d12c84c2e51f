import { readlinkSync, realpathSync } from "node:fs";
import { release, userInfo } from "node:os";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { fingerprint, statOf } from "../../lib/fingerprint.ts";
import { mapValues } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { matchesPattern } from "../../lib/patterns.ts";
import type { Read } from "../../schema/wire/inputs.ts";
import type { ResourceAccessor } from "../../schema/wire/scan.ts";
import { ownClasspath } from "../workers/jvm.ts";
import type { RendererSetup } from "../workers/setup.ts";
import { withCheckout } from "./absolute-paths.ts";
import { PackagedResources } from "./android/packaged-resources.ts";
import { ComposeResources } from "./compose-resources.ts";
import { ABSENT, type Digests, digestOf } from "./digests.ts";
import { describeInput, type Input, isOnDisk, type SharedInput } from "./inputs.ts";
import { OwnCode } from "./own-code.ts";

/** A file's times come from a clock that lags by up to this much. */
const FILE_CLOCK_LAG_MILLIS = 20;
/** The kernel makes these files up at each read. */
const LIVE_FILE = /^\/(proc|sys|dev)\//;
const JVM_VARIABLES = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];
const MACHINE_PROPERTIES: Record<string, () => string> = {
  "user.home": () => userInfo().homedir,
  "user.name": () => userInfo().username,
  "os.version": release,
};

/** The present state of whatever one target's previews can read. */
export class TargetInputs {
  /** Identifies the previews of the run, and their order. */
  selection = "";
  private readonly openedAt = Date.now();
  private readonly buildState: string;
  private readonly known = new Map<string, string | undefined>();
  private ownCode?: OwnCode;
  private packaged?: PackagedResources;
  private composeResources = new ComposeResources([], () => []);

  constructor(
    private readonly setup: RendererSetup,
    private readonly digests: Digests,
  ) {
    this.buildState = this.fingerprintOfBuild();
  }

  /** Undefined if it cannot be known, which never matches. */
  digestOf(input: Input): string | undefined {
    if (input.kind === "selection") return this.selection;
    const key = `${input.kind} ${input.name}`;
    if (!this.known.has(key))
      this.known.set(
        key,
        unlessThrown(() => this.compute(input)),
      );
    return this.known.get(key);
  }

  describe(input: Input): string {
    return describeInput(
      input,
      unlessThrown(() => this.resourceNameOf(input)),
    );
  }

  /** Takes what the scan has found, which comes before any preview or provider is looked up. */
  useAccessors(accessors: ResourceAccessor[]): void {
    const copiesOf = (path: string): Uint8Array[] => [...this.resources.assetCopies(path), ...this.code.copies(path)];
    this.composeResources = new ComposeResources(accessors, copiesOf);
  }

  narrow(reads: Read[]): Input[] {
    return withCheckout(this.composeResources.narrow(reads), this.setup);
  }

  /** If another build ran meanwhile, it is unknown which classes the previews saw. */
  hasBuildChanged(): boolean {
    return this.fingerprintOfBuild() !== this.buildState;
  }

  /** Whether a file was written, made or deleted during the run, so that its digest may not be of what was read. */
  wasTouched(input: Input): boolean {
    let path = this.pathOf(input);
    if (path === undefined) return false;
    while (!statOf(path) && dirname(path) !== path) path = dirname(path);
    return Number(statOf(path)?.ctimeMs) > this.openedAt - FILE_CLOCK_LAG_MILLIS;
  }

  private resourceNameOf({ kind, name }: Input): string | undefined {
    if (kind === "string") return this.composeResources.idOf(name);
    return kind === "resource" ? this.resources.nameOf(Number.parseInt(name, 16)) : undefined;
  }

  private compute(input: Input): string | undefined {
    const { target, start, env } = this.setup;
    const { name } = input;
    switch (input.kind) {
      case "shared":
        return this.computeShared(input.name);
      case "classpath":
        return this.code.named(name);
      case "accessor":
        return digestOf(this.code.placesOf(name) + this.composeResources.digestOfAccessor(name));
      case "string":
        return this.composeResources.digestOfString(name);
      case "code":
        return digestOf(this.code.all() + this.resources.all());
      case "scanned":
        return this.ofTrees([...target.classes, ...target.compileClasspath, ...target.runtimeClasspath]);
      case "sdk":
        return this.ofTrees([target.android?.sdkJars[name] ?? []].flat());
      case "resource":
        return this.resources.withReferences([Number.parseInt(name, 16)]);
      case "packagedFile":
        return this.resources.file(name);
      case "file":
      case "font":
      case "remoteFile":
        return this.ofFile(this.pathOf(input));
      case "fileTime":
        return `${statOf(this.pathOf(input) ?? "")?.mtimeNs ?? ABSENT}`;
      case "env":
        return digestOf(JSON.stringify([variableIn(env, name)]));
      case "property":
        return MACHINE_PROPERTIES[name] && digestOf(MACHINE_PROPERTIES[name]());
      case "workingDir":
        return digestOf(start.moduleDir);
      case "day":
        return new Date(this.openedAt).toISOString().slice(0, "yyyy-mm-dd".length);
      default:
        return undefined;
    }
  }

  private computeShared(name: SharedInput): string {
    const { root, target, start, jvmArgs, env, previewTimeoutSeconds, fixedInputs } = this.setup;
    switch (name) {
      case "jdk": {
        const java = realpathSync(target.javaExecutable);
        return this.ofTrees([java, join(dirname(dirname(java)), "release")]);
      }
      case "libraries": {
        const own = new Set(ownClasspath(target));
        return this.ofTrees(target.runtimeClasspath.filter((path) => !own.has(path)));
      }
      case "settings": {
        // A remote file's name gives its content type, and its folder differs between checkouts.
        const remoteFiles = Object.entries(fixedInputs?.remoteFiles ?? {}).map(([url, file]) => [url, basename(file)]);
        const jvm = [jvmArgs, JVM_VARIABLES.map((variable) => env[variable]), previewTimeoutSeconds];
        const fonts = mapValues(fixedInputs?.fonts ?? {}, (files) => files.map((it) => portableRelative(root, it)));
        return digestOf(
          JSON.stringify([jvm, { ...fixedInputs, remoteFiles, fonts }, this.ofTrees(start.fallbackFonts)]),
        );
      }
      case "replacements":
        return this.code.replacements();
      case "manifest":
        return this.resources.manifest();
    }
  }

  private get code(): OwnCode {
    this.ownCode ??= new OwnCode(this.setup.target, this.digests);
    return this.ownCode;
  }

  private get resources(): PackagedResources {
    this.packaged ??= new PackagedResources(this.setup.target.android?.resources ?? [], this.digests);
    return this.packaged;
  }

  private ofTrees(paths: string[]): string {
    return digestOf([...new Set(paths)].map((path) => this.digests.library(path)).join());
  }

  private ofFile(path: string | undefined): string | undefined {
    if (path === undefined || LIVE_FILE.test(path)) return undefined;
    return this.digests.shallow(path) + (unlessUnreadable(() => readlinkSync(path)) ?? "");
  }

  private pathOf(input: Input): string | undefined {
    const { kind, name } = input;
    const { root, start, fixedInputs } = this.setup;
    if (kind === "font") return resolve(root, name);
    if (kind === "remoteFile") {
      return Object.entries(fixedInputs?.remoteFiles ?? {}).find(([pattern]) => matchesPattern(pattern, name))?.[1];
    }
    if (!isOnDisk(input)) return undefined;
    // Not normalised, since `..` after a link leads elsewhere than it seems to.
    return isAbsolute(name) ? name : start.moduleDir + sep + name;
  }

  private fingerprintOfBuild(): string {
    const { classes, runtimeClasspath, compileClasspath, android } = this.setup.target;
    const paths = [
      classes,
      runtimeClasspath,
      compileClasspath,
      android?.resources ?? [],
      this.setup.start.fallbackFonts,
    ];
    return fingerprint([...new Set(paths.flat())]);
  }
}

function variableIn(env: NodeJS.ProcessEnv, name: string): string | undefined {
  const spelling = (text: string): string => (process.platform === "win32" ? text.toUpperCase() : text);
  return Object.entries(env).find(([key]) => spelling(key) === spelling(name))?.[1];
}

/** An input that cannot be read or parsed is unknown. That only costs a render. */
function unlessThrown<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}
