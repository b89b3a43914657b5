/**
 * Safe points and blocking waits. Work that must run on a Python thread, such as a signal handler, is posted to it and
 * runs when that thread next polls; every wait here wakes up for such work.
 */
package dev.pyjc.runtime.thread;
