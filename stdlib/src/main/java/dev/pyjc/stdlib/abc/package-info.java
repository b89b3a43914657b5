/** The {@code _abc} module: registration and cached instance checks for abstract base classes. */
package dev.pyjc.stdlib.abc;
