package com.acme;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Each overload answers with its parameter types. */
public final class Overloaded {
    private Overloaded() {}

    public static String any(boolean first) {
        return "boolean";
    }

    public static String any(byte first) {
        return "byte";
    }

    public static String any(char first) {
        return "char";
    }

    public static String any(short first) {
        return "short";
    }

    public static String any(int first) {
        return "int";
    }

    public static String any(long first) {
        return "long";
    }

    public static String any(float first) {
        return "float";
    }

    public static String any(double first) {
        return "double";
    }

    public static String any(BigInteger first) {
        return "BigInteger";
    }

    public static String any(String first) {
        return "String";
    }

    public static String any(Object first) {
        return "Object";
    }

    public static String narrow(byte first) {
        return "byte";
    }

    public static String narrow(short first) {
        return "short";
    }

    public static String count(int first) {
        return "int";
    }

    public static String count(int first, int second) {
        return "int, int";
    }

    public static String count(int... first) {
        return "int...";
    }

    public static String tie(int first, long second) {
        return "int, long";
    }

    public static String tie(long first, int second) {
        return "long, int";
    }

    public static String call(Supplier<?> first) {
        return "Supplier";
    }

    public static String call(Function<?, ?> first) {
        return "Function";
    }

    public static String call(BiFunction<?, ?, ?> first) {
        return "BiFunction";
    }

    public static String holder(List<?> first) {
        return "List";
    }

    public static String holder(Set<?> first) {
        return "Set";
    }

    public static String holder(Map<?, ?> first) {
        return "Map";
    }

    public static String holder(Iterable<?> first) {
        return "Iterable";
    }

    public static String row(int[] first) {
        return "int[]";
    }

    public static String row(String[] first) {
        return "String[]";
    }
}
