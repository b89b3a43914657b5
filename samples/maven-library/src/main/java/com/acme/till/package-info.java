/** Java code that uses {@code pricing.py} as it would use any library. */
package com.acme.till;
