package dev.pyjc.cli.pipeline;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to build, as the user gave it. A value that was not given is null, false or empty. */
public final class BuildOptions {
    /** The folder that relative paths start from. */
    public Path workingFolder = Path.of("").toAbsolutePath();

    /** A virtual environment to search after {@link #paths}, or null. */
    Path activeEnvironment;

    @Parameters(paramLabel = "FILE", description = "Further modules (.py), and JARs to reference.")
    public List<String> files = new ArrayList<>();

    @Option(names = "--main", paramLabel = "MAIN", description = "Script, package folder, module or module:function.")
    public String main;

    @Option(names = "--out", paramLabel = "FILE", description = "Output JAR; <main>.jar by default.")
    public String out;

    @Option(names = "--target", paramLabel = "KIND", description = "exe (console), winexe (windowed) or dll (library).")
    public String target;

    @Option(names = "--package", paramLabel = "NAME", description = "Java package for a library's typed classes.")
    public String javaPackage;

    @Option(names = "--files", paramLabel = "LIST", description = "Modules, with commas between or in a list file.")
    public List<String> fileLists = new ArrayList<>();

    @Option(names = "--recurse", paramLabel = "GLOB", description = "Modules that match, in subfolders too.")
    public List<String> recurse = new ArrayList<>();

    @Option(names = "--path", paramLabel = "DIR", description = "Folder, virtual environment, wheel or zip to search.")
    public List<String> paths = new ArrayList<>();

    @Option(names = "--reference", paramLabel = "JAR", description = "Library JAR made by pyjc, or a Java JAR.")
    public List<String> references = new ArrayList<>();

    @Option(names = "--include", paramLabel = "MODULE", split = ",", description = "Module to bundle in any case.")
    public List<String> includes = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "MODULE",
            split = ",",
            description = "Module to leave out; * matches all.")
    public List<String> excludes = new ArrayList<>();

    @Option(
            names = "--resource",
            paramLabel = "PATH",
            description = "File, folder or glob to bundle; PATH=NAME renames.")
    public List<String> resources = new ArrayList<>();

    @Option(names = "--stdlib", paramLabel = "WHICH", description = "used (the default) or all.")
    public String standardLibrary;

    @Option(names = "--nosource", description = "Leave out the sources that tracebacks and inspect show.")
    public boolean noSource;

    @Option(names = "--strict", description = "Treat warnings as errors.")
    public boolean strict;

    @Option(names = "--why", paramLabel = "MODULE", description = "Print the chain of imports that reaches a module.")
    public List<String> why = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE", description = "Write modules, sizes and warnings as JSON.")
    public String report;

    @Option(names = "--standalone", description = "One JAR with everything; the default for programs.")
    public boolean standalone;

    @Option(names = "--embed", description = "The program in the JAR, the runtime in lib/ beside it.")
    public boolean embed;

    @Option(names = "--split", description = "A launcher JAR, with the program and the runtime in lib/.")
    public boolean split;

    @Option(names = "--platform", paramLabel = "NAME", description = "anycpu, x86, x64, arm64, or as in linux-x64.")
    public String platform;

    @Option(names = "--image", paramLabel = "DIR", description = "Make a folder that runs with no Java installed.")
    public String image;

    @Option(names = "--jdk", paramLabel = "HOME", description = "The JDK that the image's runtime comes from.")
    public String jdk;

    @Option(names = "--fileversion", paramLabel = "TEXT", description = "Manifest attribute File-Version.")
    public String fileVersion;

    @Option(names = "--productname", paramLabel = "TEXT", description = "Manifest attribute Implementation-Title.")
    public String productName;

    @Option(names = "--productversion", paramLabel = "TEXT", description = "Manifest attribute Implementation-Version.")
    public String productVersion;

    @Option(names = "--copyright", paramLabel = "TEXT", description = "Manifest attribute Copyright.")
    public String copyright;

    @Option(names = "--win32icon", paramLabel = "FILE", description = "An .ico or .png file for windows and images.")
    public String icon;

    @Option(names = "--errfmt", paramLabel = "TEXT", description = "Text for an uncaught error, which stands at {0}.")
    public String errorFormat;

    @Option(names = "--py", paramLabel = "OPTION", description = "Runtime option, such as -O or -X:MaxRecursion N.")
    public List<String> pythonOptions = new ArrayList<>();

    @Option(names = "--nocache", description = "Compile every module again, and store nothing in the user's cache.")
    public boolean noCache;

    @Option(
            names = {"--mta", "--sta"},
            description = "Accepted for pyc's sake; no effect on the JVM.")
    public boolean apartment;

    /** Searches the virtual environment that some environment variables name as active, if it exists. */
    public void useActiveEnvironment(Map<String, String> variables) {
        String active = variables.getOrDefault("VIRTUAL_ENV", "");
        if (!active.isEmpty() && new File(active).isDirectory()) {
            activeEnvironment = resolve(active);
        }
    }

    /** Returns the absolute form of a path that the user gave. */
    Path resolve(String path) {
        try {
            return workingFolder.resolve(path).normalize();
        } catch (InvalidPathException invalid) {
            throw new BuildException(
                    "'" + path + "' is not a valid file name here; check it, and that the locale is UTF-8");
        }
    }
}
