// Written by `composeproof sidecar init`. Run main with a preview's id, under a debugger to stop inside the preview.
import java.io.File
import java.net.URLClassLoader
import kotlin.concurrent.thread
import kotlin.io.path.createTempDirectory
import kotlin.system.exitProcess

/** The engine builds and plans as for `composeproof render --id`, and then renders in this JVM. */
fun main(args: Array<String>) {
    if (args.isEmpty()) {
        System.err.println("Give a preview's id, and then any flags of composeproof render. composeproof list shows the ids.")
        exitProcess(64)
    }
    val folder = createTempDirectory("composeproof").toFile()
    val launch = folder.resolve("launch.txt")
    val flags = listOf("--id=${args[0]}", "--workers=1", "--attach=$launch") + args.drop(1)
    val command = ProcessBuilder(engineCommand() + flags).inheritIO()
    // When VS Code started the sidecar, the Node in the command is the editor's own.
    command.environment()["ELECTRON_RUN_AS_NODE"] = "1"
    val engine = command.start()

    while (engine.isAlive && !launch.exists()) Thread.sleep(20)
    if (launch.exists()) startWorker(launch.readLines())
    val exitCode = engine.waitFor()
    folder.deleteRecursively()
    exitProcess(exitCode)
}

/** An IDE may start this in the project's folder rather than in the sidecar's. */
private fun engineCommand(): List<String> {
    val file = listOf("engine.txt", ".composeproof/engine.txt").map(::File).find { it.isFile }
    return checkNotNull(file) { "Run composeproof sidecar init, and start this in .composeproof." }.readLines()
}

/** The lines are the main class, the classpath, and system properties. */
private fun startWorker(lines: List<String>) {
    for (property in lines.drop(2)) System.setProperty(property.substringBefore('='), property.substringAfter('=', ""))
    val classpath = lines[1].split(File.pathSeparator).map { File(it).toURI().toURL() }
    val loader = URLClassLoader(classpath.toTypedArray(), ClassLoader.getPlatformClassLoader())
    thread(isDaemon = true, contextClassLoader = loader) { loader.loadClass(lines[0]).getMethod("main").invoke(null) }
}
