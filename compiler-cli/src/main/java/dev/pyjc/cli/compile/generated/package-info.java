/**
 * Foresees the source text that {@code namedtuple} and {@code dataclass} will hand to {@code eval} and {@code exec}, so
 * that it can be compiled with the module. The runtime looks the result up by its exact text, so a wrong guess costs
 * only the time that compiling at run time takes.
 */
package dev.pyjc.cli.compile.generated;
