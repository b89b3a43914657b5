package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.ClassImage;
import dev.pyjc.runtime.code.ClassFiles;
import dev.pyjc.runtime.code.CodeInfo;
import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.error.Debug;
import dev.pyjc.runtime.hot.Thresholds;
import java.lang.invoke.MethodHandles;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.WeakHashMap;

/** Makes specialised classes. They are hidden ones, so each is unloaded with the code that it was made for. */
public final class Specializer {
    /** HotSpot does not compile a longer method. */
    private static final int JIT_LIMIT = 8000;

    private static final Map<Class<?>, SoftReference<ClassImage>> IMAGES = new WeakHashMap<>();

    /** Holds the constants for the class that is being initialised, and then its one instance. */
    private static Object handover;

    private Specializer() {}

    /** Returns null if the method cannot be read again, or would be too long. */
    public static synchronized Entry specialize(Request request) {
        try {
            CodeInfo info = request.code.info;
            Listing listing =
                    new Listing(imageOf(info.hostClass()).method(info.methodName(), info.methodDescriptor()), request);
            for (long least = 0;
                    least <= 8L * Thresholds.RECORDING;
                    least = 4 * least + Thresholds.RECORDING / 32 + 1) {
                Output out = new Shell(request, listing).write(least);
                if (out.code.size() <= JIT_LIMIT) {
                    Entry entry = define(out);
                    if (listing.hasLoop) {
                        Rehearsal.run(entry, request);
                    }
                    return entry;
                }
            }
            return null;
        } catch (IllegalAccessException | RuntimeException | LinkageError | StackOverflowError refused) {
            if (Boolean.getBoolean("pyjc.verify") && !(refused instanceof StackOverflowError)) {
                throw new IllegalStateException(
                        "cannot specialise " + request.code.code.qualifiedName() + ": " + refused, refused);
            }
            if (Debug.ENABLED) {
                refused.printStackTrace();
            }
            return null;
        } finally {
            handover = null;
        }
    }

    private static ClassImage imageOf(Class<?> host) {
        SoftReference<ClassImage> kept = IMAGES.get(host);
        ClassImage image = kept == null ? null : kept.get();
        if (image == null) {
            byte[] file = ClassFiles.read(host.getClassLoader(), host.getName());
            if (file == null) {
                throw new IllegalArgumentException("the loader of " + host.getName() + " does not give its file");
            }
            image = new ClassImage(file);
            IMAGES.put(host, new SoftReference<>(image));
        }
        return image;
    }

    private static Entry define(Output out) throws IllegalAccessException {
        handover = out.constants();
        MethodHandles.lookup().defineHiddenClass(out.file.toBytes(), true);
        return (Entry) handover;
    }

    /** Called by the initialiser of a new class. */
    static Object[] takeConstants() {
        return (Object[]) handover;
    }

    /** Likewise. */
    static void deliver(Object instance) {
        handover = instance;
    }
}
