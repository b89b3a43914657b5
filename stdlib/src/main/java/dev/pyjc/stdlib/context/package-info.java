/**
 * The module {@code _contextvars}. A context holds an immutable trie of values, so that copying one, which asyncio
 * does for every task and callback, takes constant time.
 */
package dev.pyjc.stdlib.context;
