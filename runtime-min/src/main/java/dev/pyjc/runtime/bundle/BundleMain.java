package dev.pyjc.runtime.bundle;

import dev.pyjc.runtime.system.Launcher;
import java.io.UncheckedIOException;

/** The {@code Main-Class} of every program's JAR. */
public final class BundleMain {
    private BundleMain() {}

    /** Runs the main module that the JAR's index names, unless the JAR is for another platform. */
    public static void main(String[] args) {
        ClassPreloader.begin();
        Bundles bundles;
        try {
            bundles = new Bundles();
        } catch (IllegalStateException | UncheckedIOException unusable) {
            fail(unusable.getMessage());
            return;
        }
        String main = bundles.setting(BundleFormat.MAIN);
        if (main == null) {
            fail("the first pyjc JAR on the class path is a library; put the program's JAR first");
        }
        String platform = bundles.setting(BundleFormat.PLATFORM);
        if (platform != null && !TargetPlatform.parse(platform).overlaps(TargetPlatform.current())) {
            fail("This program was built for " + platform + " and cannot run on "
                    + TargetPlatform.current().label() + ". Build it again with /platform:anycpu.");
        }
        if (bundles.setting(BundleFormat.WINDOWED) != null) {
            WindowedProgram.applyIcon();
        }
        Launcher.runBundled(main, args);
    }

    private static void fail(String message) {
        System.err.println(message);
        System.exit(1);
    }
}
