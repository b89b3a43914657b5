/**
 * The {@code select} module. Each of its three interfaces waits through {@link dev.pyjc.runtime.os.Poller}, so all work
 * on sockets, pipes and the streams of children alike, on every system.
 */
package dev.pyjc.stdlib.select;
