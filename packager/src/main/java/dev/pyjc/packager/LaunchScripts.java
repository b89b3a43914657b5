package dev.pyjc.packager;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The scripts that start a program. The Unix ones choose the collector and keep a class-data archive per user. */
final class LaunchScripts {
    /** Sets {@code home} to the absolute folder of the script and {@code self} to its path, past any links. */
    private static final String LOCATE_SELF = """
            #!/bin/sh
            self=$0
            while [ -h "$self" ]; do
              link=$(command -p readlink "$self")
              case $link:$self in /*) self=$link ;; *:*/*) self=${self%/*}/$link ;; *) self=$link ;; esac
            done
            case $self in /*) ;; *) self=$PWD/${self#./} ;; esac
            home=${self%/*}
            case $home/ in */./* | */../*) home= ;; esac
            [ -n "$home" ] && [ ! -h "$home" ] || home=$(cd -P "${self%/*}/" && pwd) || exit 126
            """;

    private LaunchScripts() {}

    /** Returns the text at the start of a standalone JAR. */
    static String preamble(String fingerprint) throws IOException {
        return LOCATE_SELF + "jar=$home/${self##*/}\njava=${JAVA_HOME:+$JAVA_HOME/bin/}java\n" + start(fingerprint);
    }

    /** Returns the launcher in the {@code bin} folder of a Unix image. */
    static String unix(String jarName, String fingerprint) throws IOException {
        String quoted = "'" + jarName.replace("'", "'\\''") + "'";
        return LOCATE_SELF + "jar=${home%/*}/app/" + quoted + "\njava=${home%/*}/runtime/bin/java\n"
                + start(fingerprint);
    }

    /** Returns the launcher of a Windows image. It finds the JAR by its own name, so no name needs quoting. */
    static String windows(boolean windowed) {
        String java =
                windowed ? "start \"\" \"%~dp0..\\runtime\\bin\\javaw.exe\"" : "\"%~dp0..\\runtime\\bin\\java.exe\"";
        return "@echo off\r\n" + java
                + " -XX:+UseSerialGC -Xmn32m -Dpyjc.heap=jvm %PYJC_JAVA_OPTIONS% -jar \"%~dp0..\\app\\%~n0.jar\" %*\r\n";
    }

    private static String start(String fingerprint) throws IOException {
        try (InputStream script = LaunchScripts.class.getResourceAsStream("launch.sh")) {
            String text = new String(script.readAllBytes(), StandardCharsets.UTF_8);
            return "build=" + fingerprint + "\n" + text.replace("\r\n", "\n");
        }
    }
}
