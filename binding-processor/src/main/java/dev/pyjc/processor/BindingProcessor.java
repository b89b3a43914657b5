package dev.pyjc.processor;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Writes {@code X_Binding} for each class {@code X} with annotated members, and an entry class per native module. */
@SupportedAnnotationTypes({"dev.pyjc.runtime.bind.*", "dev.pyjc.runtime.jit.OutOfLine"})
public final class BindingProcessor extends AbstractProcessor {
    private static final String MODULES_PACKAGE = "dev.pyjc.modules";

    /** Called by the compiler. */
    public BindingProcessor() {}

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Set<TypeElement> holders = new LinkedHashSet<>();
        for (TypeElement annotation : annotations) {
            if (annotation
                    .getSimpleName()
                    .contentEquals("OutOfLine")) { // Claimed only so that javac does not warn of it.
                continue;
            }
            for (Element element : round.getElementsAnnotatedWith(annotation)) {
                holders.add(element instanceof TypeElement type ? type : (TypeElement) element.getEnclosingElement());
            }
        }
        for (TypeElement holder : holders) {
            generate(holder);
        }
        return true;
    }

    private void generate(TypeElement holder) {
        MemberReader reader = new MemberReader(processingEnv, holder);
        List<Member> members = new ArrayList<>();
        for (Element element : holder.getEnclosedElements()) {
            try {
                members.addAll(reader.read(element));
            } catch (DeclarationException mistake) {
                processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, mistake.getMessage(), element);
            }
        }
        members.addAll(reader.implied(members));
        members.sort(Comparator.comparingInt(Member::order));
        BindingWriter writer = new BindingWriter(processingEnv.getElementUtils(), holder, members);
        write(writer.className(), writer.source(reader.describeClass()), holder);
        Annotation module = Annotation.find(holder, "NativeModule");
        for (Object name : module == null ? List.of() : module.list("value")) {
            write(MODULES_PACKAGE + ".Native_" + name, writer.entrySource(MODULES_PACKAGE, "Native_" + name), holder);
        }
    }

    private void write(String className, String source, TypeElement holder) {
        try (Writer out =
                processingEnv.getFiler().createSourceFile(className, holder).openWriter()) {
            out.write(source);
        } catch (IOException failure) {
            processingEnv
                    .getMessager()
                    .printMessage(Diagnostic.Kind.ERROR, "cannot write " + className + ": " + failure, holder);
        }
    }
}
