/**
 * The {@code _elementtree} module: the elements, the tree builder and the parser that replace the Python ones in
 * {@code xml.etree.ElementTree}. The parser drives {@code pyexpat}, so no Python code runs for a plain document.
 */
package dev.pyjc.stdlib.etree;
