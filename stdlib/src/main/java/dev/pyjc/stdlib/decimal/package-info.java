/**
 * The {@code _decimal} module: the General Decimal Arithmetic specification. A coefficient below 10**18 is a long, and
 * any other a BigInteger. Each operation runs in a {@code Calculation}, which rounds its result and gathers its signals.
 */
package dev.pyjc.stdlib.decimal;
