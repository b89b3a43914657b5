package dev.pyjc.codegen.emit;

/** The runtime classes whose static members generated code uses. */
public enum Helper {
    ATTRIBUTES("AttributeOps"),
    BUILTINS("BuiltinOps"),
    CALLS("CallOps"),
    COMPARISONS("CompareOps"),
    DEFINITIONS("DefinitionOps"),
    DISPLAYS("DisplayOps"),
    DOUBLES("DoubleOps"),
    EXCEPTIONS("ExceptionOps"),
    GENERATORS("GeneratorOps"),
    GROUPS("GroupHandling"),
    IMPORTS("ImportOps"),
    ITEMS("ItemOps"),
    LONGS("LongOps"),
    LOOPS("LoopOps"),
    MANAGERS("ContextManager"),
    NAMES("NameOps"),
    NUMBERS("NumberOps"),
    PATTERNS("PatternOps"),
    SPREAD("SpreadCall"),
    STRINGS("StringOps"),
    SUPERS("SuperOps"),
    TEMPLATES("dev/pyjc/runtime/typing/", "Templates"),
    TYPE_PARAMETERS("dev/pyjc/runtime/typing/", "TypeParameters"),
    VALUES("ValueOps");

    final String internalName;

    Helper(String simpleName) {
        this("dev/pyjc/runtime/intrinsic/", simpleName);
    }

    Helper(String packagePath, String simpleName) {
        internalName = packagePath + simpleName;
    }
}
