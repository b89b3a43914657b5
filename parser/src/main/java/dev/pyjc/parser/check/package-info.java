/**
 * The rules of the language that neither the grammar nor name resolution expresses, such as where {@code break} may
 * stand. Checking them here means that the code generator meets only valid trees.
 */
package dev.pyjc.parser.check;
