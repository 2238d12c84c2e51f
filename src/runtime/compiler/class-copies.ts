import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { discardFolder } from "../../lib/files.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import { outputIn } from "./fallback-reasons.ts";

/** Copies of a build's class folders. The resident compiler writes to these, and never to Gradle's own. */
export class ClassCopies {
  private readonly folder = mkdtempSync(join(tmpdir(), "composeproof-"));
  private readonly copies = new Map<TargetModel, string>();

  constructor(private readonly built: ModuleModel[]) {}

  get isRemoved(): boolean {
    return !existsSync(this.folder);
  }

  /** Returns the copy of the target's classes, and makes it on first use. It replaces the original from then on. */
  of(target: TargetModel): string {
    const copy = this.copies.get(target) ?? this.copyAs(`${this.copies.size}`, target);
    this.copies.set(target, copy);
    return copy;
  }

  /** Makes a throwaway copy that is on no classpath, for the compiler's warm-up. */
  scratchCopyOf(target: TargetModel): string {
    return this.copyAs("spare", target);
  }

  /** Returns the target with the copies in place of the original classes. */
  applyTo(target: TargetModel): TargetModel {
    const swap = (path: string): string => (path === target.compiler?.outputDir && this.copies.get(target)) || path;
    return {
      ...target,
      classes: target.classes.map(swap),
      runtimeClasspath: this.withEditedModules(target, target.runtimeClasspath).map(swap),
      compileClasspath: this.withEditedModules(target, target.compileClasspath),
    };
  }

  /** Puts the copy of each edited dependency just before its stale jar, which still supplies the resources. */
  withEditedModules(dependent: TargetModel, classpath: string[]): string[] {
    const used = this.built.filter(({ path }) => dependent.moduleDependencies.includes(path));
    const edited = used.flatMap((module) =>
      module.targets.flatMap((target) => {
        const copy = this.copies.get(target);
        return copy && target.platform === dependent.platform ? { copy, jar: outputIn(classpath, module, target) } : [];
      }),
    );
    return classpath.flatMap((path) => [...edited.filter(({ jar }) => jar === path).map(({ copy }) => copy), path]);
  }

  remove(): void {
    discardFolder(this.folder);
  }

  private copyAs(name: string, target: TargetModel): string {
    const copy = join(this.folder, name);
    cpSync(target.compiler?.outputDir ?? "", copy, { recursive: true });
    return copy;
  }
}
