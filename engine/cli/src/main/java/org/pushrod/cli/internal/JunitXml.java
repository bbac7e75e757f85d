package org.pushrod.cli.internal;

import java.util.List;
import java.util.Locale;

/** Trials as JUnit XML: a suite for each scene, and a case for each check. */
final class JunitXml {
    private JunitXml() {}

    static String of(List<SceneTrial> trials) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"pushrod\"").append(totals(trials)).append(">\n");
        for (SceneTrial trial : trials) {
            String file = escape(trial.file());
            xml.append("  <testsuite name=\"")
                    .append(file)
                    .append('"')
                    .append(totals(List.of(trial)))
                    .append(">\n");
            if (trial.checks().isEmpty()) {
                testCase(xml, file, "runs", trial.faults().isEmpty() ? "" : "error", String.join("\n", trial.faults()));
            }
            for (int i = 0; i < trial.checks().size(); i++) {
                SceneTrial.Check check = trial.checks().get(i);
                testCase(xml, file, (i + 1) + ". " + check.subject(), check.passed() ? "" : "failure", check.line());
            }
            xml.append("  </testsuite>\n");
        }
        return xml.append("</testsuites>\n").toString();
    }

    private static void testCase(StringBuilder xml, String file, String name, String fault, String message) {
        xml.append("    <testcase classname=\"")
                .append(file)
                .append("\" name=\"")
                .append(escape(name));
        xml.append(fault.isEmpty() ? "\"/>\n" : "\"><" + fault + " message=\"" + escape(message) + "\"/></testcase>\n");
    }

    private static String totals(List<SceneTrial> trials) {
        return String.format(
                Locale.ROOT,
                " tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\"",
                trials.stream()
                        .mapToInt(trial -> Math.max(1, trial.checks().size()))
                        .sum(),
                trials.stream().mapToLong(SceneTrial::failures).sum(),
                trials.stream().filter(trial -> !trial.faults().isEmpty()).count(),
                trials.stream().mapToDouble(SceneTrial::seconds).sum());
    }

    /** Text for an attribute. A character that XML cannot hold becomes a space. */
    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"'\n".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
            } else {
                boolean legal = c >= ' ' && (c < 0xd800 || c > 0xdfff) && c != 0xfffe && c != 0xffff;
                out.appendCodePoint(legal ? c : ' ');
            }
        });
        return out.toString();
    }
}
