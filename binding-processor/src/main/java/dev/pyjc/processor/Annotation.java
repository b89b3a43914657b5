package dev.pyjc.processor;

import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** A use of one of the runtime's annotations, read by name because the runtime is built after the processor. */
record Annotation(AnnotationMirror mirror) {
    /** The annotation of this simple name on an element, or null. */
    static Annotation find(Element element, String name) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().toString().equals("dev.pyjc.runtime.bind." + name)) {
                return new Annotation(mirror);
            }
        }
        return null;
    }

    String text(String key, String fallback) {
        return value(key) instanceof String text && !text.isEmpty() ? text : fallback;
    }

    boolean flag(String key) {
        return Boolean.TRUE.equals(value(key));
    }

    List<Object> list(String key) {
        return value(key) instanceof List<?> items
                ? items.stream()
                        .map(item -> ((AnnotationValue) item).getValue())
                        .toList()
                : List.of();
    }

    private Object value(String key) {
        for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
                mirror.getElementValues().entrySet()) {
            if (entry.getKey().getSimpleName().contentEquals(key)) {
                return entry.getValue().getValue();
            }
        }
        return null;
    }
}
