package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** Makes functions, starts classes, and keeps the books of annotations. */
@OutOfLine
public final class DefinitionOps {
    private static final PyStr BUILD_CLASS = PyStr.intern("__build_class__");
    private static final PyStr MODULE = PyStr.intern("__module__");
    private static final PyStr QUALIFIED_NAME = PyStr.intern("__qualname__");
    private static final PyStr FIRST_LINE = PyStr.intern("__firstlineno__");
    private static final PyStr ANNOTATIONS = PyStr.intern("__annotations__");
    /** {@code annotationlib.Format.VALUE_WITH_FAKE_GLOBALS}, the last format that compiled code can give. */
    private static final Long LAST_FORMAT = 2L;

    private DefinitionOps() {}

    public static Object function(Frame frame, int site) {
        return new PyFunction((LinkedCode) frame.site(site), null);
    }

    public static Object[] newClosure(int length) {
        return new PyCell[length];
    }

    public static Object function(Object[] closure, Frame frame, int site) {
        return new PyFunction((LinkedCode) frame.site(site), (PyCell[]) closure);
    }

    /** Sets the defaults of a new function: a tuple and a dict, each of which may be None. */
    public static Object withDefaults(Object defaults, Object keywordDefaults, Object function) {
        ((PyFunction) function).defaults = (PyTuple) Py.nullIfNone(defaults);
        ((PyFunction) function).keywordDefaults = (PyDict) Py.nullIfNone(keywordDefaults);
        return function;
    }

    public static Object withAnnotate(Object function, Object annotate) {
        ((PyFunction) function).annotate = annotate;
        return function;
    }

    public static Object withTypeParameters(Object parameters, Object function) {
        ((PyFunction) function).typeParameters = (PyTuple) parameters;
        return function;
    }

    /** Starts the {@link SpreadCall} of {@code __build_class__}, with the body and the site's name. */
    public static Object classCall(Object body, Frame frame, int site) {
        PyStr name = NameOps.name(frame, site);
        Object builder = GlobalSite.find(frame.linked().scope.builtins, BUILD_CLASS);
        if (builder == null) {
            throw Errors.nameError("__build_class__ not found", BUILD_CLASS);
        }
        return SpreadCall.add(SpreadCall.add(SpreadCall.of(builder), body), name);
    }

    /** Stores what every class body starts with. The site is that of the global {@code __name__}. */
    public static void beginClass(Frame frame, int site) {
        Object namespace = frame.namespace();
        Items.set(namespace, MODULE, NameOps.loadInClass(frame, site));
        Items.set(namespace, QUALIFIED_NAME, frame.linked().code.qualifiedName());
        Items.set(namespace, FIRST_LINE, (long) frame.linked().code.firstLine());
    }

    public static void setUpAnnotations(Frame frame, int site) {
        frame.position = site;
        if (GlobalSite.find(frame.namespace(), ANNOTATIONS) == null) {
            Items.set(frame.namespace(), ANNOTATIONS, new PyDict());
        }
    }

    /** Adds the site's number to the set of annotations that have run. */
    public static void noteAnnotation(Object executed, Frame frame, int site) {
        frame.position = site;
        if (!(executed instanceof PySet set)) {
            throw Errors.typeError("__conditional_annotations__ must be a set, not " + Types.name(executed));
        }
        set.add(frame.site(site));
    }

    public static void checkFormat(Object format, Frame frame, int site) {
        if (CompareOps.isGreater(format, LAST_FORMAT, frame, site)) {
            frame.position = site;
            throw Errors.withArgs(Exc.NotImplementedError);
        }
    }
}
