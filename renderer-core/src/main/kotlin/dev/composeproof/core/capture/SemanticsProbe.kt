package dev.composeproof.core.capture

import androidx.compose.ui.Modifier
import androidx.compose.ui.node.DelegatableNode
import androidx.compose.ui.node.ModifierNodeElement
import androidx.compose.ui.node.RootForTest
import dev.composeproof.core.RenderSession

/**
 * A modifier that stores its semantics tree in the current session. It uses reflection, because no public API gives the
 * tree on every platform and Compose version.
 */
internal data object SemanticsProbe : ModifierNodeElement<Modifier.Node>() {
    override fun create(): Modifier.Node = object : Modifier.Node() {
        override fun onAttach() {
            val owner = Class.forName("androidx.compose.ui.node.DelegatableNodeKt")
                .getMethod("requireOwner", DelegatableNode::class.java)
                .invoke(null, this)
            val root = Class.forName("androidx.compose.ui.node.Owner").getMethod("getRootForTest").invoke(owner)
            RenderSession.current.semantics = (root as RootForTest).semanticsOwner
        }
    }

    override fun update(node: Modifier.Node) = Unit
}
