/** Mix-in classes that make Java's collections, iterators and other standard interfaces behave like their Python counterparts. */
package dev.pyjc.interop.protocols;
