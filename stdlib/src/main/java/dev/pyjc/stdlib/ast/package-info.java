/**
 * The {@code _ast} module, and the conversion between its objects and the parser's tree. One table describes every kind
 * of node, and drives the classes and both directions of the conversion.
 */
package dev.pyjc.stdlib.ast;
