package dev.pyjc.codegen;

import dev.pyjc.codegen.emit.ClassChecker;
import dev.pyjc.codegen.lower.ModuleCompiler;
import dev.pyjc.parser.Program;
import java.util.Map;
import org.objectweb.asm.MethodTooLargeException;

/** Compiles a module to class files. The same input always gives the same bytes, and they hold no file name. */
public final class Codegen {
    private Codegen() {}

    /**
     * Compiles a program.
     *
     * @throws CodeTooLargeException when one statement has thousands of operands that cannot be separated
     */
    public static CompiledModule compile(Program program, CodegenOptions options) {
        Map<String, byte[]> classes;
        try {
            classes = new ModuleCompiler(program, options.className(), options.optimize(), options.splitThreshold())
                    .compile();
        } catch (MethodTooLargeException tooLarge) {
            throw new CodeTooLargeException(tooLarge.getMethodName(), tooLarge);
        }
        if (options.verify()) {
            ClassChecker.check(classes);
        }
        return new CompiledModule(options.className(), classes);
    }
}
