package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import java.security.cert.X509Certificate;
import java.util.stream.Stream;
import javax.net.ssl.SSLEngine;

/** The members of a connection that tell what its handshake agreed on. */
final class ConnectionFacts {
    private ConnectionFacts() {}

    /** Returns the peer's certificate as bytes or as a dict, which is empty unless it was verified; or None. */
    @Method("der=False, /")
    static Object getpeercert(PySslSocket self, boolean der) {
        if (self.channel.established() == null) {
            throw Errors.valueError("handshake not done yet");
        } else if (self.handshake.peerChain.isEmpty()) {
            return Py.NONE;
        }
        X509Certificate certificate = self.handshake.peerChain.get(0);
        if (der) {
            return PyBytes.of(CertificateFields.encoded(certificate));
        }
        return self.handshake.verifyMode == ContextSettings.CERT_NONE
                ? new PyDict()
                : CertificateFields.of(certificate).toDict();
    }

    /** Returns the certificates that the peer sent, or None. */
    @Method
    static Object get_unverified_chain(PySslSocket self) {
        return listOrNull(self.handshake.peerChain.stream().map(PyCertificate::new));
    }

    /** Returns the chain from the peer's certificate to a trusted one, or None. */
    @Method
    static Object get_verified_chain(PySslSocket self) {
        return listOrNull(self.handshake.verifiedChain.stream().map(PyCertificate::new));
    }

    private static Object listOrNull(Stream<?> items) {
        Object[] array = items.toArray();
        return array.length == 0 ? null : PyList.wrap(array);
    }

    /** Returns the name, the protocol and the strength of the cipher suite, or None. */
    @Method
    static Object cipher(PySslSocket self) {
        SSLEngine engine = self.channel.established();
        return engine == null
                ? null
                : CipherSuite.named(engine.getSession().getCipherSuite()).toTuple();
    }

    /** On a server, returns the suites that the client has too. */
    @Method
    static Object shared_ciphers(PySslSocket self) {
        ClientHello hello = self.channel.hello();
        return hello == null
                ? null
                : listOrNull(self.handshake.suites().stream()
                        .filter(suite -> hello.suites().contains(suite.id()))
                        .map(CipherSuite::toTuple));
    }

    /** Returns the version of the protocol, or None. */
    @Method
    static String version(PySslSocket self) {
        SSLEngine engine = self.channel.established();
        return engine == null ? null : engine.getSession().getProtocol();
    }

    /** Returns the application protocol that was agreed on, or None. */
    @Method
    static String selected_alpn_protocol(PySslSocket self) {
        SSLEngine engine = self.channel.established();
        String protocol = engine == null ? null : engine.getApplicationProtocol();
        return protocol == null || protocol.isEmpty() ? null : protocol;
    }

    /** Returns None, as the JDK never compresses. */
    @Method
    static Object compression(PySslSocket self) {
        return Py.NONE;
    }

    /** Returns None before the handshake, and raises ValueError after it: the JDK keeps the binding to itself. */
    @Method("cb_type='tls-unique'")
    static Object get_channel_binding(PySslSocket self, String kind) {
        if (!kind.equals("tls-unique") || self.channel.established() != null) {
            throw Errors.valueError("'" + kind + "' channel binding type not implemented");
        }
        return Py.NONE;
    }

    @Method
    static void verify_client_post_handshake(PySslSocket self) {
        throw Errors.notImplementedError(
                "the JDK has no post-handshake authentication; set verify_mode before the handshake");
    }

    @Getter
    static Object context(PySslSocket self) {
        return self.handshake.context;
    }

    @Setter
    static void context(PySslSocket self, Object value) {
        if (!(value instanceof PySslContext context)) {
            throw Errors.typeError("The value must be a SSLContext");
        }
        self.handshake.context = context;
    }

    @Getter
    static boolean server_side(PySslSocket self) {
        return self.handshake.isServer;
    }

    @Getter
    static String server_hostname(PySslSocket self) {
        return self.handshake.host;
    }

    @Getter
    static Object session(PySslSocket self) {
        return self.handshake.session;
    }

    @Setter
    static void session(PySslSocket self, Object value) {
        if (!(value instanceof PySslSession session)) {
            throw Errors.typeError("Value is not a SSLSession.");
        } else if (session.context != self.handshake.context) {
            throw Errors.valueError("Session refers to a different SSLContext.");
        } else if (self.handshake.isServer) {
            throw Errors.valueError("Cannot set session for server-side SSLSocket.");
        } else if (self.channel.established() != null) {
            throw Errors.valueError("Cannot set session after handshake.");
        }
        self.handshake.session = session;
    }

    @Getter
    static boolean session_reused(PySslSocket self) {
        return self.channel.established() != null && self.handshake.resumed;
    }
}
