package dev.pyjc.cli.distribution;

import dev.pyjc.finder.ModuleNames;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What one class file names: other classes, string constants, and the Python modules that it imports. */
final class ClassReferences {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final Pattern TYPE_IN_DESCRIPTOR = Pattern.compile("L([\\w$]++(?:/[\\w$]++)++)[;<]");
    private static final String IMPORTS = "dev/pyjc/runtime/imports/Imports";

    /** Internal names. */
    final Set<String> classes = new HashSet<>();

    final Set<String> strings = new HashSet<>();

    /** The literal arguments of {@code Imports.module}. */
    final Set<String> modules = new TreeSet<>();

    ClassReferences(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            int tag = offset == 0 ? 0 : classFile[offset - 1];
            if (tag == CLASS) {
                classes.add(reader.readUTF8(offset, buffer));
            } else if (tag == STRING) {
                strings.add(reader.readUTF8(offset, buffer));
            } else if (tag == UTF8) {
                int length = reader.readUnsignedShort(offset);
                Matcher types = TYPE_IN_DESCRIPTOR.matcher(
                        new String(classFile, offset + 2, length, StandardCharsets.ISO_8859_1));
                while (types.find()) {
                    classes.add(types.group(1));
                }
            }
        }
        if (classes.contains(IMPORTS)) {
            reader.accept(new ImportCalls(), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        }
    }

    private final class ImportCalls extends ClassVisitor {
        ImportCalls() {
            super(Opcodes.ASM9);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(Opcodes.ASM9) {
                private final List<String> literals = new ArrayList<>();

                @Override
                public void visitLdcInsn(Object value) {
                    if (value instanceof String literal) {
                        literals.add(literal);
                    }
                }

                @Override
                public void visitMethodInsn(int opcode, String owner, String method, String type, boolean onInterface) {
                    if (owner.equals(IMPORTS) && method.equals("module")) {
                        literals.stream().filter(ModuleNames::isValid).forEach(modules::add);
                    }
                    literals.clear();
                }
            };
        }
    }
}
