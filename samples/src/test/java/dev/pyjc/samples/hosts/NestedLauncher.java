package dev.pyjc.samples.hosts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Runs a class from the JARs that lie inside the launcher's own JAR, as the loaders of fat JARs do. */
public final class NestedLauncher extends ClassLoader {
    private final Map<String, Map<String, byte[]>> jars = new LinkedHashMap<>();

    private NestedLauncher(List<String> names) throws IOException {
        super(getPlatformClassLoader());
        for (String name : names) {
            Map<String, byte[]> entries = new HashMap<>();
            try (ZipInputStream jar = new ZipInputStream(getSystemResourceAsStream(name))) {
                for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                    entries.put(entry.getName(), jar.readAllBytes());
                }
            }
            jars.put(name, entries);
        }
    }

    /** Takes the main class, and then the names of the JARs. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        NestedLauncher loader = new NestedLauncher(List.of(args).subList(1, args.length));
        loader.loadClass(args[0]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        for (Map<String, byte[]> entries : jars.values()) {
            byte[] bytes = entries.get(name.replace('.', '/') + ".class");
            if (bytes != null) {
                return defineClass(name, bytes, 0, bytes.length);
            }
        }
        throw new ClassNotFoundException(name);
    }

    @Override
    protected URL findResource(String name) {
        Enumeration<URL> all = findResources(name);
        return all.hasMoreElements() ? all.nextElement() : null;
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        List<URL> found = new ArrayList<>();
        jars.forEach((jar, entries) -> {
            if (entries.containsKey(name)) {
                found.add(urlOf("nested:/app.jar/!" + jar + "!/" + name, entries.get(name)));
            }
        });
        return Collections.enumeration(found);
    }

    @SuppressWarnings("deprecation") // Java 17 lacks its successor.
    private static URL urlOf(String text, byte[] content) {
        try {
            return new URL(null, text, new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(URL url) {
                    return new URLConnection(url) {
                        @Override
                        public void connect() {
                            connected = true;
                        }

                        @Override
                        public InputStream getInputStream() {
                            return new ByteArrayInputStream(content);
                        }
                    };
                }
            });
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }
}
