/**
 * The {@code _ssl} module on the JDK's {@link javax.net.ssl.SSLEngine}. The JDK speaks the protocol and validates
 * certification paths; this package reads OpenSSL's file formats and cipher lists, and reports failures in its words.
 */
package dev.pyjc.stdlib.ssl;
