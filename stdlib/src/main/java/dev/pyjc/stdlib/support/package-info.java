/** Small helpers that several native modules share. Nothing here is a Python module itself. */
package dev.pyjc.stdlib.support;
