package dev.composeproof.agent.patch;

import dev.composeproof.agent.Origin;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * An edit to some methods of one class.
 *
 * @param methods the start of each method's name and descriptor, such as {@code open(}. The empty text matches all
 * @param isRequired whether it is a fault if the class has nothing to edit, as after a change in the JDK
 */
record Patch(List<String> methods, Edit edit, boolean isRequired) {
    boolean appliesTo(int access, String name, String descriptor) {
        boolean hasCode = (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0;
        return hasCode && Origin.startsWithAny(name + descriptor, methods);
    }
}
