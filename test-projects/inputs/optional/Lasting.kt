// After each of these previews, the next needs a new JVM. One test copies this file into the module.
package inputs

import android.content.ComponentName
import android.content.pm.PackageManager.COMPONENT_ENABLED_STATE_DISABLED
import androidx.compose.runtime.Composable
import androidx.compose.runtime.remember
import androidx.compose.ui.platform.LocalContext
import org.jetbrains.compose.ui.tooling.preview.Preview
import java.security.Security

@Preview
@Composable
fun SetsSecurityProperty() = Verdict(remember { true.also { Security.setProperty("left", "behind") } })

@Composable
private fun DisablesComponent() {
    val packages = LocalContext.current.packageManager
    val icon = ComponentName("inputs", "Icon")
    val findsNothing = remember {
        val wasDisabled = packages.getComponentEnabledSetting(icon) == COMPONENT_ENABLED_STATE_DISABLED
        packages.setComponentEnabledSetting(icon, COMPONENT_ENABLED_STATE_DISABLED, 0)
        !wasDisabled && Security.getProperty("left") == null
    }
    Verdict(findsNothing)
}

@Preview
@Composable
fun DisablesComponentOne() = DisablesComponent()

@Preview
@Composable
fun DisablesComponentTwo() = DisablesComponent()
