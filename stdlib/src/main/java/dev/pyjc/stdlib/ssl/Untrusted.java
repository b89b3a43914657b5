package dev.pyjc.stdlib.ssl;

import java.security.cert.CertificateException;

/** Why a peer's certificate was refused, with OpenSSL's {@code X509_V_ERR_*} number and text. */
final class Untrusted extends CertificateException {
    private static final long serialVersionUID = 1L;

    final int code;

    Untrusted(int code, String message) {
        super(message);
        this.code = code;
    }

    static void unless(boolean condition, int code, String message) throws Untrusted {
        if (!condition) {
            throw new Untrusted(code, message);
        }
    }
}
