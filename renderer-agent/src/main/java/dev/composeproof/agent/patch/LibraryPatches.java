package dev.composeproof.agent.patch;

import static dev.composeproof.agent.patch.Edit.afterCall;
import static dev.composeproof.agent.patch.Edit.callOf;
import static dev.composeproof.agent.patch.Edit.filterBefore;
import static dev.composeproof.agent.patch.Edit.onEntry;
import static dev.composeproof.agent.patch.Edit.onExit;
import static dev.composeproof.agent.patch.Edit.replaceCall;

import dev.composeproof.agent.hooks.AndroidCalls;
import dev.composeproof.agent.hooks.ImageLoaders;
import dev.composeproof.agent.hooks.NewerTypes;
import dev.composeproof.agent.hooks.RemoteFiles;
import dev.composeproof.agent.hooks.Tooling;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** The places where Android or a common library would leave part of a preview undrawn. */
final class LibraryPatches {
    private LibraryPatches() {}

    static void addTo(Patches patches) {
        coil(patches);
        glide(patches);
        android(patches);
        androidX(patches);
    }

    private static void coil(Patches patches) {
        for (String root : List.of("coil/", "coil3/")) {
            patches.allow(root + "ComponentRegistry", onExit(images("mapped"), 0, 2), "map(");
            patches.allow(root + "request/ErrorResult", onExit(images("coilFailed"), 0), "<init>(");
        }
        for (String fetcher : List.of("coil/fetch/HttpUriFetcher", "coil3/network/NetworkFetcher")) {
            patches.allow(fetcher, new EarlyReturn(images("coilFetching"), 0), "fetch(");
        }
        Edit loadAnyway = filterBefore(LibraryPatches::setsIsPreview, images("drawsOnlyPlaceholder"));
        patches.allow("coil/compose/AsyncImagePainter", loadAnyway, "setPreview");

        // In a preview Coil 3 fetches on the main thread, which it would refuse before any request is made. And it
        // would decode with ImageDecoder, which cannot read a file under Robolectric.
        Hook unlessFixed = Hook.of(RemoteFiles.class, "unlessFixed");
        Edit allowMainThread = afterCall(callOf("areEqual("), unlessFixed);
        patches.allow("coil3/network/internal/Utils_androidKt", allowMainThread, "assertNotOnMain");
        patches.allow("coil3/decode/StaticImageDecoder$Factory", onExit(unlessFixed), "isApplicable(");
    }

    private static void glide(Patches patches) {
        String root = "com/bumptech/glide/";
        for (String fetcher : List.of("load/data/HttpUrlFetcher", "integration/okhttp3/OkHttpStreamFetcher")) {
            patches.allow(root + fetcher, new EarlyReturn(images("glideFetching"), 0), "loadData(");
        }
        String failed = "onLoadFailed(L" + root + "load/engine/GlideException;I)";
        patches.allow(root + "request/SingleRequest", onEntry(images("glideFailed"), 0, 1), failed);
        patches.allow(root + "integration/compose/Placeholder", onExit(images("drawsOnlyPlaceholder")), "isResource");
    }

    private static void android(Patches patches) {
        patches.require("android/view/View", onExit(android("isInEditMode")), "isInEditMode(");
        Edit ripple = onEntry(android("rippleChanging"), 0);
        patches.require("android/graphics/drawable/RippleDrawable", ripple, "onStateChange(");
        Edit resource = onExit(android("resourceFound"), 1, 4);
        patches.require("org/robolectric/res/android/CppAssetManager2", resource, "GetResource(");
        Edit listMethods = replaceCall(callOf("getDeclaredMethods()"), Hook.of(NewerTypes.class, "methodsOf"));
        patches.require("org/robolectric/internal/bytecode/ShadowWrangler", listMethods, "findShadowMethod");
    }

    private static void androidX(Patches patches) {
        Edit noLayer = new EarlyReturn(Hook.of(Tooling.class, "withoutLayer"), 0);
        patches.allow("androidx/compose/ui/graphics/GraphicsLayerModifierKt", noLayer, "toolingGraphicsLayer(");
        Edit font = new EarlyReturn(android("downloadFont"), 2);
        patches.require("androidx/core/provider/FontRequestWorker", font, "getFontSync(");
        Edit color = onEntry(android("vectorColorRead"), 0, 1, 3, 4);
        patches.allow("androidx/core/content/res/TypedArrayUtils", color, "getNamedComplexColor(");
        String create = "create(Landroid/content/Context;Landroidx/lifecycle/ViewModelProvider$Factory;)";
        for (String folder : List.of("androidx/hilt/navigation/", "androidx/hilt/lifecycle/viewmodel/")) {
            patches.allow(folder + "HiltViewModelFactory", new EarlyReturn(android("viewModelFactory"), 1), create);
        }
    }

    private static boolean setsIsPreview(AbstractInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.PUTFIELD && ((FieldInsnNode) instruction).name.equals("isPreview");
    }

    private static Hook images(String name) {
        return Hook.of(ImageLoaders.class, name);
    }

    private static Hook android(String name) {
        return Hook.of(AndroidCalls.class, name);
    }
}
