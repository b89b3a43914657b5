/** Java classes as Python classes, and Java objects, arrays and exceptions as their instances. Each interpreter builds its own classes by reflection, on first use. */
package dev.pyjc.interop.types;
