/**
 * The container types of {@code _collections}, and the list algorithms of {@code _heapq} and {@code _bisect}. They
 * follow CPython in the order of their comparisons, which programs can observe.
 */
package dev.pyjc.stdlib.collections;
