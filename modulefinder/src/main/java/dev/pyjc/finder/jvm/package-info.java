/**
 * What Java offers a program: the packages and classes of the JDK and of the referenced JARs. Class files are only
 * read, so a build runs none of their code.
 */
package dev.pyjc.finder.jvm;
