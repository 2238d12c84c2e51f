package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Recording;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes Coil and Glide draw what they can in a preview, and say what they cannot. */
public final class ImageLoaders {
    private static final Pattern WEB_URL = Pattern.compile("(?i)https?://(?:[^/@]*@)?([^/:?#]*).*", Pattern.DOTALL);
    private static final Pattern URL_CLASS = Pattern.compile(".*(Uri|Url|String)");

    private ImageLoaders() {}

    /** In inspection mode, Coil 2 and Glide would draw the placeholder and load nothing. */
    public static boolean drawsOnlyPlaceholder(boolean inLibrary) {
        Recording recording = Recording.current();
        if (!inLibrary || recording == null) return inLibrary;
        if (recording.fixed != null) return false;
        recording.warn("In edition 1, an image of Coil 2 or Glide is only its placeholder. Run composeproof upgrade.");
        return true;
    }

    /** Gives Coil the bytes of a remote file in place of its URL. That works with any HTTP client, or with none. */
    public static Object mapped(Object data, Object registry, Object options)
        throws IOException, ReflectiveOperationException {
        if (!URL_CLASS.matcher(data.getClass().getName()).matches()) return data;
        RemoteFiles.Answer answer = RemoteFiles.answer(data.toString());
        if (answer == null) return data;
        return registry.getClass().getMethod("map", Object.class, options.getClass())
            .invoke(registry, answer.body(), options);
    }

    /** Suspends for good, so that the placeholder stays. A refused request would show the error image. */
    public static Object coilFetching(Object fetcher) throws ReflectiveOperationException {
        if (!staysPlaceholder(fieldOf(fetcher, "url").toString())) return null;
        Class<?> markers = fetcher.getClass().getClassLoader()
            .loadClass("kotlin.coroutines.intrinsics.CoroutineSingletons");
        return markers.getField("COROUTINE_SUSPENDED").get(null);
    }

    /** Not null if Glide's callback is never to be called, so that the placeholder stays. */
    public static Object glideFetching(Object fetcher) throws ReflectiveOperationException {
        boolean usesJdk = fetcher.getClass().getSimpleName().equals("HttpUrlFetcher");
        Object url = call(fieldOf(fetcher, usesJdk ? "glideUrl" : "url"), "toStringUrl");
        return staysPlaceholder(url.toString()) ? fetcher : null;
    }

    public static void coilFailed(Object result) throws ReflectiveOperationException {
        warnOfFailure("Coil", call(call(result, "getRequest"), "getData"), call(result, "getThrowable"));
    }

    public static void glideFailed(Object request, Object thrown) throws ReflectiveOperationException {
        warnOfFailure("Glide", fieldOf(request, "model"), thrown);
    }

    private static boolean staysPlaceholder(String url) {
        Recording recording = Recording.current();
        if (recording == null || recording.fixed == null || recording.fixed.fileFor(url) != null) return false;
        Matcher parts = WEB_URL.matcher(url);
        if (!parts.matches() || recording.fixed.allows(parts.group(1))) return false;
        recording.warn("The image " + url + " is not drawn, only its placeholder. Give it a file in remoteFiles.");
        return true;
    }

    /** A preview with no image to load shows its fallback on purpose. */
    private static void warnOfFailure(String library, Object model, Object thrown) {
        Recording recording = Recording.current();
        if (recording == null || model == null || model.getClass().getSimpleName().equals("NullRequestData")) return;
        boolean isReadable = model instanceof Number || URL_CLASS.matcher(model.getClass().getName()).matches();
        String name = isReadable ? model.toString() : "of the type " + model.getClass().getSimpleName();
        if (name.isBlank()) return;
        String reason = thrown.toString().lines().findFirst().orElse("");
        recording.warn(library + " could not load the image " + name + ": " + reason);
    }

    private static Object call(Object owner, String name) throws ReflectiveOperationException {
        return owner.getClass().getMethod(name).invoke(owner);
    }

    private static Object fieldOf(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
