import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { readIfPresent } from "../../../lib/files.ts";
import { statOf } from "../../../lib/fingerprint.ts";
import { ABSENT, type Digests, digestInArchive, digestOf, readInArchive } from "../digests.ts";
import { referencesInXml } from "./chunks.ts";
import { type Resource, readResourceTable } from "./resource-table.ts";

const MANIFEST = "AndroidManifest.xml";
const ASSETS = "assets/";

interface Table {
  resources: [id: number, Resource][];
  inManifest: number[];
}

/** The resources, assets and manifest that AGP packaged for a module. A Desktop target has none. */
export class PackagedResources {
  /** A dynamic feature has its app's too. */
  private readonly apks: string[];
  private readonly files: Map<string, string>[];
  private readonly resources: Map<number, Resource>;
  private readonly inManifest: number[];
  /** The merged assets and the manifest as text, which Robolectric may read in place of the APK's. */
  private readonly loose: string[];

  constructor(
    paths: string[],
    private readonly digests: Digests,
  ) {
    this.apks = paths.filter((path) => /\.(ap_|apk)$/.test(path));
    if (paths.length > 0 && this.apks.length === 0) throw new Error("The module has no resource APK.");
    this.loose = paths.filter((path) => !this.apks.includes(path));
    this.files = this.apks.map((apk) => digests.archive(apk));
    const tables = this.apks.map((apk) => digests.derived("resources", apk, () => readTable(apk)));
    const entries = tables.flatMap((table) => table.resources);
    this.resources = new Map(entries);
    if (this.resources.size < entries.length) throw new Error("Two resource APKs have the same ids.");
    this.inManifest = tables.flatMap((table) => table.inManifest);
  }

  nameOf(id: number): string | undefined {
    return this.resources.get(id)?.name;
  }

  /**
   * Of these resources and all that they refer to. Android caches a drawable or a style whole, so a later preview is not
   * seen to read its parts.
   */
  withReferences(ids: number[]): string {
    const reached = new Set(ids);
    for (const id of reached) {
      for (const reference of this.resources.get(id)?.references ?? []) reached.add(reference);
    }
    return digestOf([...reached].map((id) => this.resources.get(id)?.digest ?? ABSENT).join());
  }

  file(name: string): string {
    const assetFolders = name.startsWith(ASSETS) ? this.assetFolders() : [];
    const loose = assetFolders.map((folder) => this.digests.shallow(join(folder, name.slice(ASSETS.length))));
    return digestOf(
      [...this.files.map((files) => digestInArchive(files, name)), ...loose.filter((it) => it !== ABSENT)].join(),
    );
  }

  /** The content of an asset, from each place that has it. */
  assetCopies(name: string): Uint8Array[] {
    const packed = this.apks.map((apk) => readInArchive(apk, ASSETS + name));
    const loose = this.assetFolders().map((folder) => readIfPresent(join(folder, name)));
    return [...packed, ...loose].filter((content) => content !== undefined);
  }

  /** Includes the theme and all else that it names, which the application reads once for all previews. */
  manifest(): string {
    const texts = this.loose.map((path) => (basename(path) === MANIFEST ? path : join(path, MANIFEST)));
    const digests = texts.map((path) => this.digests.tree(path)).filter((it) => it !== ABSENT);
    return digestOf(
      [...this.files.map((files) => files.get(MANIFEST)), this.withReferences(this.inManifest), ...digests].join(),
    );
  }

  all(): string {
    return digestOf(
      JSON.stringify([this.files.map((files) => [...files].sort()), this.loose.map((path) => this.digests.tree(path))]),
    );
  }

  private assetFolders(): string[] {
    return this.loose.filter((path) => statOf(path)?.isDirectory());
  }
}

function readTable(apk: string): Table {
  const files = unzipSync(readFileSync(apk), { filter: ({ name }) => !name.startsWith(ASSETS) });
  const manifest = files[MANIFEST];
  return { resources: readResourceTable(files), inManifest: manifest ? referencesInXml(manifest) : [] };
}
