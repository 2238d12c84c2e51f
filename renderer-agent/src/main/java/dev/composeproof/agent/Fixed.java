package dev.composeproof.agent;

import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;

/**
 * The inputs that a preview gets in place of the machine's.
 *
 * @param elapsedMillis the preview's virtual time
 * @param remoteFiles the absolute path of the file that answers each URL pattern, in the order in which they are tried
 */
public record Fixed(
    long nowMillis,
    LongSupplier elapsedMillis,
    Map<String, String> remoteFiles,
    List<String> allowedHosts) {

    /** Null if no pattern matches. */
    public String fileFor(String url) {
        for (Map.Entry<String, String> entry : remoteFiles.entrySet()) {
            if (matches(entry.getKey(), url, 0)) return entry.getValue();
        }
        return null;
    }

    public boolean allows(String host) {
        return allowedHosts.stream().anyMatch(pattern -> matches(pattern, host, Pattern.CASE_INSENSITIVE));
    }

    /** In a pattern, {@code *} is any text and every other character is itself. */
    private static boolean matches(String pattern, String text, int flags) {
        List<String> literals = List.of(pattern.split("\\*", -1)).stream().map(Pattern::quote).toList();
        return Pattern.compile(String.join(".*", literals), flags | Pattern.DOTALL).matcher(text).matches();
    }
}
