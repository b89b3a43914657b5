/** The {@code javax.script} engine. Each engine has a runtime of its own, which it uses through {@code dev.pyjc.api}. */
package dev.pyjc.interop.engine;
