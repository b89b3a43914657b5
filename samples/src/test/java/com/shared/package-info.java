/** A Java package that has the name of a Python package in the interop tests. */
package com.shared;
