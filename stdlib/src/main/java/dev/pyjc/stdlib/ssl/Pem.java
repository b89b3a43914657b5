package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.PathArgument;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** One block of a PEM file. */
final class Pem {
    private static final Pattern BLOCK =
            Pattern.compile("^-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern HEADER = Pattern.compile("^([\\w-]+): *(.*)$", Pattern.MULTILINE);

    final String label;
    private final String body;

    private Pem(String label, String body) {
        this.label = label;
        this.body = body;
    }

    /** The blocks of a text. Whatever stands between them is ignored. */
    static List<Pem> parse(String text) {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Pem(block.group(1), block.group(2)))
                .toList();
    }

    static List<Pem> read(String name) throws IOException {
        return parse(new String(FileSpace.current().readAll(name), StandardCharsets.ISO_8859_1));
    }

    /** The blocks of the file that a Python argument names. */
    static List<Pem> readArgument(Object path, String parameter) {
        try {
            return read(fileName(path, parameter));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    static String fileName(Object path, String parameter) {
        try {
            return PathArgument.of(path).text();
        } catch (PyError error) {
            throw error.matches(Exc.TypeError)
                    ? Errors.typeError(parameter + " should be a valid filesystem path")
                    : error;
        }
    }

    /** The value of a header such as {@code DEK-Info}, or null. */
    String header(String name) {
        return HEADER.matcher(body)
                .results()
                .filter(header -> header.group(1).equals(name))
                .map(header -> header.group(2).strip())
                .findFirst()
                .orElse(null);
    }

    byte[] content() {
        return Base64.getDecoder().decode(HEADER.matcher(body).replaceAll("").replaceAll("\\s", ""));
    }

    boolean isCertificate() {
        return label.equals("CERTIFICATE") || label.equals("X509 CERTIFICATE");
    }

    /** The certificates among some blocks. */
    static List<X509Certificate> certificates(List<Pem> blocks) {
        List<X509Certificate> certificates = new ArrayList<>();
        try {
            for (Pem block : blocks) {
                if (block.isCertificate()) {
                    certificates.add(certificate(block.content()));
                }
            }
        } catch (CertificateException | IllegalArgumentException malformed) {
            throw SslErrors.badPem("a certificate is damaged");
        }
        return certificates;
    }

    static X509Certificate certificate(byte[] encoded) throws CertificateException {
        return (X509Certificate)
                CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(encoded));
    }
}
