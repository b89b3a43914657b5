/**
 * The Unicode 16 character properties that {@code str} and regular expressions need. The tables are generated when the
 * project is built, so results do not depend on the JDK, and are read only when a character beyond ASCII is asked about.
 */
package dev.pyjc.runtime.unicode;
