package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECKey;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A private key and its chain of certificates, as {@code load_cert_chain} reads them. */
record Credential(PrivateKey key, List<X509Certificate> chain) {
    private static final int LONGEST_PASSWORD = 1024;
    private static final byte[] RSA_ID = HexFormat.of().parseHex("06092a864886f70d010101");
    private static final byte[] EC_ID = HexFormat.of().parseHex("06072a8648ce3d0201");
    private static final Map<String, String> ALGORITHMS = Map.of(
            "1.2.840.113549.1.1.1",
            "RSA",
            "1.2.840.113549.1.1.10",
            "RSASSA-PSS",
            "1.2.840.10045.2.1",
            "EC",
            "1.3.101.112",
            "EdDSA",
            "1.3.101.113",
            "EdDSA");

    static Credential load(Object certificateFile, Object keyFile, Object password) {
        if (password != Py.NONE && !Calls.isCallable(password)) {
            passwordBytes(password, "password should be a string or callable");
        }
        List<Pem> blocks = Pem.readArgument(certificateFile, "certfile");
        List<X509Certificate> chain = Pem.certificates(blocks);
        if (chain.isEmpty()) {
            throw SslErrors.badPem("certfile holds no certificate in PEM form");
        }
        Pem keyBlock = (keyFile == Py.NONE ? blocks : Pem.readArgument(keyFile, "keyfile"))
                .stream()
                        .filter(block -> block.label.endsWith("PRIVATE KEY"))
                        .findFirst()
                        .orElseThrow(
                                () -> SslErrors.badPem("found no private key in PEM form; name its file as keyfile"));
        PrivateKey key = decode(keyBlock, password);
        if (!belongTogether(key, chain.get(0).getPublicKey())) {
            throw SslErrors.of("X509", "KEY_VALUES_MISMATCH", "key values mismatch");
        }
        return new Credential(key, chain);
    }

    private static PrivateKey decode(Pem block, Object password) {
        String traditional = block.header("DEK-Info");
        boolean encrypted = traditional != null || block.label.startsWith("ENCRYPTED");
        try {
            byte[] content = block.content();
            if (encrypted) {
                content = traditional != null
                        ? KeyCiphers.decryptTraditional(traditional, content, ask(password))
                        : KeyCiphers.decryptPkcs8(content, ask(password));
            }
            byte[] pkcs8 = toPkcs8(block.label, content);
            String algorithm = ALGORITHMS.get(Der.parse(pkcs8).child(1).child(0).objectId());
            if (algorithm == null) {
                throw SslErrors.badPem("the key is not of the kind RSA, EC, Ed25519 or Ed448");
            }
            return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
        } catch (GeneralSecurityException | IOException | IllegalArgumentException failure) {
            throw SslErrors.badPem(
                    encrypted ? "the password of the private key is wrong" : "the private key is damaged");
        }
    }

    /** Wraps a key of PKCS#1 or SEC 1, since the JDK reads only PKCS#8. */
    private static byte[] toPkcs8(String label, byte[] content) {
        byte[] algorithm;
        if (label.startsWith("RSA")) {
            algorithm = Der.encode(Der.SEQUENCE, RSA_ID, Der.encode(Der.NULL));
        } else if (label.startsWith("EC ")) {
            algorithm =
                    Der.encode(Der.SEQUENCE, EC_ID, Der.parse(content).child(2).content());
        } else {
            return content;
        }
        return Der.encode(
                Der.SEQUENCE, Der.encode(Der.INTEGER, new byte[1]), algorithm, Der.encode(Der.OCTET_STRING, content));
    }

    private static byte[] ask(Object password) {
        if (password == Py.NONE) {
            throw SslErrors.badPem("the private key is encrypted; pass password=, which may be getpass.getpass");
        }
        return passwordBytes(
                Calls.isCallable(password) ? Calls.call(password) : password, "password callback must return a string");
    }

    private static byte[] passwordBytes(Object password, String complaint) {
        if (!(password instanceof PyStr || password instanceof PyBytes || password instanceof PyByteArray)) {
            throw Errors.typeError(complaint);
        }
        byte[] bytes = password instanceof PyStr text ? Utf8.encode(text) : Buffers.bytes(password);
        if (bytes.length > LONGEST_PASSWORD) {
            throw Errors.valueError("password cannot be longer than " + LONGEST_PASSWORD + " bytes");
        }
        return bytes;
    }

    private static boolean belongTogether(PrivateKey key, PublicKey certified) {
        if (key instanceof RSAKey own) {
            return certified instanceof RSAKey other && own.getModulus().equals(other.getModulus());
        }
        try {
            Signature signature = Signature.getInstance(key instanceof ECKey ? "SHA256withECDSA" : "EdDSA");
            signature.initSign(key);
            signature.update(EC_ID);
            byte[] proof = signature.sign();
            signature.initVerify(certified);
            signature.update(EC_ID);
            return signature.verify(proof);
        } catch (GeneralSecurityException otherKind) {
            return false;
        }
    }
}
