/**
 * The {@code _socket} module on the JDK's channels: TCP, UDP, Unix streams and socket pairs. Channels never block, and
 * all waiting goes through {@link dev.pyjc.runtime.os.Poller}. A layer such as TLS builds on the public methods of
 * {@link dev.pyjc.stdlib.socket.PySocket}.
 */
package dev.pyjc.stdlib.socket;
