package org.pushrod.scene.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Where a node stands in a text, in code points.
 *
 * @param text a scalar's text
 * @param anchor as in {@code &name } with its space, or an empty string
 * @param children the items of a list, or the keys and values of a mapping in turn; none for a scalar or an alias
 */
record Span(int start, int end, String text, String anchor, boolean block, List<Span> children) {
    /** The root of a text that {@link YamlReader} has accepted. */
    static Span of(String text) {
        Events events = new Events(text, "");
        Event event = events.next();
        while (!(event instanceof CollectionStartEvent)) {
            event = events.next();
        }
        return read(events, event);
    }

    private static Span read(Events events, Event event) {
        String anchor = event instanceof AliasEvent
                ? ""
                : ((NodeEvent) event)
                        .getAnchor()
                        .map(name -> "&" + name.getValue() + " ")
                        .orElse("");
        if (!(event instanceof CollectionStartEvent start)) {
            String text = event instanceof ScalarEvent scalar ? scalar.getValue() : "";
            return new Span(Events.start(event), Events.end(event), text, anchor, false, List.of());
        }
        List<Span> children = new ArrayList<>();
        Event next = events.next();
        for (; !(next instanceof CollectionEndEvent); next = events.next()) {
            children.add(read(events, next));
        }
        // A block's end event stands at whatever follows it, past any comments.
        int end = start.isFlow()
                ? Events.end(next)
                : children.get(children.size() - 1).end();
        return new Span(Events.start(event), end, "", anchor, !start.isFlow(), children);
    }

    /** The index among the children of a mapping's key, or -1. */
    int indexOf(String key) {
        for (int i = 0; i < children.size(); i += 2) {
            if (children.get(i).text().equals(key)) {
                return i;
            }
        }
        return -1;
    }
}
