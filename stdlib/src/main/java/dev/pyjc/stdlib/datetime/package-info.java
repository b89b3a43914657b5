/**
 * The {@code _datetime} module. The calendar comes from {@code java.time}, and local time from the {@code time} module,
 * so that both follow {@code TZ} alike.
 */
package dev.pyjc.stdlib.datetime;
