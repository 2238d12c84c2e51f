// Runs before each test file, and gives each of jest's workers a Gradle daemon to itself.
// Of two idle daemons that are alike, Gradle stops one after ten seconds, so shared ones would keep starting cold.
// A daemon also keeps the plugins' classes of its last build only, and two files that took turns would load them again.
import { gradleOptionsWith, namedDaemon } from "../../../toolchain/gradle/jvm-options.ts";

process.env.GRADLE_OPTS = gradleOptionsWith(namedDaemon(`tests-${process.env.JEST_WORKER_ID}`));
