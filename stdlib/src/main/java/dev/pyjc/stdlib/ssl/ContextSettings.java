package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.system.Warnings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.net.ssl.SSLParameters;

/** The members of a context that choose versions, ciphers and how peers are verified. */
final class ContextSettings {
    static final int CERT_NONE = 0;
    static final int CERT_OPTIONAL = 1;
    static final int CERT_REQUIRED = 2;
    static final int NO_PARTIAL_WILDCARDS = 4;
    static final int NEVER_CHECK_SUBJECT = 0x20;
    static final int NO_TICKET = 0x4000;
    static final int SERVER_PREFERENCE = 0x400000;
    static final long DEFAULT_OPTIONS = 0x82520050L;
    static final int OLDEST = -2;
    static final int NEWEST = -1;
    static final int TLS_1_2 = 0x303;

    private static final int SSL_3 = 0x300;
    private static final int TLS_1_3 = 0x304;
    private static final long ANY_VERSION_OFF = 0x3E000000;
    // From SSL 3 on: the names, the options that turn a version off, and the protocols that allow only it.
    private static final String[] VERSIONS = {"SSLv3", "TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"};
    private static final long[] VERSION_OFF = {0x2000000, 0x4000000, 0x10000000, 0x8000000, 0x20000000};
    private static final int[] VERSION_ONLY = {1, 3, 4, 5, -1};

    private ContextSettings() {}

    private static boolean negotiates(PySslContext context) {
        return context.protocol == PySslContext.ANY_VERSION || context.protocol >= PySslContext.CLIENT;
    }

    /** The JDK's names of the versions that a context allows. */
    static String[] protocols(PySslContext context) {
        List<String> allowed = new ArrayList<>();
        for (int i = VERSIONS.length - 1; i >= 0; i--) {
            boolean inRange = SSL_3 + i >= context.minimumVersion
                    && (context.maximumVersion == NEWEST || SSL_3 + i <= context.maximumVersion);
            if ((context.options & VERSION_OFF[i]) == 0
                    && (negotiates(context) ? inRange : context.protocol == VERSION_ONLY[i])) {
                allowed.add(VERSIONS[i]);
            }
        }
        return allowed.toArray(String[]::new);
    }

    private static int version(PySslContext context, Object value) {
        int version = Convert.toInt(value);
        if (!negotiates(context)) {
            throw Errors.valueError(
                    "The context's protocol doesn't support modification of highest and lowest version.");
        } else if (version >= SSL_3 && version < TLS_1_2) {
            Warnings.warn(
                    Exc.DeprecationWarning,
                    "ssl.TLSVersion." + VERSIONS[version - SSL_3].replace('.', '_') + " is deprecated",
                    2);
        } else if (version != OLDEST && version != NEWEST && version != TLS_1_2 && version != TLS_1_3) {
            throw Errors.valueError("Unsupported TLS/SSL version 0x" + Integer.toHexString(version));
        }
        return version;
    }

    @Getter
    static int protocol(PySslContext self) {
        return self.protocol;
    }

    @Getter
    static int minimum_version(PySslContext self) {
        return self.minimumVersion;
    }

    @Setter
    static void minimum_version(PySslContext self, Object value) {
        int version = version(self, value);
        self.minimumVersion = version == NEWEST ? TLS_1_3 : version;
    }

    @Getter
    static int maximum_version(PySslContext self) {
        return self.maximumVersion;
    }

    @Setter
    static void maximum_version(PySslContext self, Object value) {
        int version = version(self, value);
        self.maximumVersion = version == OLDEST ? SSL_3 + 1 : version;
    }

    @Getter
    static long options(PySslContext self) {
        return self.options;
    }

    @Setter
    static void options(PySslContext self, Object value) {
        long options = Convert.toLong(value);
        if (options < 0) {
            throw Errors.valueError("Cannot convert negative int");
        } else if ((options & ~self.options & ANY_VERSION_OFF) != 0) {
            Warnings.warn(Exc.DeprecationWarning, "ssl.OP_NO_SSL*/ssl.OP_NO_TLS* options are deprecated", 2);
        }
        self.options = options;
    }

    @Getter
    static int verify_mode(PySslContext self) {
        return self.verifyMode;
    }

    @Setter
    static void verify_mode(PySslContext self, Object value) {
        int mode = Convert.toInt(value);
        if (mode == CERT_NONE && self.checksHost) {
            throw Errors.valueError("Cannot set verify_mode to CERT_NONE when check_hostname is enabled.");
        } else if (mode < CERT_NONE || mode > CERT_REQUIRED) {
            throw Errors.valueError("invalid value for verify_mode");
        }
        self.verifyMode = mode;
    }

