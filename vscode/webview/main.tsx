import { render } from "preact";
import type { Message } from "../state/view.ts";
import { App } from "./app.tsx";
import { sendRequest } from "./host.ts";

const container = document.getElementById("app") as HTMLElement;
let wantedKey: string | undefined;

window.addEventListener("message", ({ data }: MessageEvent<Message>) => {
  if ("scrollTo" in data) {
    wantedKey = data.scrollTo;
    // Its card may be in a view that has not been sent yet.
    return sendRequest({ kind: "ready" });
  }
  render(<App view={data.view} />, container);
  if (wantedKey !== undefined) document.getElementById(wantedKey)?.scrollIntoView({ block: "nearest" });
  wantedKey = undefined;
});
sendRequest({ kind: "ready" });
