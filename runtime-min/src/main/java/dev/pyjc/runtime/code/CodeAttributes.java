package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What Python sees of a code object. A site takes the place of an instruction, two bytes long. */
final class CodeAttributes {
    private CodeAttributes() {}

    @Getter
    static int co_argcount(PyCode self) {
        return self.info.positionalCount;
    }

    @Getter
    static int co_posonlyargcount(PyCode self) {
        return self.info.positionalOnlyCount;
    }

    @Getter
    static int co_kwonlyargcount(PyCode self) {
        return self.info.keywordOnlyCount;
    }

    @Getter
    static int co_nlocals(PyCode self) {
        return co_varnames(self).size();
    }

    @Getter
    static int co_stacksize(PyCode self) {
        return 1;
    }

    @Getter
    static int co_flags(PyCode self) {
        return self.flags;
    }

    @Getter
    static int co_firstlineno(PyCode self) {
        return self.firstLine;
    }

    @Getter
    static Object co_name(PyCode self) {
        return self.name;
    }

    @Getter
    static Object co_qualname(PyCode self) {
        return self.qualifiedName;
    }

    @Getter
    static Object co_filename(PyCode self) {
        return self.fileName;
    }

    @Getter
    static Object co_code(PyCode self) {
        return PyBytes.EMPTY;
    }

    @Getter
    static Object co_linetable(PyCode self) {
        return PyBytes.EMPTY;
    }

    @Getter
    static Object co_exceptiontable(PyCode self) {
        return PyBytes.EMPTY;
    }

    static boolean isInVarnames(CodeInfo info, int slot) {
        return slot < info.parameterCount || !info.isCell(slot) || info.isHidden(slot);
    }

    @Getter
    static PyTuple co_varnames(PyCode self) {
        PyStr[] names = self.variableNames();
        Set<Object> chosen = new LinkedHashSet<>();
        for (int slot = 0; slot < names.length; slot++) {
            if (isInVarnames(self.info, slot)) {
                chosen.add(names[slot]);
            }
        }
        return PyTuple.of(chosen.toArray());
    }

    @Getter
    static PyTuple co_cellvars(PyCode self) {
        PyStr[] names = self.variableNames();
        Set<Object> chosen = new LinkedHashSet<>();
        for (int slot = 0; slot < names.length; slot++) {
            if (self.info.isCell(slot) && !self.info.isFree(slot)) {
                chosen.add(names[slot]);
            }
        }
        return PyTuple.of(chosen.toArray());
    }

    @Getter
    static PyTuple co_freevars(PyCode self) {
        PyStr[] names = self.variableNames();
        return PyTuple.of(Arrays.copyOfRange(names, names.length - self.info.freeCount, names.length, Object[].class));
    }

    @Getter
    static PyTuple co_consts(PyCode self) {
        List<Object> constants = new ArrayList<>();
        if ((self.info.flags & CodeFlags.HAS_DOCSTRING) != 0) {
            constants.add(self.info.docstring());
        }
        constants.addAll(operands(self.info, 1 << TableFormat.SITE_CONSTANT | 1 << TableFormat.SITE_CODE));
        return constants.isEmpty() ? PyTuple.of(Py.NONE) : PyTuple.of(constants.toArray());
    }

    @Getter
    static PyTuple co_names(PyCode self) {
        int kinds = 1 << TableFormat.SITE_ATTRIBUTE
                | 1 << TableFormat.SITE_GLOBAL
                | 1 << TableFormat.SITE_NAME
                | 1 << TableFormat.SITE_SUPER;
        return PyTuple.of(operands(self.info, kinds).toArray());
    }

    /** Returns the distinct operands of the sites whose kinds are the set bits. */
    private static List<Object> operands(CodeInfo info, int kinds) {
        List<Object> values = new ArrayList<>();
        BitSet seen = new BitSet();
        TableReader reader = info.siteReader();
        for (int i = 0; i < info.siteCount; i++) {
            int site = reader.number();
            if ((kinds >> CodeInfo.kindOf(site) & 1) != 0 && !seen.get(CodeInfo.operandOf(site))) {
                seen.set(CodeInfo.operandOf(site));
                values.add(info.table.get(CodeInfo.operandOf(site)));
            }
        }
        return values;
    }

    /** Iterate over the (line, end line, column, end column) of each operation. */
    @Method
    static Object co_positions(PyCode self) {
        int[] positions = self.info.positions();
        long shift = (long) self.firstLine - self.info.firstLine;
        PyList ranges = new PyList();
        for (int at = 0; at < positions.length; at += 4) {
            ranges.append(PyTuple.of(
                    positions[at] + shift,
                    positions[at + 1] + shift,
                    column(positions[at + 2]),
                    column(positions[at + 3])));
        }
        return Iteration.iter(ranges);
    }

    private static Object column(int column) {
        return column < 0 ? Py.NONE : (Object) (long) column;
    }

    /** Iterate over the (start, end, line) of each run of operations on one line. */
    @Method
    static Object co_lines(PyCode self) {
        PyList runs = new PyList();
        int start = 0;
        for (int site = 1; site <= self.info.siteCount; site++) {
            if (site == self.info.siteCount || self.lineOf(site) != self.lineOf(start)) {
                runs.append(PyTuple.of(2L * start, 2L * site, (long) self.lineOf(start)));
                start = site;
            }
        }
        return Iteration.iter(runs);
    }

    @Method
    static String __repr__(PyCode self) {
        return "<code object " + self.name + " at " + Identity.address(self) + ", file \"" + self.fileName + "\", line "
                + self.firstLine + ">";
    }

    @Method
    static Object __eq__(PyCode self, Object other) {
        if (!(other instanceof PyCode that)) {
            return Py.NOT_IMPLEMENTED;
        }
        return self == that
                || (self.info.entry == that.info.entry
                        && self.flags == that.flags
                        && self.firstLine == that.firstLine
                        && self.name.equals(that.name)
                        && Arrays.equals(self.variableNames(), that.variableNames())
                        && CodeCopies.haveSameClasses(self, that));
    }

    @Method
    static long __hash__(PyCode self) {
        return ((self.name.hashCode() * 31L + self.firstLine) * 31 + self.flags) & Long.MAX_VALUE;
    }

    /** The first thing that dis asks of a code object. An AttributeError lets inspect.getmembers pass over it. */
    @Getter
    static Object _varname_from_oparg(PyCode self) {
        throw Errors.attributeError(
                "pyjc compiles " + self.name + " to JVM code, so dis has no Python bytecode to read;"
                        + " examine its source with the ast or symtable module");
    }
}
