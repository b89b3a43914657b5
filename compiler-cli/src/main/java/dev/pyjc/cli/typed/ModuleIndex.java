package dev.pyjc.cli.typed;

import dev.pyjc.finder.SourceFile;
import dev.pyjc.parser.Parser;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SourceDecoder;
import dev.pyjc.parser.source.SyntaxException;
import dev.pyjc.stdlib.compile.UnicodeHost;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Follows names through the imports of the library's modules. */
final class ModuleIndex {
    private static final int LONGEST_CHAIN = 20;
    private static final Pattern WELL_KNOWN = Pattern.compile("^(builtins|typing|typing_extensions|collections\\.abc"
            + "|decimal|datetime|enum|dataclasses|functools|contextlib|abc)\\.");

    private final Map<String, SourceFile> sources;
    private final Map<String, Definitions> parsed = new HashMap<>();

    ModuleIndex(Map<String, SourceFile> sources) {
        this.sources = sources;
    }

    /** The names of a module, or null if it is not part of the library. */
    Definitions module(String name) {
        return sources.containsKey(name) ? parsed.computeIfAbsent(name, this::parse) : null;
    }

    private Definitions parse(String name) {
        SourceFile file = sources.get(name);
        try {
            ParseOptions options = ParseOptions.defaults().withHost(new UnicodeHost());
            Source source = SourceDecoder.decode(Files.readAllBytes(file.file()), file.display(), options.host());
            Definitions.Home home = new Definitions.Home(name, file.path().endsWith("__init__.py"), source.text());
            return new Definitions(home, null, ((Mod.Module) Parser.parse(source, options)).body());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (SyntaxException reportedByTheCompiler) {
            return new Definitions(new Definitions.Home(name, false, ""), null, List.of());
        }
    }

    /** What a name or a dotted name means where it stands; null for any other expression. */
    Definition resolve(Definitions scope, Expr node) {
        return resolve(scope, node, 0);
    }

    private Definition resolve(Definitions scope, Expr node, int depth) {
        if (node instanceof Expr.Name name) {
            for (Definitions inner = scope; inner.owner != null; inner = inner.owner.outer) {
                if (inner.byName.get(name.id()) instanceof PythonClass nested) {
                    return nested;
                }
            }
            Definition found = find(module(scope.module.name()), name.id(), depth);
            return found != null ? found : new Definition.Import(name.id(), null);
        } else if (node instanceof Expr.Attribute attribute) {
            Definition owner = resolve(scope, attribute.value(), depth);
            if (owner instanceof Definition.Import imported) {
                return member(imported.module(), attribute.attr(), depth);
            }
            return owner instanceof PythonClass type
                            && type.members.byName.get(attribute.attr()) instanceof PythonClass nested
                    ? nested
                    : null;
        }
        return null;
    }

    /** The name of something outside the library, without its module if that is a well-known one; otherwise "". */
    String externalName(Definitions scope, Expr node) {
        return resolve(scope, node) instanceof Definition.Import external
                ? WELL_KNOWN.matcher(external.module()).replaceFirst("")
                : "";
    }

    /** As {@link #externalName}, for what a call, a subscript or a plain name starts with. */
    String headName(Definitions scope, Expr node) {
        return externalName(scope, head(node));
    }

    static Expr head(Expr node) {
        return node instanceof Expr.Call call ? call.func() : node instanceof Expr.Subscript item ? item.value() : node;
    }

    /** What {@code from module import name} gives. */
    Definition member(String moduleName, String name) {
        return member(moduleName, name, 0);
    }

    private Definition member(String moduleName, String name, int depth) {
        Definition found = find(module(moduleName), name, depth);
        return found != null ? found : new Definition.Import(moduleName + "." + name, null);
    }

    private Definition find(Definitions module, String name, int depth) {
        if (module == null || depth > LONGEST_CHAIN) {
            return null;
        }
        Definition found = module.byName.get(name);
        if (found instanceof Definition.Import imported && imported.name() != null) {
            return member(imported.module(), imported.name(), depth + 1);
        } else if (found instanceof Definition.Variable variable && variable.hint() == null && variable.fixed()) {
            Definition same = resolve(module, variable.value(), depth + 1);
            return same instanceof PythonClass || same instanceof Definition.Routine ? same : found;
        }
        for (String star : found == null ? module.starImports : List.<String>of()) {
            if (starNames(module(star), new HashSet<>()).contains(name)) {
                return member(star, name, depth + 1);
            }
        }
        return found;
    }

    private Set<String> starNames(Definitions module, Set<Definitions> visited) {
        Set<String> names = new LinkedHashSet<>();
        if (module != null && visited.add(module)) {
            if (module.listed != null) {
                names.addAll(module.listed);
            } else {
                module.starImports.forEach(star -> names.addAll(starNames(module(star), visited)));
                names.addAll(module.byName.keySet());
                names.removeIf(name -> name.startsWith("_"));
            }
        }
        return names;
    }

    /** The names in {@code __all__}, or else those that a module defines, or that a package takes from its modules. */
    List<String> publicNames(Definitions module) {
        return starNames(module, new HashSet<>()).stream()
                .filter(name -> module.listed != null
                        || module.module.isPackage()
                        || (module.byName.containsKey(name) && !(module.byName.get(name) instanceof Definition.Import)))
                .toList();
    }
}
