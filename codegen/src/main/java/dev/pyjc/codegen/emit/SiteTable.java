package dev.pyjc.codegen.emit;

import dev.pyjc.parser.ast.Span;
import dev.pyjc.runtime.code.TableFormat;
import java.util.HashMap;
import java.util.Map;

/**
 * The sites of one code object. A site is an operation that can raise or call, or a constant. Its index gives both its
 * place in the source and the cache or constant that the runtime keeps for it.
 */
public final class SiteTable {
    private final ConstantTable constants;
    private final TableWriter operands = new TableWriter();
    private final TableWriter positions = new TableWriter();
    private final Map<Integer, Integer> constantSites = new HashMap<>();
    private int count;
    private int previousLine;

    /** Starts a table whose site 0 is the entry of the code. */
    public SiteTable(ConstantTable constants, int firstLine) {
        this.constants = constants;
        previousLine = firstLine;
        position(new Span(firstLine, -1, firstLine, -1));
    }

    /** Adds a site that needs nothing but its place. */
    public int position(Span span) {
        return addEntry(TableFormat.SITE_PLAIN, 0, span);
    }

    /** Adds a site of one of the {@link TableFormat} kinds, whose operand is a name or other constant. */
    public int add(int kind, Object operand, Span span) {
        return addEntry(kind, constants.constant(operand), span);
    }

    /** Returns the site that holds a constant. */
    public int constant(Object value) {
        int entry = constants.constant(value);
        Integer site = constantSites.get(entry);
        if (site == null) {
            site = addEntry(TableFormat.SITE_CONSTANT, entry, null);
            constantSites.put(entry, site);
        }
        return site;
    }

    /** Adds a site whose operand is an entry of the constant table. One without a span repeats the last line. */
    public int addEntry(int kind, int entry, Span span) {
        operands.number(entry << TableFormat.SITE_KIND_BITS | kind);
        if (span == null) {
            positions.number(0);
        } else {
            positions.number(Math.max(span.column(), -1) + 2).signed(span.line() - previousLine);
            positions.signed(span.endLine() - span.line()).number(Math.max(span.endColumn(), -1) + 1);
            previousLine = span.line();
        }
        return count++;
    }

    /** Appends the sites to a code record, and their places to the module's table of positions. */
    public void writeTo(TableWriter record, StringBuilder allPositions) {
        record.number(allPositions.length()).number(count).chars(operands.toString());
        allPositions.append(positions);
    }
}
