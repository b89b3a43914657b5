/**
 * Makes and reads {@code pyjc.jar}, which holds the tool, the runtime and the compiled standard library. Its catalog
 * lists what each standard module imports and which entries it needs, so that a user's build only copies entries.
 */
package dev.pyjc.cli.distribution;
