package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.error.Errors;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManager;

/** The choices and findings of one connection's handshake: its engine's settings, its keys, and the peer's chain. */
final class Handshake {
    /** The JDK's managers belong to a context, so they find the connection through the thread that runs its tasks. */
    private static final ThreadLocal<Handshake> RUNNING = new ThreadLocal<>();

    final boolean isServer;
    /** The name of the server, on a client; may be null. */
    final String host;

    final int verifyMode;
    /** The context that supplies keys, trust and ALPN. A server name callback may replace it. */
    volatile PySslContext context;

    SSLContext jdkContext;
    /** The session to resume, and after the handshake the one in force. */
    PySslSession session;

    List<X509Certificate> peerChain = List.of();
    List<X509Certificate> verifiedChain = List.of();
    boolean resumed = true;
    long ticketLifetime = -1;

    private final String[] protocols;
    private final CipherList ciphers;
    private final boolean checksHost;
    private final boolean triesCommonName;
    private final long verifyFlags;
    private final boolean prefersOwnOrder;
    private final String curve;

    Handshake(PySslContext context, boolean isServer, String host) {
        this.context = context;
        this.isServer = isServer;
        this.host = host;
        verifyMode = context.verifyMode;
        protocols = ContextSettings.protocols(context);
        ciphers = context.ciphers;
        checksHost = context.checksHost && host != null;
        triesCommonName = (context.hostFlags & ContextSettings.NEVER_CHECK_SUBJECT) == 0;
        verifyFlags = context.verifyFlags;
        prefersOwnOrder = (context.options & ContextSettings.SERVER_PREFERENCE) != 0;
        curve = context.curve;
    }

    static SSLContext newJdkContext() {
        try {
            SSLContext created = SSLContext.getInstance("TLS");
            created.init(new KeyManager[] {new KeyChooser()}, new TrustManager[] {new PeerChecker()}, null);
            return created;
        } catch (GeneralSecurityException failure) {
            throw SslErrors.plain("this Java runtime has no TLS: " + failure.getMessage());
        }
    }

    /** A client gets a JDK context of its own, since the JDK would otherwise resume sessions without being asked. */
    SSLEngine newEngine() {
        jdkContext = isServer ? context.serverContext() : session != null ? session.jdkContext : newJdkContext();
        SSLEngine engine =
                isServer ? jdkContext.createSSLEngine() : jdkContext.createSSLEngine(host == null ? "peer" : host, 0);
        engine.setUseClientMode(!isServer);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setProtocols(Arrays.stream(protocols)
                .filter(List.of(parameters.getProtocols())::contains)
                .toArray(String[]::new));
        parameters.setCipherSuites(
                ciphers.suites().stream().map(CipherSuite::javaName).toArray(String[]::new));
        parameters.setUseCipherSuitesOrder(prefersOwnOrder);
        List<String> applications = context.applicationProtocols;
        if (isServer) {
            parameters.setWantClientAuth(verifyMode == ContextSettings.CERT_OPTIONAL);
            if (verifyMode == ContextSettings.CERT_REQUIRED) {
                parameters.setNeedClientAuth(true);
            }
            engine.setHandshakeApplicationProtocolSelector((unused, offered) ->
                    applications.stream().filter(offered::contains).findFirst().orElse(""));
        } else {
            parameters.setServerNames(serverNames());
            parameters.setApplicationProtocols(applications.toArray(String[]::new));
        }
        if (curve != null) {
            limitToCurve(parameters, curve);
        }
        engine.setSSLParameters(parameters);
        return engine;
    }

    static void limitToCurve(SSLParameters parameters, String name) {
        try {
            SSLParameters.class.getMethod("setNamedGroups", String[].class).invoke(parameters, (Object)
                    new String[] {name});
        } catch (ReflectiveOperationException tooOld) {
            throw Errors.notImplementedError(
                    "set_ecdh_curve() needs Java 20 or later; leave it out, or run Java with -Djdk.tls.namedGroups="
                            + name);
        }
    }

    private List<SNIServerName> serverNames() {
        if (host == null || HostNames.address(host) != null) {
            return List.of();
        }
        // SNIHostName would refuse names that work, such as those with an underscore.
        return List.of(new SNIServerName(0, host.replaceFirst("\\.$", "").getBytes(StandardCharsets.US_ASCII)) {});
    }

    List<CipherSuite> suites() {
        return ciphers.suites();
    }

    void runTasks(SSLEngine engine) {
        RUNNING.set(this);
        try {
            for (Runnable task = engine.getDelegatedTask(); task != null; task = engine.getDelegatedTask()) {
                task.run();
            }
        } finally {
            RUNNING.remove();
        }
    }

    static Handshake running() {
        return Objects.requireNonNull(
                RUNNING.get(), "the TLS provider asked for certificates outside a delegated task");
    }

    void checkPeer(List<X509Certificate> chain) throws Untrusted {
        peerChain = chain;
        if (verifyMode != ContextSettings.CERT_NONE) {
            List<X509Certificate> verified = new ChainVerifier(context.trust, verifyFlags, ciphers.securityLevel())
                    .verify(chain, isServer ? ObjectIds.CLIENT_AUTH : ObjectIds.SERVER_AUTH, checksHost ? host : null);
            if (checksHost) {
                HostNames.check(chain.get(0), host, triesCommonName);
            }
            verifiedChain = verified;
        }
    }

    /** Checks the peer of a resumed session afresh, as the session may have been made under other settings. */
    void finish(SSLSession established) throws Untrusted {
        if (resumed) {
            try {
                checkPeer(Arrays.stream(established.getPeerCertificates())
                        .map(X509Certificate.class::cast)
                        .toList());
            } catch (SSLPeerUnverifiedException anonymous) {
                Untrusted.unless(
                        isServer && verifyMode != ContextSettings.CERT_REQUIRED,
                        1,
                        "the resumed session has no certificate");
            }
        }
        session = resumed && session != null
                ? session.copy()
                : new PySslSession(context, jdkContext, established, ticketLifetime);
        context.count(isServer ? "accept_good" : "connect_good");
        if (resumed) {
            context.count("hits");
        }
    }
}
