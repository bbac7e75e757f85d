package org.pushrod.scene.internal.yaml;

import java.util.Locale;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.units.Numeral;
import org.pushrod.core.internal.units.Words;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** The YAML parser's events, with its failures put into plain words. */
final class Events {
    private final String text;
    private final String file;
    private final ParserImpl parser;
    private Place last;

    Events(String written, String file) {
        this.text = plainSpaces(written);
        this.file = file;
        this.last = new Place(file, 1);
        // With its usual small buffer the parser takes quadratic time over one long scalar.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        this.parser = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** Text pasted from a page or a PDF has no-break spaces, in its indents too. The length stays the same. */
    static String plainSpaces(String text) {
        char[] chars = text.toCharArray();
        boolean indent = true;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (Numeral.plain(c) == ' ' && !(indent && c == '\t')) {
                chars[i] = ' ';
            }
            indent = c == '\n' || c == '\r' || (indent && (chars[i] == ' ' || c == '\t'));
        }
        return new String(chars);
    }

    Event next() {
        try {
            return parser.next();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(last.line() - 1) + 1;
            throw new SceneException(new Place(file, line).problem("", "not valid YAML: " + explain(e, line)));
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            int line =
                    (int) text.substring(0, at).chars().filter(c -> c == '\n').count() + 1;
            String code = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
            throw new SceneException(new Place(file, line).problem("", "is not plain text: it holds " + code));
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The parser lets the last two through for a bad escape or directive.
            throw new SceneException(
                    last.problem("", "not valid YAML: " + Words.brief(String.valueOf(e.getMessage()))));
        }
    }

    private static String explain(MarkedYamlEngineException e, int line) {
        String problem = String.valueOf(e.getProblem());
        int from = e.getContextMark().map(Mark::getLine).orElse(line - 1) + 1;
        String context = String.valueOf(e.getContext());
        if (problem.contains("TAB")) {
            return "a tab in the indent; indent with spaces";
        }
        if (problem.startsWith("mapping values are not allowed")) {
            return "a colon where none can stand; check the indent, and put quotes round a text that holds ': '";
        }
        if (context.contains("flow") && !context.contains("node")) {
            return "a comma is missing, or the " + (context.contains("mapping") ? "{" : "[") + " on line " + from
                    + " is not closed";
        }
        if (context.contains("quoted scalar") && problem.contains("end of stream")) {
            return "the quote on line " + from + " is not closed";
        }
        if (context.contains("block")) {
            return "this line does not fit the block that starts on line " + from + "; check its indent";
        }
        return (problem.length() > 120 ? problem.substring(0, 120) : problem)
                + (from == line ? "" : " (from line " + from + ")");
    }

    /** Where an event starts. Events on one line share one place. */
    Place place(Event event) {
        int line = event.getStartMark().orElseThrow().getLine() + 1;
        if (line != last.line()) {
            last = new Place(file, line);
        }
        return last;
    }

    /** The count of code points before an event. */
    static int start(Event event) {
        return event.getStartMark().orElseThrow().getIndex();
    }

    static int end(Event event) {
        return event.getEndMark().orElseThrow().getIndex();
    }
}
