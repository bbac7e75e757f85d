package org.pushrod.studies.internal.sizing.rail;

import java.util.List;
import org.pushrod.core.internal.spec.Param;
import org.pushrod.studies.internal.sizing.design.Design;
import org.pushrod.studies.internal.sizing.design.Keys;
import org.pushrod.studies.internal.sizing.design.Procedure;
import org.pushrod.studies.internal.sizing.design.Requirements;

/** A rigid table on two profile rails moves to and fro. */
public final class RailTable implements Procedure {
    private static final List<Param> KEYS = List.of(
            Keys.TITLE,
            Keys.mass("mass", "A mass on the table"),
            Keys.force("force", "A force that presses the table onto the rails"),
            Param.vector("at", "mm", "Where that mass and that force act").orElse("[0 mm, 0 mm, 0 mm]"),
            Param.list(
                    "masses",
                    "Further masses, as for the part rail",
                    Keys.mass("mass", "The mass").required(),
                    place()),
            Param.list(
                    "forces",
                    "Further forces, as for the part rail",
                    Param.vector("force", "N", "The force").required(),
                    place()),
            Param.group(
                            "spacing",
                            "The distances between neighbouring blocks",
                            Keys.length("along", "Along a rail").orElse("400 mm"),
                            Keys.length("across", "Between the rails").orElse("300 mm"))
                    .orElse("{along: 400 mm, across: 300 mm}"),
            Param.count("blocks", "On each of the two rails, 2 to 5")
                    .atLeast(2)
                    .atMost(5)
                    .orElse("2"),
            Param.vector("drive_at", "mm", "Where the drive pushes").orElse("[0 mm, 0 mm, 0 mm]"),
            Param.text("mounting", "How the table lies", "horizontal", "vertical", "wall", "ceiling")
                    .orElse("horizontal"),
            Param.vector("gravity", "m/s^2", "Gravity in the table's axes, for any other mounting"),
            Keys.length("stroke", "The travel; by default more if the speed needs it")
                    .orElse("1 m"),
            Keys.speed("The speed of travel").orElse("0.5 m/s"),
            Keys.acceleration("acceleration", "Of start and stop; else 1 m/s^2, or more for a short stroke"),
            Keys.acceleration("emergency_stop", "The deceleration of an emergency stop")
                    .orElse("20 m/s^2"),
            Keys.factor("cycles_per_minute", "Moves out and back; else with no pause", 1e-6, 1e5),
            Keys.life("The hours of work"),
            Keys.OVERLOAD,
            Keys.factor("static_safety", "The least static safety; else the overload", 1, 1000),
            Keys.factor("load_factor", "fW; else from the speed", 1, 10),
            Keys.factor("contact_factor", "fC; else from the spacing of the blocks", 0.1, 1),
            Keys.factor("hardness", "Of the raceways, in HRC", 10, 70).orElse("60"),
            Keys.factor("hardness_factor", "fH; needed outside HRC 58 to 62", 0.01, 1),
            Keys.AMBIENT,
            Keys.factor("temperature_factor", "fT; needed above 100 degC", 0.01, 1),
            Param.text("service", "What decides the preload", "steady", "precise", "shocks")
                    .orElse("steady"),
            Param.text("preload", "Pins the preload class", "K1", "K2", "K3"),
            Param.text("rail", "Pins the model"));

    private static Param place() {
        return Param.vector("at", "mm", "Where it acts").orElse("[0 mm, 0 mm, 0 mm]");
    }

    @Override
    public List<Param> keys() {
        return KEYS;
    }

    @Override
    public List<Pin> pins() {
        return List.of(Pin.of("preload", "preload"), Pin.of("rail", "rail"));
    }

    @Override
    public List<Design> designs(Requirements given) {
        double hardness = given.number("hardness");
        if ((hardness < 58 || hardness > 62) && !given.has("hardness_factor")) {
            throw given.fault("hardness", "lies outside HRC 58 to 62; give hardness_factor from the maker's curve");
        }
        if (given.number("ambient") > 100 && !given.has("temperature_factor")) {
            throw given.fault("ambient", "is above 100 degC; give temperature_factor from the maker's curve");
        }
        TableLoads loads = new TableLoads(given);
        return given.choices("rail", "rail", "dynamic_rating", "static_rating", "info.block_length").stream()
                .map(block -> new Guide(given, loads, block).design())
                .toList();
    }
}
