package dev.pyjc.finder.imports;

import dev.pyjc.parser.ast.Alias;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Keyword;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TreeWalker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Lists the imports of a module: statements, calls with a literal name, and strings that may name a module. */
public final class ImportScanner extends TreeWalker {
    private static final Set<String> GUARDS =
            Set.of("ImportError", "ModuleNotFoundError", "Exception", "BaseException");
    private static final Set<String> IMPORTERS = Set.of("import_module", "__import__", "run_module", "resolve_name");
    private static final Map<String, String> TOOLS_OF_BUILTINS = Map.of("help", "pydoc", "breakpoint", "pdb");
    private static final Pattern MODULE_NAME = Pattern.compile("(?U)\\.*\\w+(\\.\\w*)*+");

    /** Functions that import a package by its name in order to read its data. */
    private static final Pattern PACKAGE_READER = Pattern.compile("files|(.*\\.)?(resources\\.\\w+|get_data)");

    private static final Pattern PLUGIN_READER = Pattern.compile("\\w*entry_?points|(Extension|Driver)Manager");
    private static final Pattern GROUP_NAME = Pattern.compile("(?!(console|gui)_scripts$)\\w[\\w.-]*+");

    private static final int LONGEST_NAME = 200;

    private final boolean standard;
    private final List<ImportSite> sites = new ArrayList<>();
    private final Map<String, ImportSite> strings = new LinkedHashMap<>();
    private final Set<String> groups = new TreeSet<>();
    private boolean computesImports;
    private boolean namesCodecs;
    private int entryPointsLine;

    private Need need = Need.CERTAIN;
    private boolean deferred;
    private int systems = OsFamily.ALL;

    private ImportScanner(boolean standard) {
        this.standard = standard;
    }

    /** Returns the imports of a program's or a third party's module. */
    public static List<ImportSite> scan(Mod tree) {
        return new ImportScanner(false).collect(tree);
    }

    /** Returns the imports of a standard module, without those that only its self-test or command line makes. */
    public static List<ImportSite> scanStandard(Mod tree) {
        return new ImportScanner(true).collect(ScriptParts.remove(tree));
    }

    private List<ImportSite> collect(Mod tree) {
        walk(tree);
        if (computesImports) {
            sites.addAll(strings.values());
        }
        if (entryPointsLine > 0 && !standard) {
            sites.add(guess(ImportSite.ENTRY_POINTS, List.copyOf(groups), entryPointsLine));
        }
        if (namesCodecs) {
            sites.add(guess("encodings", List.of("*"), 0));
        }
        return sites;
    }

    private void add(String module, List<String> names, int line) {
        if (systems != 0) {
            sites.add(new ImportSite(module, names, line, need, deferred, false, systems));
        }
    }

    private ImportSite guess(String module, List<String> names, int line) {
        return new ImportSite(module, names, line, Need.OPTIONAL, true, true, OsFamily.ALL);
    }

    /** Walks something that runs only on some systems, or less surely than its surroundings. */
    private void within(Need limit, int mask, Runnable walk) {
        Need outerNeed = need;
        int outerSystems = systems;
        need = need.atMost(limit);
        systems &= mask;
        walk.run();
        need = outerNeed;
        systems = outerSystems;
    }

    private Void perhaps(Runnable walk) {
        within(Need.POSSIBLE, OsFamily.ALL, walk);
        return null;
    }

    private Void later(Runnable walk) {
        boolean outerDeferred = deferred;
        deferred = true;
        perhaps(walk);
        deferred = outerDeferred;
        return null;
    }

    @Override
    public Void visitImport(Stmt.Import node) {
        node.names().forEach(alias -> add(alias.name(), List.of(), node.line()));
        return null;
    }

    @Override
    public Void visitImportFrom(Stmt.ImportFrom node) {
        String module = ".".repeat(node.level()) + Objects.requireNonNullElse(node.module(), "");
        add(module, node.names().stream().map(Alias::name).toList(), node.line());
        return null;
    }

    @Override
    public Void visitFunctionDef(Stmt.FunctionDef node) {
        return later(() -> super.visitFunctionDef(node));
    }

    @Override
    public Void visitLambda(Expr.Lambda node) {
        return later(() -> super.visitLambda(node));
    }

    @Override
    public Void visitFor(Stmt.For node) {
        return perhaps(() -> super.visitFor(node));
    }

    @Override
    public Void visitWhile(Stmt.While node) {
        return perhaps(() -> super.visitWhile(node));
    }

    @Override
    public Void visitMatch(Stmt.Match node) {
        return perhaps(() -> super.visitMatch(node));
    }

    @Override
    public Void visitIfExp(Expr.IfExp node) {
        return perhaps(() -> super.visitIfExp(node));
    }

    @Override
    public Void visitBoolOp(Expr.BoolOp node) {
        return perhaps(() -> super.visitBoolOp(node));
    }

    @Override
    public Void visitIf(Stmt.If node) {
        walk(node.test());
        int whenTrue = Conditions.systemsWhere(node.test(), true);
        int whenFalse = Conditions.systemsWhere(node.test(), false);
        boolean decided = (whenTrue & whenFalse) == 0;
        Need limit = !decided && Conditions.asksAboutEnvironment(node.test()) ? Need.OPTIONAL : Need.POSSIBLE;
        within(limit, whenTrue, () -> walkStatements(node.body()));
        within(limit, whenFalse, () -> walkStatements(node.orelse()));
        return null;
    }

