package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.error.PyError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/** Decrypts private keys: PKCS#8 with PBES2 or a PKCS#12 scheme, and OpenSSL's traditional {@code DEK-Info} form. */
final class KeyCiphers {
    private static final String PBES2 = "1.2.840.113549.1.5.13";
    private static final String PBKDF2 = "1.2.840.113549.1.5.12";
    private static final Map<String, String> DIGESTS = Map.of(
            "1.2.840.113549.2.7",
            "HmacSHA1",
            "1.2.840.113549.2.8",
            "HmacSHA224",
            "1.2.840.113549.2.9",
            "HmacSHA256",
            "1.2.840.113549.2.10",
            "HmacSHA384",
            "1.2.840.113549.2.11",
            "HmacSHA512");
    private static final List<Scheme> SCHEMES = List.of(
            new Scheme("AES-128-CBC", "2.16.840.1.101.3.4.1.2", "AES", 16),
            new Scheme("AES-192-CBC", "2.16.840.1.101.3.4.1.22", "AES", 24),
            new Scheme("AES-256-CBC", "2.16.840.1.101.3.4.1.42", "AES", 32),
            new Scheme("DES-EDE3-CBC", "1.2.840.113549.3.7", "DESede", 24));
    private static final int SALT_SIZE = 8;

    private record Scheme(String name, String objectId, String algorithm, int keySize) {
        byte[] decrypt(byte[] key, byte[] vector, byte[] data) throws GeneralSecurityException {
            Cipher cipher = Cipher.getInstance(algorithm + "/CBC/PKCS5Padding");
            cipher.init(
                    Cipher.DECRYPT_MODE, new SecretKeySpec(key, 0, keySize, algorithm), new IvParameterSpec(vector));
            return cipher.doFinal(data);
        }
    }

    private KeyCiphers() {}

    private static Scheme scheme(String name) {
        return SCHEMES.stream()
                .filter(scheme -> scheme.name.equals(name) || scheme.objectId.equals(name))
                .findFirst()
                .orElseThrow(() -> unsupported(name));
    }

    private static PyError unsupported(String name) {
        return SslErrors.badPem("the key is encrypted with " + name + "; convert it with 'openssl pkcs8 -topk8'");
    }

    static byte[] decryptTraditional(String info, byte[] data, byte[] password) throws GeneralSecurityException {
        int comma = info.indexOf(',');
        Scheme scheme = scheme(info.substring(0, Math.max(comma, 0)));
        byte[] vector = HexFormat.of().parseHex(info.substring(comma + 1));
        MessageDigest digest = MessageDigest.getInstance("MD5");
        ByteArrayOutputStream key = new ByteArrayOutputStream();
        byte[] block = new byte[0];
        while (key.size() < scheme.keySize) {
            digest.update(block);
            digest.update(password);
            digest.update(vector, 0, SALT_SIZE);
            block = digest.digest();
            key.writeBytes(block);
        }
        return scheme.decrypt(key.toByteArray(), vector, data);
    }

    static byte[] decryptPkcs8(byte[] encoded, byte[] password) throws GeneralSecurityException, IOException {
        Der whole = Der.parse(encoded);
        if (!whole.child(0).child(0).objectId().equals(PBES2)) {
            EncryptedPrivateKeyInfo info = new EncryptedPrivateKeyInfo(encoded);
            PBEKeySpec secret = new PBEKeySpec(new String(password, StandardCharsets.UTF_8).toCharArray());
            return info.getKeySpec(
                            SecretKeyFactory.getInstance(info.getAlgName()).generateSecret(secret))
                    .getEncoded();
        }
        Der derivation = whole.child(0).child(1).child(0);
        Der encryption = whole.child(0).child(1).child(1);
        if (!derivation.child(0).objectId().equals(PBKDF2)) {
            throw unsupported(derivation.child(0).objectId());
        }
        Scheme scheme = scheme(encryption.child(0).objectId());
        return scheme.decrypt(
                derive(derivation.child(1), password, scheme.keySize),
                encryption.child(1).content(),
                whole.child(1).content());
    }

    /** PBKDF2. The JDK's own takes the password as characters, while here it is any bytes. */
    private static byte[] derive(Der parameters, byte[] password, int size) throws GeneralSecurityException {
        Der last = parameters.child(parameters.children().size() - 1);
        String digest = last.tag == Der.SEQUENCE ? DIGESTS.get(last.child(0).objectId()) : "HmacSHA1";
        if (digest == null) {
            throw unsupported(last.child(0).objectId());
        }
        Mac mac = Mac.getInstance(digest);
        mac.init(new SecretKeySpec(password.length == 0 ? new byte[1] : password, digest));
        int rounds = parameters.child(1).integer().intValue();
        ByteArrayOutputStream key = new ByteArrayOutputStream();
        for (int number = 1; key.size() < size; number++) {
            mac.update(parameters.child(0).content());
            byte[] link = mac.doFinal(
                    ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
            byte[] block = link.clone();
            for (int round = 1; round < rounds; round++) {
                link = mac.doFinal(link);
                for (int i = 0; i < block.length; i++) {
                    block[i] ^= link[i];
                }
            }
            key.writeBytes(block);
        }
        return key.toByteArray();
    }
}
