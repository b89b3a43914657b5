/**
 * How values cross between a Java application and the Python that it hosts. Containers are copied and checked at once,
 * so a result is complete when the call returns, and stays usable after its runtime has closed.
 */
package dev.pyjc.interop.crossing;
