package green

import androidx.compose.runtime.Composable
import androidx.compose.ui.graphics.Color
import androidx.compose.ui.tooling.preview.Preview
import androidx.compose.ui.tooling.preview.PreviewParameter
import androidx.compose.ui.tooling.preview.PreviewParameterProvider
import androidx.compose.ui.tooling.preview.datasource.CollectionPreviewParameterProvider
import kit.Verdict

private class Endless : PreviewParameterProvider<Int> {
    override val values = generateSequence(0) { it + 1 }
}

@Preview
@Composable
fun Limited(@PreviewParameter(Endless::class, limit = 2) value: Int, other: Int = 7) = Verdict(value < 2 && other == 7)

object Named : PreviewParameterProvider<String?> {
    override val values = sequenceOf(null, "text")

    override fun getDisplayName(index: Int) = listOf("Nothing", "Some text")[index]
}

@Preview
@Composable
fun Nullable(@PreviewParameter(Named::class) value: String? = "default") = Verdict(value != "default")

class Colors(private val color: Color = Color.Green) : PreviewParameterProvider<Color> {
    override val values get() = sequenceOf(color)
}

@Preview
@Composable
fun ValueClass(@PreviewParameter(Colors::class) color: Color) = Verdict(color == Color.Green)

@Preview
@Composable
fun BoxedValueClass(@PreviewParameter(Colors::class) color: Color?) = Verdict(color == Color.Green)

@JvmInline
value class Name(val text: String)

class Names : CollectionPreviewParameterProvider<Name>(listOf(Name("Ada")))

@Preview
@Composable
fun ReferenceValueClass(@PreviewParameter(Names::class) name: Name = Name("default")) = Verdict(name.text == "Ada")

class Results : CollectionPreviewParameterProvider<Result<Int>>(listOf(Result.success(3)))

/** The one value class whose parameters leave no mark on the method's name. */
@Preview
@Composable
fun KotlinResult(@PreviewParameter(Results::class) result: Result<Int>) = Verdict(result.getOrNull() == 3)
