/**
 * Source text and what surrounds every pass over it: decoding, options, the services of the host, and the error that
 * points at a place in the text.
 */
package dev.pyjc.parser.source;
