package com.shared;

/** Hidden by a Python class of the same name. */
public enum Twin {
    JAVA
}
