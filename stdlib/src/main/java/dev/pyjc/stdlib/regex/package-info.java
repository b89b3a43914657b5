/**
 * The {@code _sre} module. The code that {@code re._compiler} emits is translated into a graph of nodes, each of which
 * knows the characters that can start a match from it. A backtracking matcher with a stack on the heap walks the graph.
 */
package dev.pyjc.stdlib.regex;
