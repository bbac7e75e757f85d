package org.pushrod.studies.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** One self-contained HTML page, built from top to bottom. Every string is plain text, and is escaped. */
public final class Page {
    /** A table cell with exactly this text is shown as a verdict. */
    public static final String PASS = "pass";

    /** A table cell with exactly this text is shown as a verdict. */
    public static final String FAIL = "FAIL";

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public Page(String title) {
        this.title = title;
    }

    /** Starts a numbered section. */
    public Page heading(String text) {
        return add(Html.element("h2", text));
    }

    public Page subheading(String text) {
        return add(Html.element("h3", text));
    }

    /** Adds a paragraph, unless the text is blank. */
    public Page paragraph(String text) {
        return text.isBlank() ? this : add(Html.element("p", text));
    }

    /** Says what the symbols of the steps mean. The text is set like a formula. */
    public Page symbols(String text) {
        return add("<p class=\"numbers\">" + Html.formula(text) + "</p>");
    }

    /** A banner with the outcome. */
    public Page verdict(boolean passed, String text) {
        return add("<p class=\"verdict " + (passed ? "good" : "bad") + "\">" + Html.escape(text) + "</p>");
    }

    /** Text in a fixed-width font, such as a command line or a file. */
    public Page code(String text) {
        return add(Html.element("pre", text));
    }

    public Page list(List<String> items) {
        add("<ul>");
        items.forEach(item -> add(Html.element("li", item)));
        return add("</ul>");
    }

    public Page table(List<String> header, List<List<String>> rows) {
        add("<table><thead><tr>");
        header.forEach(name -> add(Html.element("th", name)));
        add("</tr></thead><tbody>");
        for (List<String> row : rows) {
            body.append("<tr>");
            row.forEach(text -> body.append(cell(text)));
            add("</tr>");
        }
        return add("</tbody></table>");
    }

    /** A calculation: for each step its name, then formula over numbers, then the result. */
    public Page steps(List<Step> steps) {
        add("<table class=\"steps\"><tbody>");
        for (Step step : steps) {
            add("<tr>" + Html.element("td", step.name()) + "<td><div class=\"formula\">" + Html.formula(step.formula())
                    + "</div><div class=\"numbers\">" + Html.formula(step.numbers()) + "</div></td>"
                    + cell(step.result()) + "</tr>");
        }
        return add("</tbody></table>");
    }

    /** A chart with a caption, which may be empty. */
    public Page figure(Chart chart, String caption) {
        return figure(chart.svg(), caption);
    }

    /** A PNG picture, stored in the page. */
    public Page picture(byte[] png, String caption) {
        String source = "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
        return figure("<img alt=\"" + Html.escape(caption) + "\" src=\"" + source + "\">", caption);
    }

    /** The whole page. Its policy forbids scripts and any request to the network. */
    public String html() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                """
                + Html.element("title", title) + "\n<style>\n" + style() + "</style>\n</head>\n<body>\n"
                + Html.element("h1", title) + "\n" + body + "<footer>Made with Pushrod</footer>\n</body>\n</html>\n";
    }

    private Page figure(String markup, String caption) {
        return add("<figure>" + markup + (caption.isEmpty() ? "" : Html.element("figcaption", caption)) + "</figure>");
    }

    private Page add(String markup) {
        body.append(markup).append('\n');
        return this;
    }

    private static String cell(String text) {
        String style = text.equals(PASS) ? "good" : text.equals(FAIL) ? "bad" : text.length() <= 22 ? "short" : "long";
        return "<td class=\"" + style + "\">" + Html.escape(text) + "</td>";
    }

    private static String style() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
