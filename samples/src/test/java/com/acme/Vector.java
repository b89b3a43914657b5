package com.acme;

/** A record whose methods are named like Python's special methods. */
public record Vector(int x, int y) {
    public Vector __add__(Vector other) {
        return new Vector(x + other.x, y + other.y);
    }

    public Vector __radd__(int offset) {
        return new Vector(x + offset, y + offset);
    }

    public static Vector __mul__(Vector vector, int factor) {
        return new Vector(vector.x * factor, vector.y * factor);
    }

    public Vector __neg__() {
        return new Vector(-x, -y);
    }

    public boolean __lt__(Vector other) {
        return x < other.x;
    }

    public int __len__() {
        return 2;
    }

    public int __getitem__(int index) {
        return index == 0 ? x : y;
    }

    public int __call__(int factor) {
        return factor * (x + y);
    }
}
