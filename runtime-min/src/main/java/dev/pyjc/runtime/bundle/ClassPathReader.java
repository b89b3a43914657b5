package dev.pyjc.runtime.bundle;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Reads resources through a class loader, so that shaded and nested JARs work. When the class path is a single pyjc
 * JAR it asks that file first, which spares start-up the JDK's URL handlers and its search of the system modules.
 */
final class ClassPathReader {
    /** The reader for the loader of the runtime itself. */
    static final ClassPathReader RUNTIME = new ClassPathReader(ClassPathReader.class.getClassLoader());

    final ClassLoader loader;
    private final ZipFile soleJar;

    ClassPathReader(ClassLoader loader) {
        this.loader = loader;
        this.soleJar = loader instanceof QuickMain quick
                ? quick.jar()
                : loader == ClassLoader.getSystemClassLoader() ? QuickMain.openSoleJar() : null;
    }

    /** Returns a resource's bytes, or null if there is none. */
    byte[] read(String name) {
        ZipEntry entry = soleJar == null ? null : soleJar.getEntry(name);
        try (InputStream in = entry == null ? loader.getResourceAsStream(name) : soleJar.getInputStream(entry)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read " + name + " from the JAR", failure);
        }
    }

    /** Returns the names of the indexes that the class path announces. */
    List<String> bundleNames() {
        if (soleJar != null) {
            return BundleFormat.lines(new String(read(BundleFormat.INDEX_LIST), StandardCharsets.UTF_8));
        }
        List<String> names = new ArrayList<>();
        try {
            for (URL list : Collections.list(loader.getResources(BundleFormat.INDEX_LIST))) {
                try (InputStream in = list.openStream()) {
                    names.addAll(BundleFormat.lines(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read " + BundleFormat.INDEX_LIST, failure);
        }
        return names;
    }

    /** Returns the absolute path of the JAR or folder that holds a resource, taking nested JARs as folders. */
    String locationOf(String name) {
        if (soleJar != null) {
            return soleJar.getName();
        }
        // A loader of nested JARs may give its resources as streams alone, or under a URL without a path.
        String found = String.valueOf(loader.getResource(name));
        String url = found.indexOf('/') < 0 ? "/nested.jar" : found;
        String path = URLDecoder.decode(url.substring(url.indexOf('/')).replace("+", "%2B"), StandardCharsets.UTF_8);
        String container = path.endsWith(name) ? path.substring(0, path.length() - name.length()) : path;
        return new File(container.replace("!/", "/").replace("/!", "/")).getAbsolutePath();
    }
}
