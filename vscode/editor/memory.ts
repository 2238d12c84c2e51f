import type * as vscode from "vscode";
import type { Choices } from "../state/showing.ts";
import type { Look } from "../state/view.ts";

/** What the panel keeps over a reload of the window. It is in the editor's own storage, not in the project. */
export class Memory {
  constructor(private readonly storage: vscode.Memento) {}

  get choices(): Choices | undefined {
    return this.storage.get("choices");
  }

  set choices(choices: Choices) {
    if (JSON.stringify(choices) !== JSON.stringify(this.choices)) void this.storage.update("choices", choices);
  }

  get look(): Look {
    return this.storage.get("look", { zoom: "fit", backdrop: "auto" });
  }

  set look(look: Look) {
    void this.storage.update("look", look);
  }
}
