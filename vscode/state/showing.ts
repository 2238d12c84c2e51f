import { basename } from "node:path";
import type { ExamineOptions } from "../../src/commands/examine.ts";
import type { ScreenOptions } from "../../src/schema/options/matrix.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import { finish, type Outcome } from "../../src/schema/results/outcome.ts";
import type { Answer } from "../engine/client.ts";
import type { Listing } from "../engine/listing.ts";
import { failureOf, type StoredCard } from "./card-store.ts";
import type { ProjectState } from "./project-state.ts";
import type { Run } from "./run.ts";
import { type Scope, selectionOf } from "./scope.ts";
import { verdictOf } from "./verdict.ts";
import type { Screen, Verdict, View } from "./view.ts";

/** No id holds a slash, so a run with this filter builds and renders nothing. */
const ONLY_BUILD = "/";

/** What the user has asked the panel to show. It outlasts a reload of the window. */
export interface Choices {
  scope: Scope;
  isComparing: boolean;
  screen: Screen;
}

/** Work that waits until the images are shown. */
export interface FollowUp {
  activity: string;
  /** Asked when its turn comes. */
  isNeeded(): boolean;
  work(run: Run): Promise<void>;
}

/** The work for one set of choices and one state of the sources, and its results. Each part is done once. */
export class Showing {
  private isRendered = false;
  private isExamined = false;
  private failure?: Failure;
  private notes: string[] = [];
  private verdict?: Verdict;

  constructor(
    readonly choices: Choices,
    private readonly project: ProjectState,
    private readonly listing: Pick<Listing, "of">,
    private readonly checksAccessibility: boolean,
    earlier: Showing | undefined,
  ) {
    project.store.markStale(choices.scope);
    // These stay on show while it renders, so that the cards do not jump on every save.
    if (earlier?.project !== project) return;
    this.failure = earlier.failure;
    this.notes = earlier.notes;
  }

  get cards(): StoredCard[] {
    return this.project.store.cardsIn(this.choices.scope);
  }

  get view(): Omit<View, "cards"> {
    const { scope, isComparing, screen } = this.choices;
    const { failure, notes, verdict } = this;
    const title = basename(scope.file ?? scope.root);
    return { title, isWholeProject: scope.file === undefined, isComparing, screen, failure, notes, verdict };
  }

  get examineOptions(): ExamineOptions {
    return { ...this.screenOptions, accessibility: this.checksAccessibility };
  }

  async render(run: Run, onChange: () => void): Promise<void> {
    if (this.isRendered) return;
    const { scope, isComparing } = this.choices;
    const { store, buildErrors, seen } = this.project;
    const listed = await this.listing.of(scope);
    store.addPlaceholders(listed);
    onChange();
    const selection = selectionOf(scope, listed);
    const needsNoBuild = listed.length > 0 && listed.every(({ status }) => status === "skipped");
    const outcome: Outcome = needsNoBuild
      ? finish({ schema: 1, previews: listed })
      : await run(isComparing ? "verify" : "render", { ...selection, ...this.screenOptions });

    store.update(scope, outcome);
    for (const { key, preview, isStale } of this.cards) if (!isStale) seen.set(key, preview.sha256);
    const failure = failureOf(outcome);
    this.failure = failure && { ...failure, problems: buildErrors.problemsOf(failure, selection.module?.[0]) };
    this.notes = outcome.result.notes ?? [];
    if (isComparing && (failure || scope.file === undefined)) this.verdict = verdictOf(outcome);
    this.isRendered = true;
  }

  readonly examination: FollowUp = {
    activity: "Examining",
    isNeeded: () => !this.isExamined && this.cards.some(({ isStale, preview }) => !isStale && preview.sha256),
    work: async (run) => {
      const { result } = await this.examine(run, this.choices.scope);
      this.project.store.addExaminations(result);
      if (result.error) this.notes = [...this.notes, `Lines and findings were not read. ${result.error.message}`];
      this.isExamined = true;
    },
  };

  /** A file's previews can all match while `verify` fails, as for a golden with no preview. */
  readonly projectVerification: FollowUp = {
    activity: "Verifying the project",
    isNeeded: () => this.choices.isComparing && !this.verdict,
    work: async (run) => {
      this.verdict = verdictOf(await run("verify", {}));
    },
  };

  /** Problems also holds those of other files, which the last edit may have mended. */
  readonly recheck: FollowUp = {
    activity: "Checking other files",
    isNeeded: () => this.project.buildErrors.toRecheck.length + this.filesToRecheck.length > 0,
    work: async (run) => {
      const { store, buildErrors } = this.project;
      for (const module of buildErrors.toRecheck) {
        await run("render", { module: module === undefined ? undefined : [module], filter: ONLY_BUILD });
      }
      for (const file of this.filesToRecheck) {
        const scope = { root: this.choices.scope.root, file };
        const answer = await this.examine(run, scope);
        store.update(scope, answer);
        store.addExaminations(answer.result);
      }
    },
  };

  /** While the build fails, each of them would only fail again. */
  private get filesToRecheck(): string[] {
    return this.failure ? [] : this.project.store.filesToRecheck;
  }

  /** Goldens are of the previews as they are written, so the controls do not apply while comparing. */
  private get screenOptions(): ScreenOptions {
    if (this.choices.isComparing) return {};
    const { theme, fontScale, locale, device } = this.choices.screen;
    return {
      ...(theme && { theme: [theme] }),
      ...(fontScale && { fontScale: [fontScale] }),
      ...(locale && { locale: [locale] }),
      ...(device && { device: [device] }),
    };
  }

  private async examine(run: Run, scope: Scope): Promise<Answer> {
    return run("examine", { ...selectionOf(scope, await this.listing.of(scope)), ...this.examineOptions });
  }
}
