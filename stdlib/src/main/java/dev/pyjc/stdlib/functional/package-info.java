/**
 * The modules {@code _functools} and {@code _operator}. Their callables are used as sort keys and in inner loops, so
 * they answer the fixed-arity calls directly.
 */
package dev.pyjc.stdlib.functional;
