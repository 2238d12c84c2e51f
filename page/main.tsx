import { render } from "preact";
import { App } from "./shell/app.tsx";
import { restoreTheme } from "./state/theme.ts";

restoreTheme();
const container = document.getElementById("app");
if (container) render(<App />, container);
