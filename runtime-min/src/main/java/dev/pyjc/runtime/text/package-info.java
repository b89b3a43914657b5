/**
 * {@code str}: its storage by code point, and its methods with one file per kind. The {@code %} formatter and the
 * arithmetic of positions also serve {@code bytes}.
 */
package dev.pyjc.runtime.text;
