/**
 * The build-time annotation processor that writes a binding for each class that declares Python built-ins. A mistake
 * in a declaration is a compile error, and nothing is looked up by reflection at run time.
 */
package dev.pyjc.processor;
