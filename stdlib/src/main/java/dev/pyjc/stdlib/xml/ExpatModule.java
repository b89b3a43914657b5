package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** An XML parser with the interface of Expat. */
@NativeModule("pyexpat")
final class ExpatModule {
    static final PyType ERROR = Exc.define("xml.parsers.expat.ExpatError", Exc.Exception);

    @Constant
    static final int XML_PARAM_ENTITY_PARSING_NEVER = 0;

    @Constant
    static final int XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE = 1;

    @Constant
    static final int XML_PARAM_ENTITY_PARSING_ALWAYS = 2;

    /** The release of Expat whose interface this module has. */
    @Constant
    static final String EXPAT_VERSION = "expat_2.7.3";

    @Constant
    static final String native_encoding = "UTF-8";

    private ExpatModule() {}

    @Init
    static void init(PyModule module) {
        module.add("error", ERROR);
        module.add("ExpatError", ERROR);
        module.add("XMLParserType", PyXmlParser.TYPE);
        module.add("version_info", PyTuple.of(2L, 7L, 3L));
        PyList features = new PyList();
        for (String feature : List.of("XML_DTD", "XML_NS", "XML_GE")) {
            features.append(PyTuple.of(PyStr.of(feature), 0L));
        }
        module.add("features", features);
        addErrors(submodule(module, "errors"));
        addModel(submodule(module, "model"));
    }

    private static PyModule submodule(PyModule parent, String name) {
        PyModule module = new PyModule("pyexpat." + name);
        parent.add(name, module);
        Items.set(Sys.get("modules"), PyStr.of("pyexpat." + name), module);
        return module;
    }

    private static void addErrors(PyModule module) {
        PyDict codes = new PyDict();
        PyDict messages = new PyDict();
        for (XmlError error : XmlError.values()) {
            PyStr message = PyStr.of(error.message);
            module.add("XML_ERROR_" + error.name(), message);
            codes.put(message, error.code());
            messages.put(error.code(), message);
        }
        module.add("codes", codes);
        module.add("messages", messages);
    }

    private static void addModel(PyModule module) {
        for (XmlDeclarations.Model kind : XmlDeclarations.Model.values()) {
            module.add("XML_CTYPE_" + kind.name(), kind.ordinal() + 1L);
        }
        long number = 0;
        for (String quantifier : List.of("NONE", "OPT", "REP", "PLUS")) {
            module.add("XML_CQUANT_" + quantifier, number++);
        }
    }

    /** Return a new XML parser object. */
    @Export(value = "encoding=None, namespace_separator=None, intern=?", name = "ParserCreate")
    static Object createParser(String encoding, String separator, Object intern) {
        if (separator != null && separator.getBytes(StandardCharsets.UTF_8).length > 1) {
            throw Errors.valueError("namespace_separator must be at most one character, omitted, or None");
        }
        if (intern != null && intern != Py.NONE && !(intern instanceof PyDict)) {
            throw Errors.typeError("intern must be a dictionary");
        }
        XmlHandlers handlers =
                new XmlHandlers(intern == null ? new PyDict() : intern instanceof PyDict dict ? dict : null);
        return new PyXmlParser(new XmlDocument(
                XmlDocument.Kind.DOCUMENT, encoding, handlers, new XmlDtd(), new XmlNamespaces(separator)));
    }

    /** Returns string error for given number. */
    @Export(name = "ErrorString")
    static String describe(long code) {
        return code < 1 || code > XmlError.values().length ? null : XmlError.values()[(int) code - 1].message;
    }
}
