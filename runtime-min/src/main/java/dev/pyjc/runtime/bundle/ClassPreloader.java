package dev.pyjc.runtime.bundle;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;

/**
 * Loads and verifies, on a second core, the classes that a starting program is about to need. It initialises none, so
 * it changes only the time. Beyond those that every program needs, it goes on only as long as modules are imported.
 * It spends its idle time on those that specialise hot code.
 */
final class ClassPreloader extends Thread {
    private static final int CLASSES_PER_MODULE = 40;

    /** Null unless this JVM runs a JAR's program. */
    private static volatile ClassPreloader running;

    /** The main script's own loading earns nothing. */
    private volatile int allowance = -CLASSES_PER_MODULE;

    private ClassPreloader() {
        super("pyjc-preloader");
    }

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            ClassPreloader preloader = new ClassPreloader();
            preloader.setDaemon(true);
            preloader.start();
            running = preloader;
        }
    }

    static void noteModule() {
        ClassPreloader preloader = running;
        if (preloader != null) {
            preloader.allowMore();
        }
    }

    private synchronized void allowMore() {
        allowance += CLASSES_PER_MODULE;
        notifyAll();
    }

    /** Loads other classes while it waits. */
    private void awaitAllowance(Iterator<String> others) throws InterruptedException, ClassNotFoundException {
        while (allowance <= 0 && others.hasNext()) {
            link(others.next());
        }
        synchronized (this) {
            while (allowance <= 0) {
                wait();
            }
            allowance--;
        }
    }

    @Override
    public void run() {
        try {
            for (String name : namesIn(BundleFormat.FIRST_CLASSES)) {
                link(name);
            }
            Iterator<String> hot = namesIn(BundleFormat.HOT_CLASSES).iterator();
            awaitAllowance(hot);
            for (String name : namesIn(BundleFormat.LIBRARY_CLASSES)) {
                link(name);
                awaitAllowance(hot);
            }
            while (hot.hasNext()) {
                link(hot.next());
            }
        } catch (InterruptedException | ClassNotFoundException | LinkageError | UncheckedIOException stopped) {
            // The program loads the rest itself, and reports what is wrong with a class if it needs that one.
        }
    }

    private static List<String> namesIn(String list) {
        byte[] names = ClassPathReader.RUNTIME.read(list);
        return BundleFormat.lines(names == null ? null : new String(names, StandardCharsets.UTF_8));
    }

    /** Asking for members is the one way to have a class verified but not initialised. */
    @SuppressWarnings("ReturnValueIgnored")
    private static void link(String name) throws ClassNotFoundException {
        Class.forName(name, false, ClassPathReader.RUNTIME.loader).getConstructors();
    }
}
