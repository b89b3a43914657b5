package dev.pyjc.stdlib.hash;

import dev.pyjc.runtime.error.Errors;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A JDK message digest. It is made on first use, as importing hashlib starts one of each and providers load slowly. */
final class JdkHash implements HashState {
    private final String name;
    private MessageDigest digest;

    JdkHash(String name, MessageDigest digest) {
        this.name = name;
        this.digest = digest;
    }

    private MessageDigest digest() {
        if (digest == null) {
            try {
                digest = MessageDigest.getInstance(name);
            } catch (NoSuchAlgorithmException e) {
                throw Errors.valueError("unsupported hash type " + name + ": this JDK has no provider for it");
            }
        }
        return digest;
    }

    @Override
    public void update(byte[] data, int offset, int length) {
        digest().update(data, offset, length);
    }

    @Override
    public byte[] finish(int length) {
        return digest().digest();
    }

    @Override
    public HashState copy() {
        try {
            return new JdkHash(name, (MessageDigest) digest().clone());
        } catch (CloneNotSupportedException e) {
            throw Errors.valueError("this JDK's provider of " + name + " cannot copy a digest");
        }
    }
}
