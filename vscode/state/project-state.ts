import { posix } from "node:path";
import type { ReportedPreview } from "../../src/schema/results/preview.ts";
import { BuildErrors } from "./build-errors.ts";
import { CardStore } from "./card-store.ts";
import type { ImageStore } from "./image-store.ts";

/** All that is known of one project. It outlasts the panel, since Problems and the hover show it too. */
export class ProjectState {
  readonly store: CardStore;
  readonly buildErrors: BuildErrors;
  /** By key, the hash of the image that the panel last showed. A recheck renders images that nobody sees. */
  readonly seen = new Map<string, string | undefined>();
  private readonly goldenFolders = new Set<string>();

  constructor(root: string, images: Pick<ImageStore, "keep">) {
    this.store = new CardStore(images);
    this.buildErrors = new BuildErrors(root);
  }

  markStale(): void {
    this.store.markStale();
    this.buildErrors.markStale();
  }

  dropProblemsIn(file: string): void {
    this.store.dropProblemsIn(file);
    this.buildErrors.dropProblemsIn(file);
  }

  /** The settings may put the goldens anywhere, so their folders are learnt from the results. */
  learnGoldenFolders(previews: ReportedPreview[]): void {
    for (const { goldenFile } of previews) if (goldenFile) this.goldenFolders.add(posix.dirname(goldenFile));
  }

  /** Whether the path is in a folder of goldens, or is a folder that holds one. */
  concernsGoldens(path: string): boolean {
    return [...this.goldenFolders].some(
      (folder) => path.startsWith(`${folder}/`) || `${folder}/`.startsWith(`${path}/`),
    );
  }
}
