package dev.pyjc.stdlib.ast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@link RecordForm} of every concrete node class of one interpreter, made when a tree is first converted. */
public final class RecordForms {
    final NodeTypes types = NodeTypes.current();
    private final Map<NodeKind, RecordForm> byKind = new HashMap<>();
    private final Map<Class<?>, List<RecordForm>> byRecord = new HashMap<>();

    public RecordForms() {
        for (NodeKind kind : types.kinds.values()) {
            if (kind.cases.isEmpty() && !kind.isSymbol()) {
                RecordForm form = new RecordForm(kind);
                byKind.put(kind, form);
                byRecord.computeIfAbsent(form.record, record -> new ArrayList<>())
                        .add(form);
            }
        }
    }

    RecordForm of(NodeKind kind) {
        return byKind.get(kind);
    }

    RecordForm ofRecord(Object node) {
        List<RecordForm> candidates = byRecord.get(node.getClass());
        int index = 0;
        while (!candidates.get(index).describes(node)) {
            index++;
        }
        return candidates.get(index);
    }
}
