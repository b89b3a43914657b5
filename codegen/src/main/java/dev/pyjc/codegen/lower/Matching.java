package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.MatchCase;
import dev.pyjc.parser.ast.Pattern;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.runtime.code.TableFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/**
 * Lowers {@code match}. Each pattern takes its subject from the stack and jumps to {@link #mismatch} when it fails.
 * Captures wait in temporaries, as names are bound only when the whole pattern has matched.
 */
final class Matching extends Lowering implements Pattern.Visitor<Void> {
    private final Map<String, Storage> captures = new LinkedHashMap<>();
    private Target mismatch;

    Matching(Unit unit) {
        super(unit);
    }

    void lower(Stmt.Match node) {
        value(node.subject());
        Storage subject = stash();
        cases(node.cases(), subject);
        subject.discard();
    }

    private void cases(List<MatchCase> cases, Storage subject) {
        Target done = new Target();
        for (int i = 0; i < cases.size() && code().isReachable(); i++) {
            if (i > 0 && unit.outliner.isFull()) {
                Outliner.Chunk rest = unit.outliner.beginStatements();
                cases(cases.subList(i, cases.size()), subject);
                unit.outliner.endStatements(rest);
                break;
            }
            MatchCase clause = cases.get(i);
            Target next = new Target();
            mismatch = next;
            subject.load();
            clause.pattern().accept(this);
            bindCaptures(clause.pattern().span());
            if (clause.guard() != null) {
                unit.conditions.branch(clause.guard(), false, next);
            }
            unit.statements.block(clause.body());
            code().jump(done);
            code().bind(next);
        }
        code().bind(done);
    }

    private void bindCaptures(Span span) {
        for (Map.Entry<String, Storage> capture : captures.entrySet()) {
            capture.getValue().load();
            capture.getValue().discard();
            unit.variables.store(capture.getKey(), span);
        }
        captures.clear();
    }

    private void capture(String name) {
        if (name == null) {
            code().pop();
            return;
        }
        Storage waiting = captures.get(name);
        if (waiting == null) {
            waiting = unit.variables.temporary(JvmType.OBJECT);
            captures.put(name, waiting);
        }
        waiting.store();
    }

    private static boolean isWildcard(Pattern pattern) {
        if (pattern instanceof Pattern.MatchAs named) {
            return named.name() == null && named.pattern() == null;
        }
        return pattern instanceof Pattern.MatchStar star && star.name() == null;
    }

    /** Matches the elements of the array on the stack, which is null when the enclosing pattern has failed. */
    private void matchElements(List<Pattern> patterns) {
        Storage elements = stash();
        elements.load();
        code().jumpIf(Opcodes.IFNULL, mismatch);
        for (int i = 0; i < patterns.size(); i++) {
            if (!isWildcard(patterns.get(i))) {
                elements.load();
                code().element(i);
                patterns.get(i).accept(this);
            }
        }
        elements.free();
    }

    @Override
    public Void visitMatchValue(Pattern.MatchValue node) {
        value(node.value());
        operation(Helper.COMPARISONS, "isEqual", "OO>Z", node.span());
        code().jumpIf(false, mismatch);
        return null;
    }

    @Override
    public Void visitMatchSingleton(Pattern.MatchSingleton node) {
        constant(node.value());
        code().jumpIf(Opcodes.IF_ACMPNE, mismatch);
        return null;
    }

    @Override
    public Void visitMatchSequence(Pattern.MatchSequence node) {
        List<Pattern> patterns = node.patterns();
        int star = -1;
        boolean onlyWildcards = true;
        for (int i = 0; i < patterns.size(); i++) {
            star = patterns.get(i) instanceof Pattern.MatchStar ? i : star;
            onlyWildcards &= isWildcard(patterns.get(i));
        }
        Storage subject = stash();
        subject.load();
        code().pushInt(star < 0 ? patterns.size() : patterns.size() - 1);
        operation(Helper.PATTERNS, star < 0 ? "isSequenceOf" : "isSequenceOfAtLeast", "OI>Z", node.span());
        code().jumpIf(false, mismatch);
        if (star >= 0 && isWildcard(patterns.get(star))) {
            matchByIndex(node, subject, star);
        } else if (!onlyWildcards) {
            subject.load();
            unit.targets.unpack(patterns.size(), star, node.span());
            matchElements(patterns);
        }
        subject.free();
        return null;
    }

    /** Fetches only the items that have a pattern, which for {@code *_} is all that CPython asks of the subject. */
    private void matchByIndex(Pattern.MatchSequence node, Storage subject, int star) {
        List<Pattern> patterns = node.patterns();
        for (int i = 0; i < patterns.size(); i++) {
            if (!isWildcard(patterns.get(i))) {
                subject.load();
                code().pushInt(i < star ? i : i - patterns.size());
                operation(Helper.PATTERNS, "item", "OI>O", node.span());
                patterns.get(i).accept(this);
            }
        }
    }

    @Override
    public Void visitMatchMapping(Pattern.MatchMapping node) {
        Storage subject = stash();
        subject.load();
        code().pushInt(node.keys().size());
        operation(Helper.PATTERNS, "isMappingOfAtLeast", "OI>Z", node.span());
        code().jumpIf(false, mismatch);
        unit.displays.array(node.keys());
        Storage keys = stash();
        if (!node.keys().isEmpty()) {
            subject.load();
            keys.load();
            operation(Helper.PATTERNS, "values", "OA>A", node.span());
            matchElements(node.patterns());
        }
        if (node.rest() != null) {
            subject.load();
            keys.load();
            operation(Helper.PATTERNS, "rest", "OA>O", node.span());
            capture(node.rest());
        }
        keys.free();
        subject.free();
        return null;
    }

    @Override
    public Void visitMatchClass(Pattern.MatchClass node) {
        value(node.cls());
        code().pushInt(node.patterns().size());
        TupleValue keywords = new TupleValue(new ArrayList<>(node.kwdAttrs()));
        int site = unit.sites.add(TableFormat.SITE_CLASS_PATTERN, keywords, node.span());
        atSite(Helper.PATTERNS, "attributes", "OOI>A", site);
        List<Pattern> patterns = new ArrayList<>(node.patterns());
        patterns.addAll(node.kwdPatterns());
        matchElements(patterns);
        return null;
    }

    @Override
    public Void visitMatchStar(Pattern.MatchStar node) {
        capture(node.name());
        return null;
    }

    @Override
    public Void visitMatchAs(Pattern.MatchAs node) {
        if (node.pattern() == null) {
            capture(node.name());
            return null;
        }
        Storage subject = stash();
        subject.load();
        node.pattern().accept(this);
        subject.load();
        capture(node.name());
        subject.free();
        return null;
    }

    @Override
    public Void visitMatchOr(Pattern.MatchOr node) {
        Storage subject = stash();
        Target outer = mismatch;
        Target matched = new Target();
        for (Pattern alternative : node.patterns()) {
            Target next = new Target();
            mismatch = next;
            subject.load();
            alternative.accept(this);
            code().jump(matched);
            code().bind(next);
        }
        mismatch = outer;
        code().jump(outer);
        code().bind(matched);
        subject.free();
        return null;
    }
}
