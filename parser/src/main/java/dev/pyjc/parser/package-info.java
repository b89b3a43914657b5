/**
 * The front end: from bytes to a checked syntax tree with its scopes. {@link dev.pyjc.parser.Parser} makes the tree and
 * {@link dev.pyjc.parser.Program} checks it. Nothing here knows of run-time values.
 */
package dev.pyjc.parser;
