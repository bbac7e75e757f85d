package org.pushrod.studies.internal.report;

/** A drawing for a {@link Page}. */
public sealed interface Chart permits Bars, Histogram, LinePlot, PassMap {
    /** One inline SVG element. */
    String svg();
}
