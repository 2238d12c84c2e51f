// Reads the commands from their own files. The comment of each default export is its help, and these tags say more:
//   @alias NAME            another name on the command line
//   @renders [with FLAG]   it builds and renders, so it waits for its turn and goes to the sidecar
//   @gradle [FLAGS]        it is a Gradle task too, which passes those flags
//   @goldens read|write    the goldens are that task's inputs or outputs
//   @apiOnly               it is no command of the command line
import { join } from "node:path";
import { type FunctionDeclaration, type InterfaceDeclaration, Node, type SourceFile, SyntaxKind } from "ts-morph";
import { docOf, type Shape, type Tags, tagsOf, toShape } from "./declarations.ts";

export interface DeclaredType extends Shape {
  /** The absolute path of the file that declares it. */
  file: string;
}

export interface CommandModule {
  /** Of its method in the API, such as `sidecarInit`. */
  name: string;
  doc: string;
  tags: Tags;
  options: DeclaredType;
  result: InterfaceDeclaration;
}

/** @param list The file with `COMMAND_MODULES`. */
export function readCommandModules(list: SourceFile): CommandModule[] {
  const modules = list.getVariableDeclarationOrThrow("COMMAND_MODULES");
  return modules.getDescendantsOfKind(SyntaxKind.PropertyAssignment).map((entry) => {
    const path = entry.getFirstDescendantByKindOrThrow(SyntaxKind.StringLiteral).getLiteralText();
    const command = defaultFunctionOf(list.getProject().addSourceFileAtPath(join(list.getDirectoryPath(), path)));
    const [outcome] = typeArgumentsOf(command.getReturnTypeNode());
    const options = interfaceAt(command.getParameters()[0]?.getTypeNode(), command);
    return {
      name: entry.getName(),
      doc: docOf(command),
      tags: tagsOf(command),
      options: { ...toShape(options), file: options.getSourceFile().getFilePath() },
      result: interfaceAt(typeArgumentsOf(outcome)[0], command),
    };
  });
}

function defaultFunctionOf(file: SourceFile): FunctionDeclaration {
  const command = file.getFunctions().find((it) => it.hasDefaultKeyword());
  if (!command) throw new Error(`${file.getFilePath()} must export its command as the default function.`);
  return command;
}

function typeArgumentsOf(node: Node | undefined): Node[] {
  return Node.isTypeReference(node) ? node.getTypeArguments() : [];
}

function interfaceAt(node: Node | undefined, command: FunctionDeclaration): InterfaceDeclaration {
  const declaration = node?.getType().getSymbol()?.getDeclarations().find(Node.isInterfaceDeclaration);
  if (declaration) return declaration;
  const signature = "(options: ItsOptions, services: Services): Promise<Outcome<ItsResult>>";
  throw new Error(`The command in ${command.getSourceFile().getFilePath()} must be ${signature}, with two interfaces.`);
}
