package dev.composeproof.agent.hooks;

import dev.composeproof.agent.Origin;
import java.lang.StackWalker.StackFrame;

/** Passes calls of Android and AndroidX to the renderer, which can link against their classes. */
public final class AndroidCalls {
    /** The renderer's answers for one preview. */
    public interface Handler {
        boolean isInEditMode();

        /** Takes a {@code RippleDrawable}. */
        void rippleChanging(Object ripple);

        /** Takes a {@code FontRequest} or a list of them. Gives a {@code TypefaceResult}, or null to let it fail. */
        Object downloadFont(Object requests);

        /** Takes Robolectric's reference to a resource's value, which it may replace. */
        void resourceFound(int id, Object value);

        /** Takes a {@code TypedArray} and the {@code XmlPullParser} that it came from. */
        void vectorColorRead(Object values, Object parser, String attribute, int index);
    }

    private static volatile Handler handler;

    private AndroidCalls() {}

    public static void use(Handler ofPreview) {
        handler = ofPreview;
    }

    /** Android's and AndroidX's own views work here as on a device, and would only do less in edit mode. */
    public static boolean isInEditMode(boolean ofAndroid) {
        Handler current = handler;
        if (current == null || !current.isInEditMode()) return ofAndroid;
        return Origin.of(Origin.nearest(AndroidCalls::isAsking)) == Origin.USER;
    }

    public static void rippleChanging(Object ripple) {
        Handler current = handler;
        if (current != null) current.rippleChanging(ripple);
    }

    public static Object downloadFont(Object requests) {
        Handler current = handler;
        return current == null ? null : current.downloadFont(requests);
    }

    public static void resourceFound(int id, Object value) {
        Handler current = handler;
        if (current != null) current.resourceFound(id, value);
    }

    public static void vectorColorRead(Object values, Object parser, String attribute, int index) {
        Handler current = handler;
        if (current != null) current.vectorColorRead(values, parser, attribute, index);
    }

    /** Hilt's factory needs the app's own activity. The one that it wraps builds view models with no arguments. */
    public static Object viewModelFactory(Object wrapped) {
        return wrapped;
    }

    private static boolean isAsking(StackFrame frame) {
        return Origin.of(frame.getDeclaringClass()) != Origin.LANGUAGE && !frame.getMethodName().equals("isInEditMode");
    }
}
