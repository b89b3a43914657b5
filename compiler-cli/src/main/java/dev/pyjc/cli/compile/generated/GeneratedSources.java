package dev.pyjc.cli.compile.generated;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TreeWalker;
import dev.pyjc.runtime.bundle.PrecompiledTexts;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the named tuples and data classes that a module defines. */
public final class GeneratedSources extends TreeWalker {
    private final Set<String> texts = new LinkedHashSet<>();
    private final Map<String, ClassOutline> classes = new HashMap<>();
    private final Map<String, List<String>> tuples = new HashMap<>();

    private GeneratedSources() {}

    /** Returns the texts that running the module is likely to compile. They are not certain to be valid. */
    public static Set<String> of(Mod tree) {
        GeneratedSources sources = new GeneratedSources();
        sources.walk(tree);
        return sources.texts;
    }

    /** Returns the last name of {@code a.b}, also if it is called or subscripted, or an empty string. */
    static String lastName(Expr node) {
        if (node instanceof Expr.Call call) {
            return lastName(call.func());
        } else if (node instanceof Expr.Subscript subscript) {
            return lastName(subscript.value());
        } else if (node instanceof Expr.Attribute attribute) {
            return attribute.attr();
        } else if (node instanceof Expr.Constant constant && constant.value() instanceof String quoted) {
            String head = quoted.split("\\[", 2)[0];
            return head.substring(head.lastIndexOf('.') + 1);
        }
        return node instanceof Expr.Name name ? name.id() : "";
    }

    @Override
    public Void visitClassDef(Stmt.ClassDef node) {
        ClassOutline outline = new ClassOutline(node, classes);
        classes.put(node.name(), outline);
        node.bases().stream()
                .map(base -> tuples.get(lastName(base)))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(fields -> tuples.put(node.name(), fields));
        if (outline.isDataclass()) {
            texts.add(new DataclassSource(outline).text());
        } else if (node.bases().stream().anyMatch(base -> lastName(base).equals("NamedTuple"))) {
            addNamedTuple(ClassOutline.annotatedIn(node).keySet());
        }
        return super.visitClassDef(node);
    }

    @Override
    public Void visitCall(Expr.Call node) {
        if (node.args().size() == 2 && lastName(node.func()).matches("_?namedtuple|NamedTuple")) {
            List<String> fields = fieldsIn(node.args().get(1));
            tuples.put(lastName(node.args().get(0)), fields);
            addNamedTuple(fields);
        }
        return super.visitCall(node);
    }

    /** Returns the names that an argument gives, with an empty string for what cannot be told. */
    private List<String> fieldsIn(Expr node) {
        if (node instanceof Expr.Constant constant && constant.value() instanceof String names) {
            return List.of(names.replace(',', ' ').strip().split("\\s+", -1));
        } else if (node instanceof Expr.BinOp sum) {
            return Stream.concat(fieldsIn(sum.left()).stream(), fieldsIn(sum.right()).stream())
                    .toList();
        } else if (node instanceof Expr.Attribute attribute && attribute.attr().equals("_fields")) {
            return tuples.getOrDefault(lastName(attribute.value()), List.of(""));
        }
        return itemsOf(node).stream()
                .map(item -> itemsOf(item).isEmpty() ? item : itemsOf(item).get(0))
                .map(item -> item instanceof Expr.Constant ? lastName(item) : "")
                .toList();
    }

    private static List<Expr> itemsOf(Expr node) {
        if (node instanceof Expr.ListDisplay list) {
            return list.elts();
        }
        return node instanceof Expr.TupleDisplay tuple ? tuple.elts() : List.of();
    }

    private void addNamedTuple(Collection<String> fields) {
        if (!fields.isEmpty() && !fields.contains("")) {
            String names = String.join(", ", fields) + (fields.size() == 1 ? "," : "");
            texts.add(PrecompiledTexts.NAMED_TUPLE + names + ": _tuple_new(_cls, (" + names + "))");
        }
    }
}
