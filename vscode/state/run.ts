import type { Answer, Command, Options } from "../engine/client.ts";

/** Runs a command in one project, as part of one job. It throws only when that job is cancelled. */
export type Run = (name: Command, options: Options) => Promise<Answer>;
