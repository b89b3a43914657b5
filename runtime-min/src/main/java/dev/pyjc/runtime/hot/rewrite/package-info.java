/**
 * Specialises a generated method on its profile. The method is copied instruction by instruction, and each call of an
 * intrinsic becomes guarded short ways for what its site has met, followed by the call itself. So a specialised method
 * is right whatever happens later, and is never abandoned midway. Each class named {@code ...Sites} knows one family.
 */
package dev.pyjc.runtime.hot.rewrite;
