/**
 * The {@code pyexpat} module: a non-validating XML parser that is fed piece by piece. The JDK's parsers pull their
 * input and hide the DTD, so this one is written here, with the events, errors and positions of Expat.
 */
package dev.pyjc.stdlib.xml;
