// The JSON Schemas of what `--json` prints, and of the run that a report folder holds.
import { type InterfaceDeclaration, type SourceFile, SyntaxKind } from "ts-morph";
import { IMAGE_NAME } from "../src/features/report/image-set.ts";
import type { CommandModule } from "./command-modules.ts";
import { commandLineName } from "./commands.ts";
import type { Tags } from "./declarations.ts";
import { referenceTo, type Schema, SchemaBuilder } from "./result-schema.ts";

const DIALECT = "https://json-schema.org/draft/2020-12/schema";

/** What one command prints. */
export interface Document {
  /** The command's method in the API, which also names its entry in the schema. */
  method: string;
  /** As the manual calls the command. */
  label: string;
  result: InterfaceDeclaration;
  /** It is printed while the command runs on, so it has no exit code. */
  isInterim?: boolean;
}

/** Those of the commands in the list, and of the two that run until they are stopped. */
export function documentsOf(modules: CommandModule[], resultTypes: SourceFile, watch: SourceFile): Document[] {
  return [
    ...modules.map(({ name, tags, result }) => ({
      method: name,
      label: tags.apiOnly === undefined ? commandLineName(name) : `${name}()`,
      result,
    })),
    { method: "review", label: "review", result: resultTypes.getInterfaceOrThrow("CommandResult") },
    { method: "watch", label: "watch", result: watch.getInterfaceOrThrow("Round"), isInterim: true },
  ];
}

/** As the type `Document` says, a command prints its result or a `FailedResult`, with the exit code added. */
export function resultsSchema(documents: Document[], resultTypes: SourceFile): Schema & Record<string, unknown> {
  const builder = new SchemaBuilder();
  const documentType = resultTypes.getTypeAliasOrThrow("Document");
  const exitCode = documentType.getFirstDescendantByKindOrThrow(SyntaxKind.TypeLiteral).getType();
  const failure = resultTypes.getInterfaceOrThrow("FailedResult");

  const commands: Record<string, Schema> = {};
  const results = { [failure.getName()]: builder.objectOf(failure.getType(), exitCode) };
  for (const { method, label, result, isInterim } of documents) {
    results[result.getName()] = builder.objectOf(result.getType(), ...(isInterim ? [] : [exitCode]));
    commands[method] = {
      description: `The document of ${label}.`,
      anyOf: [referenceTo(result.getName()), referenceTo(failure.getName())],
    };
  }
  return {
    $schema: DIALECT,
    title: "ComposeProof results",
    description: "What --json prints. To check the document of one command, use its entry, such as #/$defs/verify.",
    anyOf: Object.keys(commands).map(referenceTo),
    $defs: { ...commands, ...results, ...builder.definitions },
  };
}

export function bundleSchema(resultTypes: SourceFile): object {
  const builder = new SchemaBuilder(asInBundle);
  const run = builder.objectOf(resultTypes.getInterfaceOrThrow("ReportedRun").getType());
  return { $schema: DIALECT, ...run, $defs: builder.definitions };
}

/** A report may be a download, so an image must be one of its own. Only code reads this schema, so it needs no text. */
function asInBundle({ description: _description, ...schema }: Schema, tags: Tags): Schema {
  if (tags.image !== undefined) return { ...schema, pattern: IMAGE_NAME.source };
  return tags.extensible === undefined ? schema : { type: "string" };
}