    @Getter
    static boolean check_hostname(PySslContext self) {
        return self.checksHost;
    }

    @Setter
    static void check_hostname(PySslContext self, Object value) {
        boolean checks = Convert.truth(value);
        if (checks && self.verifyMode == CERT_NONE) {
            self.verifyMode = CERT_REQUIRED;
        }
        self.checksHost = checks;
    }

    @Getter
    static long verify_flags(PySslContext self) {
        return self.verifyFlags;
    }

    @Setter
    static void verify_flags(PySslContext self, Object value) {
        self.verifyFlags = Convert.toLong(value);
    }

    @Getter
    static long _host_flags(PySslContext self) {
        return self.hostFlags;
    }

    @Setter
    static void _host_flags(PySslContext self, Object value) {
        self.hostFlags = Convert.toLong(value);
    }

    /** The most session tickets that a server sends. The JDK sends no more than one. */
    @Getter
    static long num_tickets(PySslContext self) {
        return self.tickets;
    }

    @Setter
    static void num_tickets(PySslContext self, Object value) {
        long tickets = Convert.toLong(value);
        if (tickets < 0) {
            throw Errors.valueError("value must be non-negative");
        } else if (self.protocol != PySslContext.SERVER) {
            throw Errors.valueError("SSLContext is not a server context.");
        }
        self.tickets = tickets;
    }

    /** None, which says that the TLS library cannot authenticate after the handshake. */
    @Getter
    static Object post_handshake_auth(PySslContext self) {
        return Py.NONE;
    }

    @Getter
    static int security_level(PySslContext self) {
        return self.ciphers.securityLevel();
    }

    @Getter
    static Object sni_callback(PySslContext self) {
        return self.serverNameCallback;
    }

    @Setter
    static void sni_callback(PySslContext self, Object value) {
        if (self.protocol == PySslContext.CLIENT) {
            throw Errors.valueError("sni_callback cannot be set on TLS_CLIENT context");
        }
        self.serverNameCallback = callableOrNull(value);
    }

    /** A function that sees the messages of a handshake, as far as they are not encrypted. */
    @Getter
    static Object _msg_callback(PySslContext self) {
        return self.messageCallback;
    }

    @Setter
    static void _msg_callback(PySslContext self, Object value) {
        self.messageCallback = callableOrNull(value);
    }

    private static Object callableOrNull(Object value) {
        if (value != Py.NONE && !Calls.isCallable(value)) {
            throw Errors.typeError("not a callable object");
        }
        return Py.nullIfNone(value);
    }

    /** Chooses the suites for versions up to TLS 1.2, by a cipher list in OpenSSL's syntax. */
    @Method
    static void set_ciphers(PySslContext self, String list) {
        self.ciphers = CipherList.parse(list, self.ciphers.securityLevel());
    }

    /** Returns a description of each suite that is on. */
    @Method
    static Object get_ciphers(PySslContext self) {
        return PyList.wrap(
                self.ciphers.suites().stream().map(CipherSuite::toDict).toArray());
    }

    /** Allows only one curve for the key exchange. */
    @Method
    static void set_ecdh_curve(PySslContext self, Object name) {
        String curve = PathArgument.of(name).text().toLowerCase(Locale.ROOT).replace("prime256v1", "secp256r1");
        if (!List.of("secp256r1", "secp384r1", "secp521r1", "x25519", "x448").contains(curve)) {
            throw Errors.valueError("unknown elliptic curve name " + Convert.repr(name));
        }
        Handshake.limitToCurve(new SSLParameters(), curve);
        self.curve = curve;
    }

    @Method
    static void _set_alpn_protocols(PySslContext self, Buffer names) {
        List<String> protocols = new ArrayList<>();
        for (int start = 0; start < names.length; start += 1 + names.at(start)) {
            int length = Math.min(names.at(start), names.length - start - 1);
            protocols.add(new String(names.array, names.offset + start + 1, length, StandardCharsets.ISO_8859_1));
        }
        self.applicationProtocols = List.copyOf(protocols);
    }

    @Method("callback")
    static void set_psk_client_callback(PySslContext self, Object callback) {
        throw Errors.notImplementedError("the JDK has no TLS with pre-shared keys; use certificates");
    }

    @Method("callback, identity_hint=None")
    static void set_psk_server_callback(PySslContext self, Object callback, Object hint) {
        set_psk_client_callback(self, callback);
    }
}
