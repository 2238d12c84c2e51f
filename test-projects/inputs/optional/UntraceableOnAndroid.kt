package inputs

import android.database.sqlite.SQLiteDatabase
import androidx.compose.runtime.Composable
import org.jetbrains.compose.ui.tooling.preview.Preview

@Preview
@Composable
fun OpensDatabase() {
    runCatching { SQLiteDatabase.openDatabase("data/absent.db", null, SQLiteDatabase.OPEN_READONLY).close() }
    Swatch(GREEN)
}

/** This one can be reused. */
@Preview
@Composable
fun KeepsDatabaseInMemory() = Verdict(SQLiteDatabase.create(null).use { it.isOpen })
