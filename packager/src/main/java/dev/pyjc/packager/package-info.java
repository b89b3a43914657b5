/**
 * Writes JARs, launchers and runtime images. It knows nothing of Python: it is given named items, and makes output that
 * is the same for the same items and that appears whole or not at all.
 */
package dev.pyjc.packager;
