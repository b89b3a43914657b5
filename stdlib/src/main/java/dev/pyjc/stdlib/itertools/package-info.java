/** The {@code itertools} module. Each iterator type is a small class, and related ones share a file. */
package dev.pyjc.stdlib.itertools;
