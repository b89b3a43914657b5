package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.stdlib.socket.PySocket;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLContext;

/** The keys, the trust and the settings that connections are made with. */
@Members({ContextSettings.class, ContextFiles.class})
final class PySslContext extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_ssl._SSLContext", PySslContext.class).subclassable();
    static final int ANY_VERSION = 2;
    static final int CLIENT = 16;
    static final int SERVER = 17;

    private static final Map<Integer, String> DEPRECATED =
            Map.of(ANY_VERSION, "TLS", 3, "TLSv1", 4, "TLSv1_1", 5, "TLSv1_2");
    private static final String STATISTICS =
            "number connect connect_good connect_renegotiate accept accept_good accept_renegotiate hits misses timeouts cache_full";
    /** The JDK issues no tickets for sessions that would last longer than a week. */
    private static final int TOO_LONG_FOR_TICKETS = 8 * 24 * 3600;

    final int protocol;
    final TrustStore trust = new TrustStore();
    /** By the algorithm of the key. */
    final Map<String, Credential> credentials = new ConcurrentHashMap<>();

    volatile int verifyMode;
    volatile boolean checksHost;
    volatile long verifyFlags = ChainVerifier.TRUSTED_FIRST;
    volatile long hostFlags = ContextSettings.NO_PARTIAL_WILDCARDS;
    volatile long options = ContextSettings.DEFAULT_OPTIONS;
    volatile int minimumVersion = ContextSettings.TLS_1_2;
    volatile int maximumVersion = ContextSettings.NEWEST;
    volatile long tickets = 2;
    volatile CipherList ciphers = CipherList.parse(CipherList.DEFAULT_TEXT, 0);
    volatile List<String> applicationProtocols = List.of();
    volatile String curve;
    volatile Object serverNameCallback;
    volatile Object messageCallback;

    private final Map<String, Long> counts = new ConcurrentHashMap<>();
    private SSLContext serverContext;

    private PySslContext(PyType type, int protocol) {
        super(type);
        this.protocol = protocol;
        checksHost = protocol == CLIENT;
        verifyMode = checksHost ? ContextSettings.CERT_REQUIRED : ContextSettings.CERT_NONE;
    }

    @Constructor("protocol, /")
    static Object create(PyType cls, int protocol) {
        if (DEPRECATED.containsKey(protocol)) {
            Warnings.warn(Exc.DeprecationWarning, "ssl.PROTOCOL_" + DEPRECATED.get(protocol) + " is deprecated", 2);
        } else if (protocol != CLIENT && protocol != SERVER) {
            throw Errors.valueError("invalid or unsupported protocol version " + protocol);
        }
        return new PySslContext(cls, protocol);
    }

    /** The JDK's context for the server side, which holds the sessions that clients may resume. */
    synchronized SSLContext serverContext() {
        if (serverContext == null) {
            serverContext = Handshake.newJdkContext();
        }
        if (tickets == 0 || (options & ContextSettings.NO_TICKET) != 0) {
            serverContext.getServerSessionContext().setSessionTimeout(TOO_LONG_FOR_TICKETS);
        }
        return serverContext;
    }

    void count(String statistic) {
        counts.merge(statistic, 1L, Long::sum);
    }

    /** Returns the numbers of handshakes and of resumed sessions. */
    @Method
    synchronized Object session_stats() {
        if (serverContext != null) {
            counts.put("number", (long)
                    Collections.list(serverContext.getServerSessionContext().getIds())
                            .size());
        }
        PyDict statistics = new PyDict();
        for (String name : STATISTICS.split(" ", -1)) {
            statistics.putString(name, counts.getOrDefault(name, 0L));
        }
        return statistics;
    }

    @Method("sock, server_side, server_hostname=None, *, owner=None, session=None")
    Object _wrap_socket(Object sock, boolean serverSide, String host, Object owner, Object session) {
        PySocket socket = (PySocket) Coerce.instance(sock, PySocket.TYPE, "_wrap_socket() argument 'sock'");
        return connect(new Wire(socket, null, null), serverSide, host, owner, session);
    }

    @Method("incoming, outgoing, server_side, server_hostname=None, *, owner=None, session=None")
    Object _wrap_bio(Object incoming, Object outgoing, boolean serverSide, String host, Object owner, Object session) {
        Wire wire = new Wire(
                null,
                (PyMemoryBio) Coerce.instance(incoming, PyMemoryBio.TYPE, "_wrap_bio() argument 'incoming'"),
                (PyMemoryBio) Coerce.instance(outgoing, PyMemoryBio.TYPE, "_wrap_bio() argument 'outgoing'"));
        return connect(wire, serverSide, host, owner, session);
    }

    private Object connect(Wire wire, boolean isServer, String host, Object owner, Object session) {
        if (host != null && host.indexOf('\0') >= 0) {
            throw Errors.typeError("argument must be encoded string without null bytes, not str");
        } else if (protocol == (isServer ? CLIENT : SERVER)) {
            throw SslErrors.plain(
                    isServer
                            ? "Cannot create a server socket with a PROTOCOL_TLS_CLIENT context"
                            : "Cannot create a client socket with a PROTOCOL_TLS_SERVER context");
        } else if (host != null && (host.isEmpty() || host.startsWith("."))) {
            throw Errors.valueError("server_hostname cannot be an empty string or start with a leading dot.");
        }
        PySslSocket connection = new PySslSocket(this, wire, isServer, host);
        connection.owner = Py.nullIfNone(owner);
        if (session != Py.NONE) {
            ConnectionFacts.session(connection, session);
        }
        return connection;
    }
}
