/**
 * The Maven plugin. Its one goal hands its parameters to the same pipeline that the command line uses, and passes the
 * messages to Maven's log.
 */
package dev.pyjc.maven;
