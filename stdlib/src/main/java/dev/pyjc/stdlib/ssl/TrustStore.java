package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.os.Environment;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import javax.security.auth.x500.X500Principal;

/** The certificates and revocation lists that a context trusts. Folders are searched by OpenSSL's hashed names. */
final class TrustStore {
    static final String FILE_VARIABLE = "SSL_CERT_FILE";
    static final String FOLDER_VARIABLE = "SSL_CERT_DIR";
    static final String SYSTEM_FILE = "/etc/ssl/cert.pem";
    static final String SYSTEM_FOLDER = "/etc/ssl/certs";

    private final Set<X509Certificate> certificates = new LinkedHashSet<>();
    private final Set<X509CRL> revocationLists = new LinkedHashSet<>();
    private final Set<String> folders = new LinkedHashSet<>();
    /** Whether the JDK's store and the system's file are to be read, at the first search. */
    private boolean defaultsAreDue;

    synchronized List<X509Certificate> certificates() {
        if (defaultsAreDue) {
            defaultsAreDue = false;
            addIfUsable(SYSTEM_FILE);
            certificates.addAll(ofJdk());
        }
        return List.copyOf(certificates);
    }

    synchronized List<X509CRL> revocationLists() {
        return List.copyOf(revocationLists);
    }

    /** Adds what the blocks hold, and tells whether that was anything. */
    synchronized boolean add(List<Pem> blocks) {
        List<X509Certificate> found = Pem.certificates(blocks);
        List<Pem> lists =
                blocks.stream().filter(block -> block.label.equals("X509 CRL")).toList();
        try {
            for (Pem list : lists) {
                revocationLists.add((X509CRL)
                        CertificateFactory.getInstance("X.509").generateCRL(new ByteArrayInputStream(list.content())));
            }
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            throw SslErrors.badPem("a revocation list is damaged");
        }
        certificates.addAll(found);
        return !found.isEmpty() || !lists.isEmpty();
    }

    /** Adds certificates that follow one another in binary form. */
    synchronized void addEncoded(byte[] data) {
        int position = 0;
        try {
            do {
                Der next = new Der(data, position, data.length);
                certificates.add(Pem.certificate(next.encoded()));
                position = next.end;
            } while (position < data.length);
        } catch (CertificateException | IllegalArgumentException malformed) {
            throw SslErrors.plain(
                    position == 0
                            ? "not enough data: cadata does not contain a certificate"
                            : "cadata has other bytes after its certificates");
        }
    }

    synchronized void addFolder(String folder) {
        folders.add(folder);
    }

    /** Trusts what the environment names, and otherwise what the system and the JDK trust. */
    synchronized void addDefaults() {
        String file = Environment.current().get(FILE_VARIABLE);
        String path = Environment.current().get(FOLDER_VARIABLE);
        if (file == null) {
            defaultsAreDue = true;
        } else {
            addIfUsable(file);
        }
        Collections.addAll(folders, (path == null ? SYSTEM_FOLDER : path).split(File.pathSeparator, -1));
    }

    /** As in OpenSSL, a default location that is missing or damaged adds no trust and is no error. */
    private boolean addIfUsable(String file) {
        try {
            return add(Pem.read(file));
        } catch (IOException missing) {
            return false;
        } catch (PyError error) {
            if (!error.matches(SslErrors.ERROR)) {
                throw error;
            }
            return false;
        }
    }

    private static List<X509Certificate> ofJdk() {
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init((KeyStore) null);
            return List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers());
        } catch (GeneralSecurityException failure) {
            throw SslErrors.plain(
                    "cannot read the JDK's trust store (" + failure.getMessage() + "); set " + FILE_VARIABLE);
        }
    }

    /** The trusted certificates that have a subject. */
    synchronized List<X509Certificate> withSubject(X500Principal subject) {
        for (String folder : folders) {
            for (String kind : List.of(".", ".r")) {
                int number = 0;
                while (!folder.isEmpty() && addIfUsable(folder + "/" + hash(subject) + kind + number)) {
                    number++;
                }
            }
        }
        return certificates().stream()
                .filter(certificate -> certificate.getSubjectX500Principal().equals(subject))
                .toList();
    }

    /** What {@code openssl x509 -hash} prints: a digest of the name in lower case and with single spaces. */
    private static String hash(X500Principal name) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException absent) {
            throw SslErrors.plain("capath needs SHA-1, which this Java runtime lacks; use cafile");
        }
        for (Der part : Der.parse(name.getEncoded()).children()) {
            digest.update(Der.encode(
                    Der.SET,
                    part.children().stream()
                            .map(TrustStore::canonical)
                            .sorted(Arrays::compareUnsigned)
                            .toArray(byte[][]::new)));
        }
        return HexFormat.of()
                .toHexDigits(ByteBuffer.wrap(digest.digest())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt());
    }

    private static byte[] canonical(Der attribute) {
        byte[] text = attribute.child(1).text().trim().replaceAll("\\s+", " ").getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] < 0 ? text[i] : (byte) Character.toLowerCase(text[i]);
        }
        return Der.encode(Der.SEQUENCE, attribute.child(0).encoded(), Der.encode(Der.UTF8_STRING, text));
    }
}
