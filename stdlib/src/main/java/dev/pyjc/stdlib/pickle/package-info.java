/**
 * The {@code _pickle} module, for protocols 0 to 5. It emits the same opcodes, batches and frames as CPython's, so that
 * pickles travel in both directions.
 */
package dev.pyjc.stdlib.pickle;