    @Override
    public Void visitTry(Stmt.Try node) {
        boolean guarded = node.handlers().stream().anyMatch(handler -> catchesImportError(handler.type()));
        within(guarded ? Need.OPTIONAL : Need.CERTAIN, OsFamily.ALL, () -> {
            walkStatements(node.body());
            perhaps(() -> node.handlers().forEach(handler -> walkStatements(handler.body())));
            walkStatements(node.orelse());
        });
        walkStatements(node.finalbody());
        return null;
    }

    @Override
    public Void visitWith(Stmt.With node) {
        boolean guarded = node.items().stream()
                .anyMatch(item -> item.contextExpr() instanceof Expr.Call call
                        && lastName(call.func()).equals("suppress")
                        && call.args().stream().anyMatch(ImportScanner::catchesImportError));
        within(guarded ? Need.OPTIONAL : Need.CERTAIN, OsFamily.ALL, () -> super.visitWith(node));
        return null;
    }

    private static boolean catchesImportError(Expr type) {
        if (type instanceof Expr.TupleDisplay tuple) {
            return tuple.elts().stream().anyMatch(ImportScanner::catchesImportError);
        }
        return type == null || GUARDS.contains(lastName(type));
    }

    private static String lastName(Expr node) {
        if (node instanceof Expr.Attribute attribute) {
            return attribute.attr();
        }
        return node instanceof Expr.Name name ? name.id() : "";
    }

    @Override
    public Void visitCall(Expr.Call node) {
        String function = lastName(node.func());
        if (IMPORTERS.contains(function) && !node.args().isEmpty()) {
            String module = Conditions.text(node.args().get(0));
            if (module == null || !isModuleName(module)) {
                computesImports = true;
            } else if (isFromImportlib(node.func()) && !function.equals("resolve_name")) {
                addCall(module, node);
            } else {
                within(Need.OPTIONAL, OsFamily.ALL, () -> addCall(module, node));
            }
        }
        if (PLUGIN_READER.matcher(function).matches()) {
            entryPointsLine = node.line();
        }
        namesCodecs |= mayNameCodec(function, node);
        computesImports |=
                PACKAGE_READER.matcher(Conditions.dottedName(node.func())).matches();
        if (!standard && node.func() instanceof Expr.Name && TOOLS_OF_BUILTINS.containsKey(function)) {
            sites.add(guess(TOOLS_OF_BUILTINS.get(function), List.of(), node.line()));
        }
        return super.visitCall(node);
    }

    /** Tells whether a call may pass the name of a codec, which is looked up among the {@code encodings} modules. */
    private static boolean mayNameCodec(String function, Expr.Call call) {
        int position =
                switch (function) {
                    case "encode", "decode", "lookup", "getencoder", "getdecoder", "getreader", "getwriter" -> 0;
                    case "str", "bytes", "bytearray", "TextIOWrapper" -> 1;
                    case "open" -> 3;
                    default -> Integer.MAX_VALUE;
                };
        return call.args().size() > position
                || call.keywords().stream().anyMatch(keyword -> "encoding".equals(keyword.arg()));
    }

    /** A method of some other object that happens to be called {@code import_module} may well tolerate failure. */
    private static boolean isFromImportlib(Expr function) {
        return function instanceof Expr.Name || Conditions.dottedName(function).startsWith("importlib.");
    }

    private void addCall(String module, Expr.Call call) {
        Expr anchor = call.args().size() > 1 ? call.args().get(1) : null;
        for (Keyword keyword : call.keywords()) {
            anchor = "package".equals(keyword.arg()) ? keyword.value() : anchor;
        }
        String base = Conditions.text(anchor);
        if (!module.startsWith(".")) {
            add(module, fromList(call), call.line());
        } else if (base != null && isModuleName(base) && !module.startsWith("..")) {
            add(base + module, List.of(), call.line());
        } else {
            within(Need.OPTIONAL, OsFamily.ALL, () -> add(module, List.of(), call.line()));
        }
    }

    /** Returns the literal {@code fromlist} of a call to {@code __import__}. */
    private static List<String> fromList(Expr.Call call) {
        Expr argument = call.args().size() > 3 ? call.args().get(3) : null;
        for (Keyword keyword : call.keywords()) {
            argument = "fromlist".equals(keyword.arg()) ? keyword.value() : argument;
        }
        List<Expr> items = argument instanceof Expr.ListDisplay list
                ? list.elts()
                : argument instanceof Expr.TupleDisplay tuple ? tuple.elts() : List.of();
        return items.stream()
                .map(Conditions::text)
                .filter(name -> name != null && isModuleName(name))
                .toList();
    }

    @Override
    public Void visitExprStmt(Stmt.ExprStmt node) {
        boolean docstring = node.value() instanceof Expr.Constant;
        return docstring ? null : super.visitExprStmt(node);
    }

    @Override
    public Void visitConstant(Expr.Constant node) {
        if (node.value() instanceof String text && systems != 0) {
            int colon = text.indexOf(':');
            String name = colon < 0 ? text : text.substring(0, colon);
            if (isModuleName(name) && !name.startsWith(".")) {
                strings.putIfAbsent(name, guess(name, List.of(), node.line()));
            }
            if (!standard
                    && text.length() <= LONGEST_NAME
                    && GROUP_NAME.matcher(text).matches()) {
                groups.add(text);
            }
            if (!standard && text.contains("import ")) {
                TextImports.scan(text).forEach(site -> sites.add(guess(site.module(), site.names(), node.line())));
            }
        }
        return null;
    }

    private static boolean isModuleName(String text) {
        return text.length() <= LONGEST_NAME && MODULE_NAME.matcher(text).matches();
    }
}
