package dev.pyjc.runtime.bundle;

import java.util.Locale;

/**
 * An operating system and a processor, as {@code /platform:} names them. An empty part stands for any.
 *
 * @param os {@code linux}, {@code macos}, {@code windows}, or another system's own name
 * @param arch {@code x86}, {@code x64}, {@code arm64}, or another processor's own name
 */
public record TargetPlatform(String os, String arch) {
    /** Returns the platform for names such as those in the properties {@code os.name} and {@code os.arch}. */
    public static TargetPlatform of(String osName, String archName) {
        String os = osName.toLowerCase(Locale.ROOT);
        if (os.startsWith("win")) {
            os = "windows";
        } else if (os.startsWith("mac") || os.equals("darwin") || os.equals("osx")) {
            os = "macos";
        }
        String arch = archName.toLowerCase(Locale.ROOT);
        return new TargetPlatform(
                os,
                switch (arch) {
                    case "amd64", "x86_64", "x86-64" -> "x64";
                    case "i386", "i486", "i586", "i686" -> "x86";
                    case "aarch64" -> "arm64";
                    case "anycpu" -> "";
                    default -> arch;
                });
    }

    /** Returns the platform of this JVM. */
    public static TargetPlatform current() {
        return of(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    /** Reads {@code ARCH} or {@code OS-ARCH}. */
    public static TargetPlatform parse(String text) {
        int dash = text.indexOf('-');
        return of(text.substring(0, Math.max(0, dash)), text.substring(dash + 1));
    }

    /** Tells whether something made for this platform is of use on the other. */
    public boolean overlaps(TargetPlatform other) {
        return agree(os, other.os) && agree(arch, other.arch);
    }

    private static boolean agree(String first, String second) {
        return first.isEmpty() || second.isEmpty() || first.equals(second);
    }

    /** Returns the text that {@link #parse} reads. */
    public String label() {
        return (os.isEmpty() ? "" : os + "-") + (arch.isEmpty() ? "anycpu" : arch);
    }
}
