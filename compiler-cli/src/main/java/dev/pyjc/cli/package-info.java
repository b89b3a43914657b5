/**
 * The {@code pyjc} command. It reads flags in the style of IronPython's {@code pyc} or in long form and hands them to
 * the pipeline, or, as {@code pyjc run}, starts the runtime directly.
 */
package dev.pyjc.cli;
