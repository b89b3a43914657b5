/**
 * The Python face of the object model: the methods of {@code object}, {@code type} and {@code module}, the making of
 * classes, {@code super}, and the descriptors {@code property}, {@code classmethod} and {@code staticmethod}.
 */
package dev.pyjc.runtime.type;
