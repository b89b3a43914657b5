package dev.pyjc.cli.pipeline;

/** A build that failed and wrote nothing. The message names the cause and the remedy. */
public final class BuildException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean wrongUsage;

    /** Reports a fault in the input files. */
    public BuildException(String message) {
        this(message, false, null);
    }

    BuildException(String message, boolean wrongUsage, Throwable cause) {
        super(message, cause);
        this.wrongUsage = wrongUsage;
    }

    /** Reports options that make no sense, whatever the files hold. */
    public static BuildException usage(String message) {
        return new BuildException(message, true, null);
    }

    public boolean isWrongUsage() {
        return wrongUsage;
    }
}
