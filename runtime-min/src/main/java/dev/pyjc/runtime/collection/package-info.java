/**
 * The built-in containers, with their iterators and views, and sorting. A class named {@code Py...} holds a container's
 * data and the operations that must be atomic; a class named {@code ...Methods} builds the Python methods on those.
 */
package dev.pyjc.runtime.collection;
