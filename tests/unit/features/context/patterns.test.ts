import { expect, test } from "@jest/globals";
import { ask, HEADER, projectWith } from "./support.ts";

const TYPES = `package app
data class User(val name: String)
data class Draft(var text: String)
@Stable data class Trusted(var text: String)
class Loader
class HomeViewModel : ViewModel()
`;
const SCREENS = `${HEADER}
@Composable fun Home(model: HomeViewModel = hiltViewModel()) { Home(user = model.user) }
@Composable fun Home(user: User) {}
@Composable fun Shell() { Column { Home() } }
@Composable fun Guarded() {
  if (LocalInspectionMode.current) return
  val model = koinViewModel<HomeViewModel>()
}
`;

async function findings(code: string, kotlin = "2.1.0", script = ""): Promise<string[]> {
  const build = `plugins { id "org.jetbrains.kotlin.jvm" version "${kotlin}" }\n${script}`;
  const files = {
    "Types.kt": TYPES,
    "Screens.kt": SCREENS,
    "Code.kt": `${HEADER}${code}\n`,
    "app/build.gradle": build,
  };
  const { data } = await ask(projectWith(files), { scope: "patterns" });
  return data.findings?.map(({ rule, line }) => `${line} ${rule}`) ?? [];
}

function composable(parameters: string, body: string): string {
  return `@Composable fun Subject(${parameters}) {\n${body}\n}`;
}

function preview(body: string): string {
  return `@Preview ${composable("", body)}`;
}

test.each([
  ["4 unstable-parameter", composable("users: MutableList<User>", "")],
  ["4 unstable-parameter", composable("draft: Draft?", "")],
  ["5 lazy-items-without-key", composable("users: List<User>", "LazyColumn { items(users) { Text(it.name) } }")],
  ["5 lazy-items-without-key", "fun LazyListScope.rows(users: List<User>) {\nitemsIndexed(users) { _, _ -> }\n}"],
  ["5 remember-missing-key", composable("user: User", "val name = remember { user.name.trim() }")],
  ["5 remember-missing-key", composable("count: Int", 'val text = remember { "$count items" }')],
  [
    "5 remember-missing-key",
    composable("all: List<User>, q: String", "val a = remember(all) { all.filter { q in it.name } }"),
  ],
  ["5 misused-derived-state", composable("list: LazyListState", "val a by derivedStateOf { list.index > 0 }")],
  [
    "5 misused-derived-state",
    composable("list: LazyListState, n: Int", "val a by remember { derivedStateOf { list.index > n } }"),
  ],
  ["5 misused-derived-state", composable("n: Int", "val a by remember(n) { derivedStateOf { n > 0 } }")],
  ["4 preview-needs-view-model", preview("AppTheme { Home() }")],
  ["4 preview-needs-view-model", preview("Shell()")],
  ["4 preview-needs-view-model", preview("val model: HomeViewModel = viewModel()")],
])("finds %s in %j", async (expected, code) => {
  expect(await findings(code)).toEqual([expected]);
});

test.each([
  composable("users: List<User>, trusted: Trusted, add: (MutableList<User>) -> Unit", ""),
  composable("users: List<User>", "LazyColumn { items(users, key = { it.name }) { Text(it.name) } }"),
  composable("users: List<User>", "LazyColumn { items(users, User::name) { Text(it.name) } }"),
  composable("n: Int", "LazyRow {\nitems(3) { }\nitems(n) { }\nitems(Tab.entries) { }\n}"),
  composable("users: List<User>", "Menu { items(users) { } }"),
  composable("user: User", "val name = remember(user.name) { user.name.trim() }"),
  composable("text: String", "var draft by remember { mutableStateOf(text) }"),
  composable("loader: Loader, initial: Int", "val a = remember { loader.load(initial) }"),
  composable("done: Boolean", "val startRoute = remember { if (done) A else B }"),
  composable("id: Int", "key(id) { val a = remember { id + 1 } }"),
  composable("id: Int", "val next = id + 1\nval a = remember(next) { id + 2 }"),
  composable("name: String", "val a = remember { listOf(1).map { name -> name + 1 } }"),
  composable("name: String", "val a = remember { Builder(name = other.name) }"),
  composable("url: String", "val a = remember { Player(url) }\nLaunchedEffect(url) { a.open(url) }"),
  composable("list: LazyListState", "val a by remember { derivedStateOf { list.index > 0 } }"),
  composable("list: LazyListState", "val a by remember<State<Int>> { derivedStateOf { list.index } }"),
  composable("list: LazyListState", "LaunchedEffect(list) { val a = derivedStateOf { list.index } }"),
  composable("model: HomeViewModel", "Button(onClick = { model.go() })"),
  preview('Home(user = User("a"))'),
  `import androidx.glance.appwidget.lazy.items\n${composable("all: List<User>", "LazyColumn { items(all) { } }")}`,
  preview("Home(model = fake)"),
  preview("Guarded()"),
  preview("if (false) Home()"),
])("is silent on %j", async (code) => {
  expect(await findings(code)).toEqual([]);
});

test("collections and lambdas count only without strong skipping", async () => {
  const code = composable("users: List<User>, model: HomeViewModel", "Button(\nonClick = { model.go() })");
  const both = ["4 unstable-parameter", "6 rebuilt-lambda"];
  expect(await findings(code, "2.0.10")).toEqual(both);
  expect(await findings(code, "2.1.0", "featureFlags = [ComposeFeatureFlag.StrongSkipping.disabled()]")).toEqual(both);
  expect(await findings(code, "2.0.20")).toEqual([]);
  expect(await findings(code, "2.0.10", "enableStrongSkippingMode = true")).toEqual([]);
  expect(await findings(code, "2.0.10", 'stabilityConfigurationFile = file("stable.conf")')).toEqual([]);
});

test("names the project's conventions", async () => {
  const look = `${HEADER}import androidx.compose.material3.MaterialTheme
@Composable fun AppTheme(content: @Composable () -> Unit) {}
sealed interface HomeState { data object Failed : HomeState }
class NetworkError : IOException()`;
  const { text } = await ask(projectWith({ "Types.kt": TYPES, "Screens.kt": SCREENS, "Look.kt": look }), {
    scope: "patterns",
  });
  expect(text.split("\n")).toEqual(
    expect.arrayContaining([
      "Theme: AppTheme (Look.kt:5)",
      "ViewModels: HomeViewModel (Types.kt:6)",
      "Error states: HomeState.Failed (Look.kt:6)",
      "Design system: Material 3 (1 file)",
    ]),
  );
});
