package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.posix.OsConstants;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;

/** TLS on the JDK's provider. Import ssl instead, which adds what is written in Python. */
@NativeModule("_ssl")
@Members({ObjectIds.class})
final class SslModule {
    private static final String CONSTANTS = "CERT_NONE=0 CERT_OPTIONAL=1 CERT_REQUIRED=2 ENCODING_PEM=1 ENCODING_DER=2"
            + " SSL_ERROR_SSL=1 SSL_ERROR_WANT_READ=2 SSL_ERROR_WANT_WRITE=3 SSL_ERROR_WANT_X509_LOOKUP=4"
            + " SSL_ERROR_SYSCALL=5 SSL_ERROR_ZERO_RETURN=6 SSL_ERROR_WANT_CONNECT=7 SSL_ERROR_EOF=8"
            + " SSL_ERROR_INVALID_ERROR_CODE=10 HOSTFLAG_NO_PARTIAL_WILDCARDS=4 HOSTFLAG_NEVER_CHECK_SUBJECT=0x20"
            + " VERIFY_DEFAULT=0 VERIFY_CRL_CHECK_LEAF=4 VERIFY_CRL_CHECK_CHAIN=12 VERIFY_X509_STRICT=0x20"
            + " VERIFY_ALLOW_PROXY_CERTS=0x40 VERIFY_X509_TRUSTED_FIRST=0x8000 VERIFY_X509_PARTIAL_CHAIN=0x80000"
            + " PROTOCOL_SSLv23=2 PROTOCOL_TLS=2 PROTOCOL_TLSv1=3 PROTOCOL_TLSv1_1=4 PROTOCOL_TLSv1_2=5"
            + " PROTOCOL_TLS_CLIENT=16 PROTOCOL_TLS_SERVER=17 PROTO_MINIMUM_SUPPORTED=-2 PROTO_MAXIMUM_SUPPORTED=-1"
            + " PROTO_SSLv3=0x300 PROTO_TLSv1=0x301 PROTO_TLSv1_1=0x302 PROTO_TLSv1_2=0x303 PROTO_TLSv1_3=0x304"
            + " OP_ALL=0x80000050 OP_NO_SSLv2=0 OP_NO_SSLv3=0x2000000 OP_NO_TLSv1=0x4000000 OP_NO_TLSv1_1=0x10000000"
            + " OP_NO_TLSv1_2=0x8000000 OP_NO_TLSv1_3=0x20000000 OP_CIPHER_SERVER_PREFERENCE=0x400000"
            + " OP_SINGLE_DH_USE=0 OP_SINGLE_ECDH_USE=0 OP_NO_TICKET=0x4000 OP_LEGACY_SERVER_CONNECT=4"
            + " OP_NO_COMPRESSION=0x20000 OP_ENABLE_MIDDLEBOX_COMPAT=0x100000 OPENSSL_VERSION_NUMBER=0x30000000";
    private static final String ALERTS = "CLOSE_NOTIFY=0 UNEXPECTED_MESSAGE=10 BAD_RECORD_MAC=20 RECORD_OVERFLOW=22"
            + " DECOMPRESSION_FAILURE=30 HANDSHAKE_FAILURE=40 BAD_CERTIFICATE=42 UNSUPPORTED_CERTIFICATE=43"
            + " CERTIFICATE_REVOKED=44 CERTIFICATE_EXPIRED=45 CERTIFICATE_UNKNOWN=46 ILLEGAL_PARAMETER=47 UNKNOWN_CA=48"
            + " ACCESS_DENIED=49 DECODE_ERROR=50 DECRYPT_ERROR=51 PROTOCOL_VERSION=70 INSUFFICIENT_SECURITY=71"
            + " INTERNAL_ERROR=80 USER_CANCELLED=90 NO_RENEGOTIATION=100 UNSUPPORTED_EXTENSION=110"
            + " CERTIFICATE_UNOBTAINABLE=111 UNRECOGNIZED_NAME=112 BAD_CERTIFICATE_STATUS_RESPONSE=113"
            + " BAD_CERTIFICATE_HASH_VALUE=114 UNKNOWN_PSK_IDENTITY=115";

