/**
 * The data side of {@code _ctypes}: C scalars, arrays, structures, unions and pointers. Their memory is Java arrays in
 * an emulated address space, so a stray pointer raises an error. Native libraries cannot be loaded.
 */
package dev.pyjc.stdlib.ctypes;
