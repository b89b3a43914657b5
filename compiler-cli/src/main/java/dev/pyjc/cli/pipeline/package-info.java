/**
 * One build, from options to output files: find the modules, compile them, add what they need of the runtime, and lay
 * out the JARs. The command line and the Maven plugin both call {@link dev.pyjc.cli.pipeline.Pipeline#build}.
 */
package dev.pyjc.cli.pipeline;
