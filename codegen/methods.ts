import { portableRelative } from "../src/lib/paths.ts";
import type { CommandModule } from "./command-modules.ts";

/** The API's methods, and the types that they need. @param folder Where the file with the methods will be. */
export function methodsView(commands: CommandModule[], folder: string): object {
  const types = commands.flatMap(({ options, result }) => [
    { name: options.name, file: options.file },
    { name: result.getName(), file: result.getSourceFile().getFilePath() },
  ]);
  const paths = new Map(types.map(({ name, file }) => [name, portableRelative(folder, file)]));
  return {
    types: [...paths].map(([name, path]) => ({ name, path })),
    methods: commands.map(({ name, doc, options, result }) => ({
      name,
      doc,
      options: options.name,
      hasRequiredOption: options.fields.some(({ optional }) => !optional),
      result: result.getName(),
    })),
  };
}
