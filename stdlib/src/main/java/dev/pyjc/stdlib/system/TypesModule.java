package dev.pyjc.stdlib.system;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyMappingProxy;
import dev.pyjc.runtime.collection.PyNamespace;
import dev.pyjc.runtime.generator.PyAsyncGenerator;
import dev.pyjc.runtime.generator.PyCoroutine;
import dev.pyjc.runtime.generator.PyGenerator;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyClassMethodDescriptor;
import dev.pyjc.runtime.object.PyGetSet;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PySlotDescriptor;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.typing.GenericAlias;
import dev.pyjc.runtime.typing.UnionType;

/** The built-in types that have no name among the built-ins. */
@NativeModule("_types")
final class TypesModule {
    /** Libraries name this type in annotations. Without C extensions it has no instances. */
    private static final PyType CAPSULE = PyType.builtin("PyCapsule", null);

    private TypesModule() {}

    @Init
    static void init(PyModule module) {
        module.add("AsyncGeneratorType", PyAsyncGenerator.TYPE);
        module.add("BuiltinFunctionType", PyBuiltinFunction.TYPE);
        module.add("BuiltinMethodType", PyBuiltinFunction.TYPE);
        module.add("CapsuleType", CAPSULE);
        module.add("CellType", PyCell.TYPE);
        module.add("ClassMethodDescriptorType", PyClassMethodDescriptor.TYPE);
        module.add("CodeType", PyCode.TYPE);
        module.add("CoroutineType", PyCoroutine.TYPE);
        module.add("EllipsisType", Py.ELLIPSIS.type());
        module.add("FrameType", PyFrame.TYPE);
        module.add("FunctionType", PyFunction.TYPE);
        module.add("GeneratorType", PyGenerator.TYPE);
        module.add("GenericAlias", GenericAlias.TYPE);
        module.add("GetSetDescriptorType", PyGetSet.TYPE);
        module.add("LambdaType", PyFunction.TYPE);
        module.add("MappingProxyType", PyMappingProxy.TYPE);
        module.add("MemberDescriptorType", PySlotDescriptor.TYPE);
        module.add("MethodDescriptorType", PyMethodDescriptor.TYPE);
        module.add("MethodType", PyMethod.TYPE);
        module.add("MethodWrapperType", PyBuiltinFunction.METHOD_WRAPPER);
        module.add("ModuleType", PyModule.TYPE);
        module.add("NoneType", Py.NONE.type());
        module.add("NotImplementedType", Py.NOT_IMPLEMENTED.type());
        module.add("SimpleNamespace", PyNamespace.TYPE);
        module.add("TracebackType", PyTraceback.TYPE);
        module.add("UnionType", UnionType.TYPE);
        module.add("WrapperDescriptorType", PyMethodDescriptor.WRAPPER);
    }
}
