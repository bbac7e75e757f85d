package org.pushrod.studies.internal.report;

/** The picture of a machine, or the reason why there is none. */
@FunctionalInterface
public interface Picture {
    void addTo(Page page);

    static Picture of(byte[] png) {
        return page -> page.picture(png, "The machine, drawn from its scene.");
    }

    static Picture missing(String reason) {
        return page -> page.paragraph("There is no picture of the machine: " + reason);
    }
}
