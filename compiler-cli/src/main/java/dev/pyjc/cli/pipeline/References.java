package dev.pyjc.cli.pipeline;

import dev.pyjc.finder.ForeignModules;
import dev.pyjc.finder.jvm.JavaIndex;
import dev.pyjc.packager.InputJar;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The JARs that a build refers to: libraries made by pyjc, and ordinary Java JARs. */
final class References implements Closeable {
    /** The manifest attribute that marks a JAR made by pyjc, with the version of its format. */
    static final String FORMAT_ATTRIBUTE = "Pyjc-Format";

    final List<LibraryJar> libraries = new ArrayList<>();
    final List<InputJar> javaJars = new ArrayList<>();
    private final List<InputJar> opened = new ArrayList<>();

    void add(Path file) throws IOException {
        if (opened.stream().anyMatch(jar -> jar.path().equals(file))) {
            return;
        }
        InputJar jar = InputJar.open(file);
        opened.add(jar);
        String format = jar.attribute(FORMAT_ATTRIBUTE);
        if (format == null) {
            javaJars.add(jar);
        } else {
            libraries.add(new LibraryJar(jar, format));
        }
    }

    /** Returns the sources of names that the finder should not look for in Python files. */
    List<ForeignModules> foreignModules() {
        return List.copyOf(libraries);
    }

    JavaIndex javaIndex() {
        return new JavaIndex(javaJars.stream().map(InputJar::path).toList());
    }

    @Override
    public void close() throws IOException {
        for (InputJar jar : opened) {
            jar.close();
        }
    }
}
