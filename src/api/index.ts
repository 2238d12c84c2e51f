// The one door to the engine, for users of the package and for our own front ends. docs/api.md describes it.

export type { Review } from "../commands/review/review.ts";
export { ExitCode } from "../lib/errors.ts";
export type { Progress, RunContext } from "../runtime/context.ts";
export { findProjectRoot } from "../runtime/gradle/project-root.ts";
export type { Caller } from "../schema/caller.ts";
export type { SharedOptions } from "../schema/options/shared.ts";
export type { Failure } from "../schema/results/failure.ts";
export type { PreviewResult, ReportedPreview, Status } from "../schema/results/preview.ts";
export type { Document, ReportedRun } from "../schema/results/results.ts";
export type { AnyDocument, CommandName, DocumentOf, OptionsOf } from "./command-types.ts";
export type * from "./generated/methods.ts";
export { type OpenProject, openProject } from "./open-project.ts";
export type { CallOptions, OpenOptions } from "./types.ts";
export type { Round } from "./watch/watch.ts";
