import type { Thrown } from "../../schema/wire/worker.ts";

const HOIST =
  "Hoist the state: preview a composable that takes plain values and lambdas, and leave injection to its caller.";
const PROVIDE = "Provide that local in the preview, as the app's theme or root does, or in the wrapper setting.";
const NOT_STARTED =
  "The app's start-up code does not run for a preview. Pass the value in, or skip the call under LocalInspectionMode.";

/** The first pattern that matches the message gives the hint. */
const HINTS: [RegExp, string][] = [
  [/ViewModelStoreOwner|Cannot create an instance of|ViewModelProvider|CreationExtras|hilt|dagger|koin|kodein/i, HOIST],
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
  const hint = HINTS.find(([pattern]) => pattern.test(message))?.[1];
  return hint ?? (stack.includes(DEFAULT_OF_LOCAL) ? PROVIDE : undefined);
}