    private SecureRandom random;

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(module, CONSTANTS);
        OsConstants.addAll(module, ("ALERT_DESCRIPTION_" + ALERTS).replace(" ", " ALERT_DESCRIPTION_"));
        for (PyType type : List.of(
                PySslContext.TYPE,
                PySslSocket.TYPE,
                PyMemoryBio.TYPE,
                PySslSession.TYPE,
                PyCertificate.TYPE,
                SslErrors.ERROR,
                SslErrors.VERIFICATION,
                SslErrors.ZERO_RETURN,
                SslErrors.WANT_READ,
                SslErrors.WANT_WRITE,
                SslErrors.SYSCALL,
                SslErrors.EOF)) {
            module.add(type.name(), type);
        }
        for (String feature : List.of("SNI", "ECDH", "ALPN", "TLSv1_2", "TLSv1_3")) {
            module.add("HAS_" + feature, true);
        }
        for (String feature : List.of("NPN", "SSLv2", "SSLv3", "TLSv1", "TLSv1_1", "PSK", "PHA", "TLS_UNIQUE")) {
            module.add("HAS_" + feature, false);
        }
        // Libraries test these to learn which interface they have, and urllib3 warns unless the text begins so.
        PyTuple level = PyTuple.of(3L, 0L, 0L, 0L, 0L);
        module.add("OPENSSL_VERSION_INFO", level);
        module.add("_OPENSSL_API_VERSION", level);
        module.add(
                "OPENSSL_VERSION",
                PyStr.of("OpenSSL 3.0.0 interface on JSSE, Java " + System.getProperty("java.version")));
        module.add("_DEFAULT_CIPHERS", PyStr.of(CipherList.DEFAULT_TEXT));
    }

    private synchronized SecureRandom random() {
        if (random == null) {
            random = new SecureRandom();
        }
        return random;
    }

    /** Returns random bytes that are fit for cryptography. */
    @Export(name = "RAND_bytes")
    byte[] randomBytes(int count) {
        if (count < 0) {
            throw Errors.valueError("num must be positive");
        }
        byte[] bytes = new byte[count];
        random().nextBytes(bytes);
        return bytes;
    }

    /** Mixes a string or bytes into the state behind RAND_bytes(). */
    @Export(name = "RAND_add")
    void addSeed(Object seed, double entropy) {
        // A generator that has not given anything yet might take this seed in place of the system's.
        randomBytes(1);
        random().setSeed(seed instanceof PyStr text ? Utf8.encode(text) : Buffers.bytes(seed));
    }

    /** Returns True, as the JDK's generator seeds itself. */
    @Export(name = "RAND_status")
    static boolean isSeeded() {
        return true;
    }

    /** Returns the variable and the default for the file of trusted certificates, and the same for the folder. */
    @Export
    static Object get_default_verify_paths() {
        return PyTuple.of(
                PyStr.of(TrustStore.FILE_VARIABLE),
                PyStr.of(TrustStore.SYSTEM_FILE),
                PyStr.of(TrustStore.FOLDER_VARIABLE),
                PyStr.of(TrustStore.SYSTEM_FOLDER));
    }

    /** Returns the fields of the first certificate in a PEM file. */
    @Export
    static Object _test_decode_cert(Object path) {
        try {
            Pem block = Pem.readArgument(path, "path").stream()
                    .filter(Pem::isCertificate)
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
            return new CertificateFields(block.content()).toDict();
        } catch (IllegalArgumentException malformed) {
            throw SslErrors.plain("Error decoding PEM-encoded file");
        }
    }

    /** Returns the certificates of a store of Windows. The JDK opens only ROOT and MY, so the others are empty. */
    @Export("store_name")
    static Object enum_certificates(String name) {
        PyList found = new PyList();
        if (!name.equals("ROOT") && !name.equals("MY")) {
            return found;
        }
        try {
            KeyStore store = KeyStore.getInstance("Windows-" + name);
            store.load(null, null);
            for (String alias : Collections.list(store.aliases())) {
                found.append(
                        PyTuple.of(PyBytes.of(store.getCertificate(alias).getEncoded()), PyStr.of("x509_asn"), true));
            }
            return found;
        } catch (GeneralSecurityException | IOException failure) {
            throw OsErrors.withMessage(
                    Errno.EACCES, "Windows' certificate stores need the Java module jdk.crypto.mscapi");
        }
    }

    /** Raises NotImplementedError. */
    @Export("store_name")
    static Object enum_crls(String name) {
        throw Errors.notImplementedError("the JDK cannot list Windows' revocation lists; load them from a PEM file");
    }
}
