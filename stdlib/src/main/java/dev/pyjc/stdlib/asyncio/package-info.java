/**
 * The {@code _asyncio} module: futures, tasks, and the record of which loop and task a thread is running. The event
 * loops themselves are the library's own, in Python.
 */
package dev.pyjc.stdlib.asyncio;
