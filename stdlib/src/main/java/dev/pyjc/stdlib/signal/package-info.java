/**
 * The modules {@code _signal} and {@code faulthandler}. Signals have Linux's numbers on every system, and timers are
 * Java threads that deliver SIGALRM inside the process.
 */
package dev.pyjc.stdlib.signal;
