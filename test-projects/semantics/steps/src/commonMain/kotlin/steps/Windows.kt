package steps

import androidx.compose.foundation.layout.Box
import androidx.compose.foundation.layout.Column
import androidx.compose.foundation.text.KeyboardActions
import androidx.compose.foundation.text.KeyboardOptions
import androidx.compose.material3.AlertDialog
import androidx.compose.material3.Button
import androidx.compose.material3.DropdownMenu
import androidx.compose.material3.DropdownMenuItem
import androidx.compose.material3.ExperimentalMaterial3Api
import androidx.compose.material3.ModalBottomSheet
import androidx.compose.material3.OutlinedTextField
import androidx.compose.material3.Text
import androidx.compose.material3.TextButton
import androidx.compose.runtime.Composable
import androidx.compose.runtime.getValue
import androidx.compose.runtime.mutableStateOf
import androidx.compose.runtime.remember
import androidx.compose.runtime.setValue
import androidx.compose.ui.ExperimentalComposeUiApi
import androidx.compose.ui.backhandler.BackHandler
import androidx.compose.ui.text.input.ImeAction
import androidx.compose.ui.tooling.preview.Preview

@OptIn(ExperimentalMaterial3Api::class, ExperimentalComposeUiApi::class)
@Preview(widthDp = 320, heightDp = 400, showBackground = true)
@CaptureAfter("click:Menu", "expect:Second", name = "Menu")
@CaptureAfter("click:Menu", "click:Second", "expectNo:Second", "expect:Chose second", name = "Menu item")
@CaptureAfter("click:Dialog", "click:Yes", "expectNo:Yes", "expect:Chose yes", name = "Dialog button")
@CaptureAfter("click:Dialog", "click:Menu", "expectNo:Second", name = "Behind a dialog")
@CaptureAfter("click:Dialog", "expect:Yes", "back", "expectNo:Yes", name = "Back from a dialog")
@CaptureAfter("click:Sheet", "expect:Share", name = "Sheet")
@CaptureAfter("click:Sheet", "click:Share", "expect:Chose share", name = "Sheet button")
@CaptureAfter("back", "expect:Chose back", name = "Back")
@Composable
fun Windows() = Column {
    var open by remember { mutableStateOf("") }
    var chosen by remember { mutableStateOf("nothing") }
    fun choose(choice: String) {
        chosen = choice
        open = ""
    }
    BackHandler { choose("back") }
    Box {
        Button({ open = "menu" }) { Text("Menu") }
        DropdownMenu(open == "menu", { open = "" }) {
            for (item in listOf("First", "Second")) DropdownMenuItem({ Text(item) }, { choose(item.lowercase()) })
        }
    }
    Button({ open = "dialog" }) { Text("Dialog") }
    Button({ open = "sheet" }) { Text("Sheet") }
    Text("Chose $chosen")
    if (open == "dialog") AlertDialog({ open = "" }, { TextButton({ choose("yes") }) { Text("Yes") } })
    if (open == "sheet") ModalBottomSheet({ open = "" }) { TextButton({ choose("share") }) { Text("Share") } }
}

@Preview(widthDp = 240, showBackground = true)
@CaptureAfter("type:Name=Zoë 7", "expect:Hello Dr Zoë 7", name = "Type")
@CaptureAfter("type:Name=Ab", "key:Backspace", "key:Enter", "expect:Sent Dr A", name = "Keys")
@CaptureAfter("focus:Send", "key:Enter", "expect:Sent Dr", name = "Focus")
@CaptureAfter("type:Name=X", "key:Tab", "key:Enter", "expect:Sent Dr X", name = "Tab")
@Composable
fun Form() = Column {
    var name by remember { mutableStateOf("Dr ") }
    var sent by remember { mutableStateOf("") }
    OutlinedTextField(
        name,
        { name = it },
        label = { Text("Name") },
        keyboardOptions = KeyboardOptions(imeAction = ImeAction.Send),
        keyboardActions = KeyboardActions { sent = name },
        singleLine = true,
    )
    Button({ sent = name }) { Text("Send") }
    Text("Hello $name")
    Text("Sent $sent")
}
