// Compose Resources keeps a module's strings in one file, and compiles each one's place in that file into a class. An
// edit to one string changes both. Here a preview depends instead on the rest of that class and on the strings it read.
import type { Read } from "../../schema/wire/inputs.ts";
import type { ResourceAccessor, StringItem } from "../../schema/wire/scan.ts";
import { ABSENT, digestOf } from "./digests.ts";
import type { Input } from "./inputs.ts";

export class ComposeResources {
  private readonly accessors = new Map<string, ResourceAccessor>();
  /** By class file and position in it. While the rest of the class is the same, that stands for the same string. */
  private readonly items = new Map<string, StringItem>();
  /** The items that each `filePart` read can be of. */
  private readonly byPart = new Map<string, { name: string; classFile: string }[]>();
  private readonly contents = new Map<string, Uint8Array[]>();

  /** `copiesOf` gives the content of each file that the project has under a resource's path. */
  constructor(
    accessors: ResourceAccessor[],
    private readonly copiesOf: (path: string) => Uint8Array[],
  ) {
    for (const accessor of accessors) {
      const { classFile } = accessor;
      this.accessors.set(classFile, accessor);
      for (const [index, item] of accessor.items.entries()) {
        const name = `${classFile} ${index}`;
        const part = `${item.offset} ${item.size} ${item.path}`;
        this.items.set(name, item);
        this.byPart.set(part, [...(this.byPart.get(part) ?? []), { name, classFile }]);
      }
    }
  }

  /** Replaces reads of accessors and of parts of files by inputs that an edit to another resource leaves alone. */
  narrow(reads: Read[]): Input[] {
    const loaded = new Set(reads.filter(({ kind }) => kind === "classpath").map(({ name }) => name));
    const itemsAt = (part: string) => (this.byPart.get(part) ?? []).filter(({ classFile }) => loaded.has(classFile));
    const parts = reads.filter(({ kind }) => kind === "filePart");
    const readFrom = new Set(parts.flatMap(({ name }) => itemsAt(name)).map(({ classFile }) => classFile));

    return reads.flatMap((read): Input[] => {
      if (read.kind === "filePart") {
        const items = itemsAt(read.name);
        return items.length > 0 ? items.map(({ name }) => ({ kind: "string", name })) : wholeFileOf(read);
      }
      const accessor = read.kind === "classpath" ? this.accessors.get(read.name) : undefined;
      // If no read of its strings was seen, another reader may have used their places.
      const isNarrow = accessor !== undefined && (accessor.items.length === 0 || readFrom.has(read.name));
      return [isNarrow ? { kind: "accessor", name: read.name } : read];
    });
  }

  digestOfAccessor(classFile: string): string {
    return this.accessors.get(classFile)?.digest ?? ABSENT;
  }

  digestOfString(name: string): string {
    const item = this.items.get(name);
    if (!item) return ABSENT;
    const { path, offset, size } = item;
    const copies = this.contents.get(path) ?? this.copiesOf(path);
    this.contents.set(path, copies);
    return digestOf(copies.map((content) => digestOf(content.subarray(offset, offset + size))).join());
  }

  /** As in `string:title`. */
  idOf(name: string): string | undefined {
    return this.items.get(name)?.id;
  }
}

function wholeFileOf({ name }: Read): Input[] {
  const path = name.replace(/^\S+ \S+ /, "");
  return [
    { kind: "classpath", name: path },
    { kind: "packagedFile", name: `assets/${path}` },
  ];
}
