/**
 * The syntax tree, which follows Python 3.14's {@code ast} module except that the async and starred variants of a
 * statement, and the four comprehensions, share one node each. Nodes are immutable records; key maps by their identity,
 * as equal nodes may stand in different scopes.
 */
package dev.pyjc.parser.ast;
