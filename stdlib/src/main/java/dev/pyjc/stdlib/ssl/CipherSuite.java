package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;
import java.util.Locale;

/** A cipher suite that the JDK has, with the number and the names that OpenSSL gives it. */
record CipherSuite(int id, String javaName, String exchange, String authentication, String cipher, String digest) {
    /** Strongest first. The suites of TLS 1.3 fix neither the key exchange nor the authentication. */
    private static final String TABLE = """
            1302 - - AES_256_GCM SHA384
            1303 - - CHACHA20_POLY1305 SHA256
            1301 - - AES_128_GCM SHA256
            C02C ECDHE ECDSA AES_256_GCM SHA384
            C030 ECDHE RSA AES_256_GCM SHA384
            009F DHE RSA AES_256_GCM SHA384
            CCA9 ECDHE ECDSA CHACHA20_POLY1305 SHA256
            CCA8 ECDHE RSA CHACHA20_POLY1305 SHA256
            CCAA DHE RSA CHACHA20_POLY1305 SHA256
            C02B ECDHE ECDSA AES_128_GCM SHA256
            C02F ECDHE RSA AES_128_GCM SHA256
            009E DHE RSA AES_128_GCM SHA256
            C024 ECDHE ECDSA AES_256_CBC SHA384
            C028 ECDHE RSA AES_256_CBC SHA384
            006B DHE RSA AES_256_CBC SHA256
            C023 ECDHE ECDSA AES_128_CBC SHA256
            C027 ECDHE RSA AES_128_CBC SHA256
            0067 DHE RSA AES_128_CBC SHA256
            C00A ECDHE ECDSA AES_256_CBC SHA
            C014 ECDHE RSA AES_256_CBC SHA
            0039 DHE RSA AES_256_CBC SHA
            C009 ECDHE ECDSA AES_128_CBC SHA
            C013 ECDHE RSA AES_128_CBC SHA
            0033 DHE RSA AES_128_CBC SHA
            009D RSA RSA AES_256_GCM SHA384
            009C RSA RSA AES_128_GCM SHA256
            003D RSA RSA AES_256_CBC SHA256
            003C RSA RSA AES_128_CBC SHA256
            0035 RSA RSA AES_256_CBC SHA
            002F RSA RSA AES_128_CBC SHA
            """;

    static final List<CipherSuite> ALL = supported();

    private static List<CipherSuite> supported() {
        List<String> names =
                List.of(Handshake.newJdkContext().getSupportedSSLParameters().getCipherSuites());
        return TABLE.lines()
                .map(CipherSuite::parse)
                .filter(suite -> names.contains(suite.javaName))
                .toList();
    }

    private static CipherSuite parse(String line) {
        String[] words = line.split(" ", -1);
        String keys =
                words[1].equals("-") ? "" : words[1].equals("RSA") ? "RSA_WITH_" : words[1] + "_" + words[2] + "_WITH_";
        return new CipherSuite(
                Integer.parseInt(words[0], 16),
                "TLS_" + keys + words[3] + "_" + words[4],
                words[1],
                words[2],
                words[3],
                words[4]);
    }

    static CipherSuite named(String javaName) {
        return ALL.stream()
                .filter(suite -> suite.javaName.equals(javaName))
                .findFirst()
                .orElseThrow();
    }

    boolean isForTls13() {
        return exchange.equals("-");
    }

    private boolean isChaCha() {
        return cipher.startsWith("CHACHA");
    }

    private boolean isAead() {
        return !cipher.endsWith("CBC");
    }

    long bits() {
        return cipher.contains("128") ? 128 : 256;
    }

    String name() {
        if (isForTls13()) {
            return javaName;
        }
        return (exchange.equals("RSA") ? "" : exchange + "-" + authentication + "-")
                + (isChaCha() ? "CHACHA20-POLY1305" : "AES" + bits() + (isAead() ? "-GCM-" : "-") + digest);
    }

    private String protocol() {
        return isForTls13()
                ? "TLSv1.3"
                : !digest.equals("SHA") ? "TLSv1.2" : exchange.equals("ECDHE") ? "TLSv1.0" : "SSLv3";
    }

    /** Whether a word of a cipher list, a name or an alias, takes in this suite. */
    boolean matches(String word) {
        return switch (word) {
            case "ALL", "DEFAULT", "HIGH" -> true;
            case "kRSA", "RSA" -> exchange.equals("RSA");
            case "aRSA" -> authentication.equals("RSA");
            case "aECDSA", "ECDSA" -> authentication.equals("ECDSA");
            case "kEECDH", "kECDHE", "ECDH", "ECDHE", "EECDH" -> exchange.equals("ECDHE");
            case "kEDH", "kDHE", "DH", "DHE", "EDH" -> exchange.equals("DHE");
            case "AES" -> !isChaCha();
            case "AES128", "AES256" -> !isChaCha() && word.equals("AES" + bits());
            case "AESGCM" -> cipher.endsWith("GCM");
            case "CHACHA20" -> isChaCha();
            case "CBC" -> !isAead();
            case "SHA1" -> digest.equals("SHA");
            case "SHA", "SHA256", "SHA384" -> !isAead() && digest.equals(word);
            case "TLSv1" -> protocol().equals("TLSv1.0");
            default -> word.equals(name()) || word.equals(javaName) || word.equals(protocol());
        };
    }

    /** The result of {@code cipher()}. */
    PyTuple toTuple() {
        return PyTuple.of(PyStr.of(name()), PyStr.of(protocol()), bits());
    }

    /** An item of {@code get_ciphers()}. */
    PyDict toDict() {
        String keys = isForTls13() ? "any" : exchange;
        String signer = isForTls13() ? "any" : authentication;
        String mac = digest.equals("SHA") ? "SHA1" : digest;
        String encryption = (isChaCha() ? "CHACHA20/POLY1305" : isAead() ? "AESGCM" : "AES") + "(" + bits() + ")";
        PyDict dict = new PyDict();
        dict.putString("id", 0x03000000L + id);
        dict.putString("name", PyStr.of(name()));
        dict.putString("protocol", PyStr.of(protocol()));
        dict.putString(
                "description",
                PyStr.of(String.format(
                        Locale.ROOT,
                        "%-30s %-7s Kx=%-8s Au=%-5s Enc=%-22s Mac=%-4s",
                        name(),
                        protocol(),
                        keys.replace("DHE", "DH"),
                        signer,
                        encryption,
                        isAead() ? "AEAD" : mac)));
        dict.putString("strength_bits", bits());
        dict.putString("alg_bits", bits());
        dict.putString("aead", isAead());
        dict.putString("symmetric", lowerCase(cipher.replace('_', '-')));
        dict.putString("digest", isAead() ? Py.NONE : lowerCase(mac));
        dict.putString("kea", lowerCase("kx-" + keys));
        dict.putString("auth", lowerCase("auth-" + signer));
        return dict;
    }

    private static PyStr lowerCase(String text) {
        return PyStr.of(text.toLowerCase(Locale.ROOT));
    }
}
