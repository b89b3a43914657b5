package com.acme;

import java.util.ArrayList;
import java.util.List;

/** Members of every kind and visibility. */
public class Widget {
    public static final int LIMIT = 10;
    public static int made;

    public int width;
    public final List<Long> stamps = new ArrayList<>();
    protected int secret = 7;
    private String label;
    private boolean enabled;

    /** A nested class. */
    public record Size(int width, int height) {}

    /** An interface with a property and a default method. */
    public interface Named {
        String getName();

        void setName(String name);

        default String greeting() {
            return "hello " + getName();
        }
    }

    public Widget() {
        this("plain");
    }

    public Widget(String label) {
        this.label = label;
    }

    public static String rename(Named named, String name) {
        named.setName(name);
        return named.greeting();
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public String render() {
        return "<" + decorate(hidden()) + ">";
    }

    protected String decorate(String text) {
        return text + "!";
    }

    private String hidden() {
        return label;
    }
}
