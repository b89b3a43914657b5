package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;

/** Puts arguments in place of the type variables of an alias, as in {@code dict[str, T][int]}. */
final class Substitution {
    private static final String SUBSTITUTE = "__typing_subst__";

    private final Object[] parameters;
    private final Object[] replacements;

    /** Matches the subscript {@code item} with the parameters of {@code alias}. */
    Substitution(Object alias, PyTuple parameters, Object item) {
        this.parameters = parameters.items();
        if (parameters.size() == 0) {
            throw Errors.typeError(Convert.repr(alias) + " is not a generic class");
        }
        PyTuple given = spread(asTuple(item));
        for (Object parameter : this.parameters) {
            Object prepare = Attributes.find(parameter, "__typing_prepare_subst__");
            if (prepare != null && prepare != Py.NONE) {
                given = asTuple(Calls.call(prepare, alias, given));
            }
        }
        if (given.size() != parameters.size()) {
            throw Errors.typeError("Too " + (given.size() > parameters.size() ? "many" : "few") + " arguments for "
                    + Convert.repr(alias) + "; actual " + given.size() + ", expected " + parameters.size());
        }
        replacements = given.items();
    }

    static PyTuple asTuple(Object item) {
        return item instanceof PyTuple tuple ? tuple : PyTuple.of(item);
    }

    /** Returns the type variables that occur in some type arguments, each once, in order. */
    static PyTuple parametersOf(PyTuple arguments) {
        PyList found = new PyList();
        collect(arguments.items(), found);
        return PyTuple.of(found.toArray());
    }

    private static void collect(Object[] arguments, PyList found) {
        for (Object argument : arguments) {
            if (argument instanceof PyType) {
                continue;
            }
            Object inner = Attributes.find(argument, SUBSTITUTE) != null
                    ? PyTuple.of(argument)
                    : Attributes.find(argument, "__parameters__");
            if (inner instanceof PyTuple variables) {
                for (Object variable : variables.items()) {
                    if (indexOf(found.toArray(), variable) < 0) {
                        found.append(variable);
                    }
                }
            } else if (inner == null && (argument instanceof PyTuple || argument instanceof PyList)) {
                collect(Iteration.toArray(argument), found);
            }
        }
    }

    private static int indexOf(Object[] items, Object wanted) {
        for (int i = 0; i < items.length; i++) {
            if (items[i] == wanted) {
                return i;
            }
        }
        return -1;
    }

    /** Replaces each {@code *tuple[A, B]} of fixed length by its arguments. */
    private static PyTuple spread(PyTuple items) {
        PyList flat = new PyList();
        for (Object item : items.items()) {
            Object inner = item instanceof PyType ? null : Attributes.find(item, "__typing_unpacked_tuple_args__");
            if (inner instanceof PyTuple fixed && (fixed.size() == 0 || fixed.get(fixed.size() - 1) != Py.ELLIPSIS)) {
                flat.extend(fixed);
            } else {
                flat.append(item);
            }
        }
        return PyTuple.of(flat.toArray());
    }

    /** Returns type arguments with the replacements made. */
    PyTuple apply(Object[] arguments) {
        PyList result = new PyList();
        for (Object argument : arguments) {
            if (argument instanceof PyType) {
                result.append(argument);
            } else if (argument instanceof PyTuple tuple) {
                result.append(apply(tuple.items()));
            } else if (argument instanceof PyList list) {
                result.append(Iteration.toList(apply(list.toArray())));
            } else {
                addReplaced(argument, result);
            }
        }
        return PyTuple.of(result.toArray());
    }

    private void addReplaced(Object argument, PyList result) {
        Object marker = Attributes.find(argument, "__typing_is_unpacked_typevartuple__");
        boolean unpacks = marker != null && Convert.truth(marker);
        Object substitute = Attributes.find(argument, SUBSTITUTE);
        int index = substitute == null ? -1 : indexOf(parameters, argument);
        Object replaced = index >= 0 ? Calls.call(substitute, replacements[index]) : resubscript(argument);
        if (!unpacks) {
            result.append(replaced);
        } else if (replaced instanceof PyTuple) {
            result.extend(replaced);
        } else {
            throw Errors.typeError("expected " + SUBSTITUTE + " of "
                    + Types.of(argument).displayName() + " objects to return a tuple, not "
                    + Types.of(replaced).displayName());
        }
    }

    /** Subscripts a nested generic with the replacements for its own parameters. */
    private Object resubscript(Object generic) {
        if (!(Attributes.find(generic, "__parameters__") instanceof PyTuple own) || own.size() == 0) {
            return generic;
        }
        PyList subscript = new PyList();
        for (Object parameter : own.items()) {
            int index = indexOf(parameters, parameter);
            Object replacement = index < 0 ? parameter : replacements[index];
            if (replacement instanceof PyTuple && Types.of(parameter).slot(Slot.ITER) != null) {
                subscript.extend(replacement);
            } else {
                subscript.append(replacement);
            }
        }
        return Items.get(generic, PyTuple.of(subscript.toArray()));
    }
}
