package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Spelling;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The TypeErrors of a call whose arguments do not fit a Python function, in CPython's words. */
final class ArgumentErrors {
    private ArgumentErrors() {}

    private static PyError error(PyFunction function, String complaint) {
        return Errors.typeError(function.qualifiedName() + "() " + complaint);
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static PyError tooMany(PyFunction function, Object[] parameters, int given) {
        CodeInfo info = function.linked.info;
        int keywords = 0;
        for (int i = 0; i < info.keywordOnlyCount; i++) {
            keywords += parameters[info.positionalCount + i] != null ? 1 : 0;
        }
        int optional = function.defaults == null ? 0 : function.defaults.size();
        String takes = optional == 0
                ? counted(info.positionalCount, "positional argument")
                : "from " + (info.positionalCount - optional) + " to " + info.positionalCount + " positional arguments";
        String got = keywords == 0
                ? given + (given == 1 ? " was" : " were")
                : counted(given, "positional argument") + " (and " + counted(keywords, "keyword-only argument")
                        + ") were";
        return error(function, "takes " + takes + " but " + got + " given");
    }

    static PyError missing(PyFunction function, Object[] parameters, int from, int to, String kind) {
        List<String> names = new ArrayList<>();
        for (int slot = from; slot < to; slot++) {
            if (parameters[slot] == null) {
                names.add(Convert.repr(function.code().variableNames()[slot]).toString());
            }
        }
        int last = names.size() - 1;
        String listed = last == 0
                ? names.get(0)
                : String.join(", ", names.subList(0, last)) + (last == 1 ? " and " : ", and ") + names.get(last);
        return error(function, "missing " + counted(names.size(), "required " + kind + " argument") + ": " + listed);
    }

    static PyError badKeyword(PyFunction function, PyStr[] allNames, PyStr name, boolean repeated) {
        if (repeated) {
            return error(function, "got multiple values for argument '" + Convert.str(name) + "'");
        }
        CodeInfo info = function.linked.info;
        PyStr[] declared = function.code().variableNames();
        List<String> positionalOnly = new ArrayList<>();
        for (int slot = 0; slot < info.positionalOnlyCount; slot++) {
            if (Arrays.asList(allNames).contains(declared[slot])) {
                positionalOnly.add(declared[slot].toString());
            }
        }
        if (!positionalOnly.isEmpty()) {
            return error(
                    function,
                    "got some positional-only arguments passed as keyword arguments: '"
                            + String.join(", ", positionalOnly) + "'");
        }
        PyStr similar = Spelling.closest(
                name,
                Arrays.copyOfRange(declared, info.positionalOnlyCount, info.positionalCount + info.keywordOnlyCount));
        String hint = similar == null ? "" : ". Did you mean '" + similar + "'?";
        return error(function, "got an unexpected keyword argument '" + Convert.str(name) + "'" + hint);
    }
}
