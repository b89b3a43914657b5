/** A small Java library that the interop tests put into a JAR and use from Python. */
package com.acme;
