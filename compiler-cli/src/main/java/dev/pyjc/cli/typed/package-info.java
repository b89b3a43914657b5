/**
 * Makes the typed Java classes of a library from the syntax trees of its modules, without running them. One model of
 * each class is written both as a class file and as source with Javadoc.
 */
package dev.pyjc.cli.typed;
