/** This machine lacks something that a script needs. The message says what to do, so it is shown without a stack. */
export class MissingToolError extends Error {}
