/**
 * Small native modules that show the interpreter's own state and facts to Python: warnings, exit functions, error
 * numbers, the locale, the configuration and the built-in types.
 */
package dev.pyjc.stdlib.system;
