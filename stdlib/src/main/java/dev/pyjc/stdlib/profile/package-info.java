/**
 * The {@code _lsprof} module under {@code cProfile}. It counts and times every call of Python code exactly. Built-in
 * functions have no frames, so their time counts as their caller's.
 */
package dev.pyjc.stdlib.profile;
