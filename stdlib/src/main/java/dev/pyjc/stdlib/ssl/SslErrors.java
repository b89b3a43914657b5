package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PyOsError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A failure in the TLS layer. */
final class SslErrors {
    static final PyType ERROR = PyType.builtin("ssl.SSLError", SslErrors.class)
            .base(Exc.OSError)
            .subclassable()
            .weakReferable();
    static final PyType VERIFICATION = Exc.define("ssl.SSLCertVerificationError", ERROR, Exc.ValueError);
    static final PyType ZERO_RETURN = Exc.define("ssl.SSLZeroReturnError", ERROR);
    static final PyType WANT_READ = Exc.define("ssl.SSLWantReadError", ERROR);
    static final PyType WANT_WRITE = Exc.define("ssl.SSLWantWriteError", ERROR);
    static final PyType SYSCALL = Exc.define("ssl.SSLSyscallError", ERROR);
    static final PyType EOF = Exc.define("ssl.SSLEOFError", ERROR);

    private static final Pattern ALERT = Pattern.compile("Received fatal alert: (\\w+)");
    private static final String OLD_ALERTS =
            "unexpected_message|bad_record_mac|decompression_failure|handshake_failure|no_certificate"
                    + "|bad_certificate|unsupported_certificate|certificate_(revoked|expired|unknown)|illegal_parameter";
    /** Parts of the JDK's messages, each followed by OpenSSL's reason for the same failure. */
    private static final List<String> REASONS = List.of(
            "no cipher suites in common",
            "NO_SHARED_CIPHER",
            "No available authentication scheme",
            "NO_SHARED_CIPHER",
            "certificate chain",
            "PEER_DID_NOT_RETURN_A_CERTIFICATE",
            "No appropriate protocol",
            "NO_PROTOCOLS_AVAILABLE",
            "protocol",
            "UNSUPPORTED_PROTOCOL",
            "Tag mismatch",
            "DECRYPTION_FAILED_OR_BAD_RECORD_MAC");

    private SslErrors() {}

    @Method
    static Object __str__(PyOsError self) {
        return self.strerror instanceof PyStr ? self.strerror : Convert.str(self.args);
    }

    private static PyError create(PyType type, long number, String library, String reason, String message) {
        String heading = library == null ? "" : "[" + library + (reason == null ? "" : ": " + reason) + "] ";
        PyBaseException error = Errors.instantiate(type, number, PyStr.of(heading + message));
        Attributes.set(error, "reason", Coerce.result(reason));
        Attributes.set(error, "library", Coerce.result(library));
        return Errors.raise(error);
    }

    static PyError of(String library, String reason, String message) {
        return create(ERROR, 1, library, reason, message);
    }

    /** A failure of the protocol, whose text is its reason in plain words. */
    static PyError of(String reason) {
        return of("SSL", reason, reason.toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    static PyError plain(String message) {
        return create(ERROR, 0, null, null, message);
    }

    static PyError badPem(String detail) {
        return of("SSL", null, "PEM lib: " + detail);
    }

    static PyError wouldBlock(boolean reading) {
        return create(
                reading ? WANT_READ : WANT_WRITE,
                reading ? 2 : 3,
                null,
                null,
                "The operation did not complete (" + (reading ? "read)" : "write)"));
    }

    static PyError closed() {
        return create(ZERO_RETURN, 6, null, null, "TLS/SSL connection has been closed (EOF)");
    }

    static PyError unexpectedEnd() {
        return create(EOF, 8, "SSL", "UNEXPECTED_EOF_WHILE_READING", "EOF occurred in violation of protocol");
    }

    /** Translates what the JDK's engine has thrown. */
    static PyError fromEngine(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PyError error) {
                return error;
            } else if (cause instanceof Untrusted refusal) {
                PyError error = create(
                        VERIFICATION,
                        1,
                        "SSL",
                        "CERTIFICATE_VERIFY_FAILED",
                        "certificate verify failed: " + refusal.getMessage());
                Attributes.set(error.value, "verify_message", Coerce.result(refusal.getMessage()));
                Attributes.set(error.value, "verify_code", (long) refusal.code);
                return error;
            }
        }
        String message = String.valueOf(failure.getMessage());
        Matcher alert = ALERT.matcher(message);
        if (alert.find()) {
            String name = alert.group(1);
            String prefix = name.matches(OLD_ALERTS)
                    ? "SSLV3_ALERT_"
                    : name.equals("certificate_required")
                            ? "TLSV13_ALERT_"
                            : name.equals("unrecognized_name") ? "TLSV1_" : "TLSV1_ALERT_";
            return of(prefix + name.toUpperCase(Locale.ROOT));
        }
        for (int i = 0; i < REASONS.size(); i += 2) {
            if (message.contains(REASONS.get(i))) {
                return of(REASONS.get(i + 1));
            }
        }
        return of("SSL", null, message);
    }
}
