package dev.pyjc.interop.typed;

import dev.pyjc.interop.crossing.Conversion;
import dev.pyjc.interop.crossing.ScalarConversions;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.GlobalCell;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.DroppedFiles;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An operation whose module has been imported. */
final class Linked {
    final Interpreter interpreter = Interpreter.current();

    private final DroppedFiles files = DroppedFiles.current();
    private final Library library;
    private final Descriptor descriptor;

    /** The module or class that a static operation belongs to; otherwise null. */
    private final Object owner;

    /** Where a module's function is, if its arguments are just the Java ones; otherwise null. */
    private final GlobalCell function;

    private final boolean isPlainMethod;

    /** The class of the results that are Java values as they stand, or null. */
    private final Class<?> readyResult;

    Linked(Library library, Descriptor descriptor) {
        this.library = library;
        this.descriptor = descriptor;
        owner = descriptor.hasReceiver ? null : Library.find(descriptor.place);
        boolean plain = descriptor.action == Descriptor.Action.CALL
                && descriptor.parameters.stream()
                        .allMatch(parameter -> parameter.mark().isEmpty());
        isPlainMethod = plain && descriptor.hasReceiver;
        function = plain && owner instanceof PyModule module ? module.dict().cell(descriptor.name) : null;
        Conversion result = descriptor.result;
        readyResult = result == ScalarConversions.DOUBLE
                ? Double.class
                : result == ScalarConversions.LONG
                        ? Long.class
                        : result == ScalarConversions.BOOLEAN ? Boolean.class : null;
    }

    /** What to call with the converted arguments, or null if the thread or the operation needs the general way. */
    PyObject directCallee(ThreadState thread, Object first) {
        if (thread == null || thread.interpreter != interpreter) {
            return null;
        } else if (function != null) {
            return function.value instanceof PyFunction known ? known : null;
        } else if (isPlainMethod && first instanceof Instance self) {
            return Attributes.access(self.handle.value, descriptor.name).method(self.handle.value);
        }
        return null;
    }

    /** The Python form of a Java argument; the receiver counts as the first. */
    Object argument(int index, Object java) {
        return java instanceof Double || java instanceof Long ? java : convert(index, java);
    }

    private Object convert(int index, Object java) {
        if (java instanceof String text) {
            return PyStr.of(text);
        } else if (java instanceof Instance instance && instance.handle.library == library) {
            return instance.handle.value;
        } else if (descriptor.hasReceiver && index == 0) {
            return Values.share(java);
        }
        Descriptor.Parameter parameter = descriptor.parameters.get(descriptor.hasReceiver ? index - 1 : index);
        return parameter.type().toPython(java, parameter.origin());
    }

    /** The Java form of the result. Files that the call has dropped are complete when it returns. */
    Object finish(Object value) {
        files.flushToDisk();
        return value.getClass() == readyResult ? value : result(value);
    }

    private Object result(Object value) {
        if (descriptor.action == Descriptor.Action.NEW) {
            return new Instance.Handle(library, value);
        }
        return descriptor.result == null ? null : descriptor.result.toJava(value, descriptor.resultOrigin);
    }

    /** Does the operation in the general way, and gives its Python result. */
    Object perform(Object[] javas) {
        Object target = descriptor.hasReceiver ? argument(0, javas[0]) : owner;
        int first = descriptor.hasReceiver ? 1 : 0;
        return switch (descriptor.action) {
            case GET -> Attributes.get(target, descriptor.name);
            case SET -> {
                Attributes.set(target, descriptor.name, argument(first, javas[first]));
                yield Py.NONE;
            }
            case NEW -> call(target, javas, first);
            case CALL -> call(Attributes.get(target, descriptor.name), javas, first);
            case AWAIT ->
                Calls.method(
                        Imports.unbundled("asyncio"),
                        "run",
                        call(Attributes.get(target, descriptor.name), javas, first));
        };
    }

    private Object call(Object callee, Object[] javas, int first) {
        List<Object> positional = new ArrayList<>();
        PyDict keywords = new PyDict();
        for (int i = first; i < javas.length; i++) {
            Descriptor.Parameter parameter = descriptor.parameters.get(i - first);
            switch (parameter.mark()) {
                case "=" -> keywords.put(parameter.name(), argument(i, javas[i]));
                case "*" -> {
                    for (int item = 0; item < Array.getLength(javas[i]); item++) {
                        positional.add(parameter.type().toPython(Array.get(javas[i], item), parameter.origin()));
                    }
                }
                case "**" -> addKeywords(keywords, (Map<?, ?>) javas[i], parameter);
                default -> positional.add(argument(i, javas[i]));
            }
        }
        return Calls.applyDict(callee, positional.toArray(), keywords);
    }

    private static void addKeywords(PyDict keywords, Map<?, ?> given, Descriptor.Parameter parameter) {
        given.forEach((name, value) -> {
            Object key = Values.share(name);
            if (keywords.containsKey(key)) {
                throw Errors.typeError(parameter.origin() + " gives a second value for '" + name + "'");
            }
            keywords.put(key, parameter.type().toPython(value, parameter.origin()));
        });
    }
}
