/** A Java package whose name starts with that of a standard module, and holds a Python keyword. */
package io.acme.lambda;
