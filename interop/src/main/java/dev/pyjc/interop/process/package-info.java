/**
 * What a program that uses Java does as the owner of its process: it shares the console with Java code, reports the
 * errors of Java's threads, and ends when they do. A runtime inside a Java application does none of this.
 */
package dev.pyjc.interop.process;
