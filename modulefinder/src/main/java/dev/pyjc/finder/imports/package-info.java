/**
 * Reads the imports out of one module's syntax tree, without running it. Each is graded by how surely it runs and on
 * which operating systems, which later decides whether a missing module is worth a warning.
 */
package dev.pyjc.finder.imports;
