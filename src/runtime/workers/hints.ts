import type { Thrown } from "../../schema/wire/worker.ts";

const HOIST =
  "Hoist the state: preview a composable that takes plain values and lambdas, and leave injection to its caller.";
const WRAPPER_SETTING = 'For every preview, set "wrapper": "com.example.PreviewRoot" in composeproof.json, with';
const WRAPPER = "@Composable fun PreviewRoot(content: @Composable () -> Unit) =";
const PROVIDE =
  `Provide that local in the preview, as the app's theme or root does. ${WRAPPER_SETTING} ` +
  `${WRAPPER} CompositionLocalProvider(LocalThing provides thing, content = content)`;
const PROVIDE_SCOPES =
  `Provide the scopes of shared elements in the preview, as the app's navigation does. ${WRAPPER_SETTING} ` +
  `${WRAPPER} SharedTransitionLayout { AnimatedVisibility(true) { CompositionLocalProvider(LocalSharedScope provides ` +
  "this@SharedTransitionLayout, LocalVisibilityScope provides this, content = content) } }, using the app's own locals.";
const THEME = 'The view needs another Android theme. Name it in composeproof.json, as in "androidTheme": "Theme.App".';
const GLANCE =
  "Glance's composables need the @Preview of androidx.glance.preview, and cannot be mixed with Compose UI.";
const SHADER =
  "This API level cannot compile the shader. RuntimeShader needs 33, and each later level accepts more of its " +
  "language. Choose a newer one with apiLevel, or else mend the shader.";
const NOT_STARTED =
  "The app's start-up code does not run for a preview. Pass the value in, skip the call under LocalInspectionMode, " +
  "or initialise it in a function that the setUp setting names.";

/** The first pattern that matches the message gives the hint. */
const HINTS: [RegExp, string][] = [
  [/ViewModelStoreOwner|Cannot create an instance of|ViewModelProvider|CreationExtras|hilt|dagger|koin|kodein/i, HOIST],
  [/Illegal\w+Exception.*(Shared ?(Transition|Element)|Animated ?(Visibility|Content)) ?Scope/i, PROVIDE_SCOPES],
  [/requires your app theme|need to use a Theme\.|Failed to resolve attribute/, THEME],
  [/android[./]graphics[./]RuntimeShader/, SHADER],
  [/OutOfMemoryError/, 'If it really needs more memory, set "jvmArgs": ["-Xmx4g"] in composeproof.json.'],
  [/StackOverflowError/, "Look for a function or composable that calls itself without end."],
  [/HeadlessException/, "A preview cannot open a window. Preview the window's content."],
  [/CompositionLocal .* not present/, PROVIDE],
  [/android\.app\.Application cannot be cast|lateinit property|(FirebaseApp|WorkManager) is not init/, NOT_STARTED],
  [/PreviewActivity cannot be cast/, "A preview runs in a plain ComponentActivity. Cast with as?, or pass a lambda."],
  [/UnsatisfiedLinkError/, "A native library did not load. Skip the call under LocalInspectionMode."],
];

/**
 * Compose calls a CompositionLocal's default through this class. Apps often make that default throw a custom message.
 */
const DEFAULT_OF_LOCAL = "androidx.compose.runtime.LazyValueHolder.";

/** Suggests a fix for an exception that a preview threw, if one is known. */
export function hintFor({ message, stack = "" }: Thrown): string | undefined {
  if (stack.includes("android.graphics.RuntimeShader.<init>")) return SHADER;
  if (/Invalid applier|No default \w+/.test(message) && stack.includes("androidx.glance.")) return GLANCE;
  const hint = HINTS.find(([pattern]) => pattern.test(message))?.[1];
  return hint ?? (stack.includes(DEFAULT_OF_LOCAL) ? PROVIDE : undefined);
}
