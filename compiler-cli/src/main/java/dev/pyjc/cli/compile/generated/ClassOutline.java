package dev.pyjc.cli.compile.generated;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Stmt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What {@code dataclass} would see of a class, as far as its text and that of its bases in the same module tell. */
final class ClassOutline {
    /** A field, or an {@code InitVar}. The options are the keywords of its {@code field} call. */
    record Member(String name, boolean isInitVar, boolean hasDefault, boolean keywordOnly, Map<String, Expr> options) {
        boolean hasFactory() {
            return options.containsKey("default_factory");
        }

        /** Returns one of the options that are true unless given. */
        boolean takesPartIn(String method) {
            return flag(options, method, true);
        }

        boolean isHashed() {
            return flag(options, "hash", takesPartIn("compare"));
        }
    }

    final Map<String, Member> members = new LinkedHashMap<>();

    /** The names of the class's own methods. */
    final Set<String> methods = new HashSet<>();

    boolean hasPostInit;

    /** The keywords of the decorator, or null if there is none. */
    private final Map<String, Expr> options;

    ClassOutline(Stmt.ClassDef node, Map<String, ClassOutline> earlier) {
        for (int i = node.bases().size() - 1; i >= 0; i--) {
            ClassOutline base =
                    earlier.get(GeneratedSources.lastName(node.bases().get(i)));
            if (base != null) {
                members.putAll(base.members);
                hasPostInit |= base.hasPostInit;
            }
        }
        for (Stmt statement : node.body()) {
            if (statement instanceof Stmt.FunctionDef method) {
                methods.add(method.name());
            }
        }
        hasPostInit |= methods.contains("__post_init__");
        options = node.decoratorList().stream()
                .filter(decorator -> GeneratedSources.lastName(decorator).equals("dataclass"))
                .map(ClassOutline::keywordsOf)
                .findFirst()
                .orElse(null);
        if (options != null) {
            addOwnMembers(node);
        }
    }

    static Map<String, Stmt.AnnAssign> annotatedIn(Stmt.ClassDef node) {
        Map<String, Stmt.AnnAssign> found = new LinkedHashMap<>();
        for (Stmt statement : node.body()) {
            if (statement instanceof Stmt.AnnAssign line && line.target() instanceof Expr.Name name) {
                found.put(name.id(), line);
            }
        }
        return found;
    }

    private void addOwnMembers(Stmt.ClassDef node) {
        boolean keywordOnly = option("kw_only", false);
        for (Map.Entry<String, Stmt.AnnAssign> line : annotatedIn(node).entrySet()) {
            String name = line.getKey();
            String type = GeneratedSources.lastName(line.getValue().annotation());
            Expr value = line.getValue().value();
            if (type.equals("KW_ONLY")) {
                keywordOnly = true;
            } else if (!type.equals("ClassVar")) {
                boolean isField = value instanceof Expr.Call
                        && GeneratedSources.lastName(value).equals("field");
                Map<String, Expr> given = isField ? keywordsOf(value) : Map.of();
                boolean hasDefault = isField
                        ? given.containsKey("default")
                        : value != null
                                || (members.containsKey(name)
                                        && members.get(name).hasDefault());
                members.put(
                        name,
                        new Member(
                                name, type.equals("InitVar"), hasDefault, flag(given, "kw_only", keywordOnly), given));
            }
        }
    }

    private static Map<String, Expr> keywordsOf(Expr node) {
        Map<String, Expr> keywords = new HashMap<>();
        if (node instanceof Expr.Call call) {
            call.keywords().forEach(keyword -> keywords.put(keyword.arg(), keyword.value()));
        }
        return keywords;
    }

    private static boolean flag(Map<String, Expr> keywords, String name, boolean otherwise) {
        return keywords.get(name) instanceof Expr.Constant constant && constant.value() instanceof Boolean given
                ? given
                : otherwise;
    }

    boolean isDataclass() {
        return options != null;
    }

    /** Returns an argument of the decorator. */
    boolean option(String name, boolean otherwise) {
        return flag(options, name, otherwise);
    }
}
