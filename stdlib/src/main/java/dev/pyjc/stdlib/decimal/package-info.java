/**
 * The {@code _decimal} module: the General Decimal Arithmetic specification. A coefficient below 10**18 is a long, one
 * of up to some hundred digits is held in base 10**9, and any other is a BigInteger. Each operation runs in a
 * {@code Calculation}, which rounds its result and gathers its signals.
 */
package dev.pyjc.stdlib.decimal;
