/** Python classes that extend Java classes or implement interfaces. Each gets a generated Java class, whose instances, the peers, forward overridden methods to Python. */
package dev.pyjc.interop.subclass;
