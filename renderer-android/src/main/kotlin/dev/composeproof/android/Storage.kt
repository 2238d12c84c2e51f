package dev.composeproof.android

import android.app.QueuedWork
import android.os.Environment
import org.robolectric.RuntimeEnvironment
import org.robolectric.shadows.ShadowContextImpl
import java.io.File
import java.nio.file.Files
import java.nio.file.LinkOption.NOFOLLOW_LINKS

/** The device's files. Robolectric clears them only between tests, and all of a module's previews run in one test. */
internal class Storage {
    private val application = RuntimeEnvironment.getApplication()
    private val internalFolders = application.applicationInfo.run {
        listOf(dataDir, deviceProtectedDataDir)
    }.map(::File)
    private val externalFolders = listOfNotNull(application.getExternalFilesDir(null), application.externalCacheDir)
    private val sharedFolders =
        listOf(Environment.getExternalStorageDirectory(), Environment.getExternalStoragePublicDirectory(null))

    /** The application's own folders in shared storage stay, since removing a folder makes some disks wait. */
    fun clearShared() = sharedFolders.forEach(::empty)

    fun clearOfApplication() {
        // An `apply` that is still queued would write its file again.
        QueuedWork.waitToFinish()
        ShadowContextImpl.reset()
        externalFolders.forEach(File::mkdirs)
        (internalFolders + externalFolders).forEach(::empty)
    }

    /** A preview may have taken a folder's permissions away, or left a link, which must not be followed. */
    private fun empty(folder: File) {
        folder.setReadable(true)
        folder.setWritable(true)
        folder.setExecutable(true)
        for (file in folder.listFiles().orEmpty()) {
            val isFolder = Files.isDirectory(file.toPath(), NOFOLLOW_LINKS)
            if (isFolder) empty(file)
            if (!isFolder || !leadsToExternalFolder(file)) file.delete()
        }
    }

    private fun leadsToExternalFolder(file: File): Boolean = externalFolders.any { it.startsWith(file) }
}
