package com.shared;

/** Found only in Java. */
public enum Side {
    JAVA
}
