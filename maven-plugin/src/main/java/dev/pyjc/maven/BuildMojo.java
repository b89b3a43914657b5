package dev.pyjc.maven;

import dev.pyjc.cli.pipeline.BuildException;
import dev.pyjc.cli.pipeline.BuildOptions;
import dev.pyjc.cli.pipeline.BuildResult;
import dev.pyjc.cli.pipeline.Pipeline;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compiles Python to a JAR, as the {@code pyjc} command does. Relative paths start from the project's folder. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public final class BuildMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    File projectFolder;

    /** Skips the goal. */
    @Parameter(property = "pyjc.skip")
    boolean skip;

    /** The output JAR. */
    @Parameter(defaultValue = "${project.build.directory}/${project.artifactId}-python.jar")
    String out;

    /** The script, package folder, module or {@code module:function} to run. Without it, a library is built. */
    @Parameter
    String main;

    /** {@code exe}, {@code winexe} or {@code dll}. */
    @Parameter
    String target;

    /** The Java package for a library's typed classes, whose sources go into a second JAR beside the output. */
    @Parameter(alias = "package")
    String javaPackage;

    /**
     * Also puts the library among the project's classes, so that its Java code can call it and its JAR has it. Bind the
     * goal to {@code generate-sources} for this.
     */
    @Parameter
    boolean addToClasses;

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File classesFolder;

    /** Further modules, and folders of modules. */
    @Parameter
    List<String> files = new ArrayList<>();

    /** Globs for further modules, matched in subfolders too. */
    @Parameter
    List<String> recurse = new ArrayList<>();

    /** Folders, virtual environments, wheels and zips to search. */
    @Parameter
    List<String> paths = new ArrayList<>();

    /** Library JARs made by pyjc, and Java JARs. */
    @Parameter
    List<String> references = new ArrayList<>();

    /** Modules to bundle in any case. */
    @Parameter
    List<String> includes = new ArrayList<>();

    /** Modules to leave out. */
    @Parameter
    List<String> excludes = new ArrayList<>();

    /** Files, folders and globs to bundle as data. */
    @Parameter
    List<String> resources = new ArrayList<>();

    /** {@code used} or {@code all}. */
    @Parameter
    String standardLibrary;

    /** Leaves out the sources. */
    @Parameter
    boolean noSource;

    /** Treats warnings as errors. */
    @Parameter
    boolean strict;

    /** Modules whose import chain is logged. */
    @Parameter
    List<String> why = new ArrayList<>();

    /** Where to write the JSON report. */
    @Parameter
    String report;

    /** Writes one JAR with everything, which is the default for programs. */
    @Parameter
    boolean standalone;

    /** Puts the runtime in {@code lib/} beside the JAR. */
    @Parameter
    boolean embed;

    /** Puts the program and the runtime in {@code lib/} beside a launcher JAR. */
    @Parameter
    boolean split;

    /** The only platform to run on, such as {@code linux-x64}. */
    @Parameter
    String platform;

    /** The folder for a runtime image. */
    @Parameter
    String image;

    /** The JDK that the image's runtime comes from. */
    @Parameter
    String jdk;

    /** The manifest attribute {@code File-Version}. */
    @Parameter
    String fileVersion;

    /** The manifest attribute {@code Implementation-Title}. */
    @Parameter
    String productName;

    /** The manifest attribute {@code Implementation-Version}. */
    @Parameter
    String productVersion;

    /** The manifest attribute {@code Copyright}. */
    @Parameter
    String copyright;

    /** An {@code .ico} or {@code .png} file for windows and images. */
    @Parameter
    String icon;

    /** The text for an uncaught error, which stands at <code>{0}</code>. */
    @Parameter
    String errorFormat;

    /** Runtime options, such as {@code -O}. */
    @Parameter
    List<String> pythonOptions = new ArrayList<>();

    @Override
    public void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipping pyjc");
            return;
        }
        try {
            BuildResult result = Pipeline.build(options(), new LogListener(getLog()));
            if (addToClasses) {
                ProjectClasses.replace(result.output(), classesFolder.toPath());
            }
            getLog().info(result.summary(projectFolder.toPath()));
        } catch (BuildException failure) {
            throw new MojoFailureException(failure.getMessage(), failure);
        } catch (IOException failure) {
            throw new MojoFailureException("cannot add the library to " + classesFolder + ": " + failure, failure);
        }
    }

    private BuildOptions options() {
        BuildOptions options = new BuildOptions();
        options.workingFolder = projectFolder.toPath();
        options.useActiveEnvironment(System.getenv());
        options.out = out;
        options.main = main;
        options.target = target;
        options.javaPackage = javaPackage;
        options.files = files;
        options.recurse = recurse;
        options.paths = paths;
        options.references = references;
        options.includes = includes;
        options.excludes = excludes;
        options.resources = resources;
        options.standardLibrary = standardLibrary;
        options.noSource = noSource;
        options.strict = strict;
        options.why = why;
        options.report = report;
        options.standalone = standalone;
        options.embed = embed;
        options.split = split;
        options.platform = platform;
        options.image = image;
        options.jdk = jdk;
        options.fileVersion = fileVersion;
        options.productName = productName;
        options.productVersion = productVersion;
        options.copyright = copyright;
        options.icon = icon;
        options.errorFormat = errorFormat;
        options.pythonOptions = pythonOptions;
        return options;
    }
}
