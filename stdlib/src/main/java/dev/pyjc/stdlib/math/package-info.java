/**
 * The modules {@code math}, {@code cmath} and {@code _random}. Elementary functions come from the JDK; those that it
 * lacks are written here.
 */
package dev.pyjc.stdlib.math;
