package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.socket.IpAddresses;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of a certificate, read from its encoding because the JDK reorders, rewrites or rejects some of them. */
final class CertificateFields {
    static final int DNS_NAME = 0x82;
    static final int IP_ADDRESS = 0x87;

    private static final int EMAIL = 0x81;
    private static final int DIRECTORY_NAME = 0xA4;
    private static final int URI = 0x86;
    private static final int REGISTERED_ID = 0x88;
    private static final int EXTENSIONS = Der.CONTEXT + 3;
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    private final Der signed;
    /** The index of the serial number, which a version may precede. */
    private final int first;

    CertificateFields(byte[] encoded) {
        signed = Der.parse(encoded).child(0);
        first = signed.child(0).tag == Der.CONTEXT ? 1 : 0;
    }

    static CertificateFields of(X509Certificate certificate) {
        return new CertificateFields(encoded(certificate));
    }

    static byte[] encoded(X509Certificate certificate) {
        try {
            return certificate.getEncoded();
        } catch (CertificateEncodingException failure) {
            throw SslErrors.of("X509", "BAD_ENCODING", failure.getMessage());
        }
    }

    /** The items of an extension that is a sequence; none if it is absent. */
    private List<Der> extension(String objectId) {
        Der last = signed.child(signed.children().size() - 1);
        for (Der extension : last.tag == EXTENSIONS ? last.child(0).children() : List.<Der>of()) {
            if (extension.child(0).objectId().equals(objectId)) {
                return Der.parse(
                                extension.child(extension.children().size() - 1).content())
                        .children();
            }
        }
        return List.of();
    }

    List<Der> alternativeNames() {
        return extension("2.5.29.17");
    }

    List<String> commonNames() {
        return signed.child(first + 4).children().stream()
                .flatMap(part -> part.children().stream())
                .filter(attribute -> attribute.child(0).objectId().equals(ObjectIds.COMMON_NAME))
                .map(attribute -> attribute.child(1).text())
                .toList();
    }

    /** The result of {@code getpeercert()}. */
    PyDict toDict() {
        PyDict dict = new PyDict();
        dict.putString("subject", name(signed.child(first + 4)));
        dict.putString("issuer", name(signed.child(first + 2)));
        dict.putString(
                "version", first == 0 ? 1L : signed.child(0).child(0).integer().longValue() + 1);
        BigInteger serial = signed.child(first).integer();
        String digits = serial.abs().toString(16).toUpperCase(Locale.ROOT);
        dict.putString(
                "serialNumber", PyStr.of((serial.signum() < 0 ? "-" : "") + "0".repeat(digits.length() % 2) + digits));
        dict.putString("notBefore", time(signed.child(first + 3).child(0)));
        dict.putString("notAfter", time(signed.child(first + 3).child(1)));
        putAny(dict, "subjectAltName", alternativeNames().stream().map(CertificateFields::generalName));
        putAny(dict, "OCSP", addresses(access("1.3.6.1.5.5.7.48.1")));
        putAny(dict, "caIssuers", addresses(access("1.3.6.1.5.5.7.48.2")));
        putAny(
                dict,
                "crlDistributionPoints",
                addresses(extension("2.5.29.31").stream()
                        .flatMap(CertificateFields::firstTagged)
                        .flatMap(CertificateFields::firstTagged)
                        .flatMap(names -> names.children().stream())));
        return dict;
    }

    private static Stream<Der> firstTagged(Der value) {
        return value.children().stream().filter(child -> child.tag == Der.CONTEXT);
    }

    private Stream<Der> access(String method) {
        return extension("1.3.6.1.5.5.7.1.1").stream()
                .filter(entry -> entry.child(0).objectId().equals(method))
                .map(entry -> entry.child(1));
    }

    private static Stream<PyStr> addresses(Stream<Der> names) {
        return names.filter(name -> name.tag == URI).map(name -> PyStr.of(name.text()));
    }

    private static void putAny(PyDict dict, String key, Stream<?> values) {
        Object[] items = values.toArray();
        if (items.length > 0) {
            dict.putString(key, PyTuple.of(items));
        }
    }

    private static PyTuple name(Der name) {
        return PyTuple.of(name.children().stream()
                .map(part -> PyTuple.of(part.children().stream()
                        .map(attribute -> pair(
                                ObjectIds.longName(attribute.child(0).objectId()),
                                attribute.child(1).text()))
                        .toArray()))
                .toArray());
    }

    private static PyTuple pair(String kind, String value) {
        return PyTuple.of(PyStr.of(kind), PyStr.of(value));
    }

    private static PyTuple generalName(Der name) {
        return switch (name.tag) {
            case EMAIL -> pair("email", name.text());
            case DNS_NAME -> pair("DNS", name.text());
            case URI -> pair("URI", name.text());
            case DIRECTORY_NAME -> PyTuple.of(PyStr.of("DirName"), name(name.child(0)));
            case IP_ADDRESS -> pair("IP Address", address(name.content()));
            case REGISTERED_ID -> pair("Registered ID", ObjectIds.longName(name.objectId()));
            default ->
                pair(
                        name.tag == Der.CONTEXT ? "othername" : name.tag == EXTENSIONS ? "X400Name" : "EdiPartyName",
                        "<unsupported>");
        };
    }

    private static String address(byte[] bytes) {
        if (bytes.length != 16) {
            return bytes.length == 4 ? IpAddresses.format(bytes) : "<invalid>";
        }
        StringJoiner groups = new StringJoiner(":");
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            groups.add(Integer.toHexString(rest.getChar()));
        }
        return groups.toString().toUpperCase(Locale.ROOT);
    }

    private static PyStr time(Der time) {
        String text = time.text();
        Matcher parts = Pattern.compile("(\\d{4})(0[1-9]|1[0-2])(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d).*")
                .matcher(time.tag != Der.UTC_TIME ? text : (text.compareTo("50") < 0 ? "20" : "19") + text);
        if (!parts.matches()) {
            return PyStr.of("Bad time value");
        }
        int month = Integer.parseInt(parts.group(2));
        return PyStr.of(String.format(
                Locale.ROOT,
                "%s %2d %s:%s:%s %s GMT",
                MONTHS.substring(3 * month - 3, 3 * month),
                Integer.parseInt(parts.group(3)),
                parts.group(4),
                parts.group(5),
                parts.group(6),
                parts.group(1)));
    }
}
