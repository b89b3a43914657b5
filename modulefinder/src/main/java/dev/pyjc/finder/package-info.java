/**
 * Works out which modules and data files a program needs, and why, without running any of it. {@link
 * dev.pyjc.finder.ModuleFinder} follows imports over a search path and the standard library, and gives a {@link
 * dev.pyjc.finder.ModuleGraph}.
 */
package dev.pyjc.finder;
