package org.pushrod.studies.internal.sizing.rail;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.studies.internal.sizing.design.Requirements;
import org.pushrod.studies.internal.sizing.design.Worksheet;

/** The preload class and the rail length, which complete a model's order code. */
record RailOrder(Requirements given, TableLoads loads, CatalogEntry block, Worksheet sheet) {
    /** Spare rail past the blocks at each end of the stroke. */
    private static final double RUN_OUT = 0.01;

    private static final double MILLIMETRE = 1e-3;

    void choose(double stroke) {
        String preload = preload();
        sheet.choice(
                "order code",
                "<>-<>-<>-<>L-II",
                block.model(),
                loads.perRail,
                preload,
                railLength(stroke) / MILLIMETRE);
    }

    private String preload() {
        double least = IntStream.range(0, loads.blocks())
                .mapToDouble(i -> loads.on(i, 0).radial())
                .min()
                .orElseThrow();
        boolean overhung = least < 0.9 * loads.highest(0);
        String service = given.text("service");
        String advised = service.equals("shocks") ? "K3" : overhung || service.equals("precise") ? "K2" : "K1";
        String reason = !service.equals("steady")
                ? "for service: " + service
                : overhung ? "for a load off centre" : "for a steady, even load";
        String chosen = given.has("preload") ? given.text("preload") : advised;
        String clearance = block.text("info.clearance_" + chosen.toLowerCase(Locale.ROOT));
        if (!block.text("info.clearance_k1").isEmpty()) {
            double heaviest = block.text("info.clearance_k3").isEmpty() ? 2 : 3;
            sheet.requireAtLeast("heaviest preload class made in this size", heaviest, chosen.charAt(1) - '0', "");
        }
        sheet.choice(
                "preload",
                "<> <><>",
                chosen,
                given.has("preload") ? "as pinned" : reason,
                clearance.isEmpty() ? "" : ", radial clearance " + clearance);
        return chosen;
    }

    private double railLength(double stroke) {
        double blockLength = block.number("info.block_length", "m");
        double span = (loads.perRail - 1) * loads.along;
        sheet.section("Rail length");
        double least = sheet.step(
                "Least rail length",
                stroke + span + blockLength + 2 * RUN_OUT,
                "mm",
                "stroke + span of the blocks + block + run-out",
                "<mm> + <mm> + <mm> + 2 × <mm>",
                stroke,
                span,
                blockLength,
                RUN_OUT);
        Optional<Double> standard = Pattern.compile("[0-9]+")
                .matcher(block.text("info.standard_lengths_mm"))
                .results()
                .map(match -> MILLIMETRE * Double.parseDouble(match.group()))
                .filter(length -> length >= least)
                .min(Comparator.naturalOrder());
        double pitch = block.number("info.hole_pitch", "m");
        double ends = 2 * block.number("info.end_distance", "m");
        double cut = Double.isNaN(pitch + ends)
                ? MILLIMETRE * Math.ceil(least / MILLIMETRE)
                : ends + pitch * Math.ceil((least - ends) / pitch);
        double length = sheet.step(
                "Rail length",
                standard.orElse(cut),
                "mm",
                standard.isPresent()
                        ? "the next standard length"
                        : "no standard length is enough: whole hole pitches and two ends",
                "from <mm>",
                least);
        double pieces = Math.ceil(length / block.number("info.max_length", "m"));
        sheet.choice(
                "rails",
                "<mm>, <>",
                length,
                pieces > 1
                        ? "each joined from " + (long) pieces + " pieces"
                        : standard.isPresent() ? "a standard length" : "cut to length");
        return length;
    }
}
