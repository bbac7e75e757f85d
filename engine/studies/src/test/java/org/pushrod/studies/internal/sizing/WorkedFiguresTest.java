package org.pushrod.studies.internal.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pushrod.core.internal.units.Units;
import org.pushrod.studies.internal.sizing.design.Requirements;
import org.pushrod.studies.internal.sizing.design.Worksheet;

/** With each document's choices pinned, the procedures give its figures, once its slips are put right. */
class WorkedFiguresTest {
    /** Each line is a name and a printed figure, which must be met within 0.1 % or to its last digit. */
    private static void expect(Requirements requirements, String lines) {
        Worksheet sheet = Samples.sheet(requirements);
        lines.lines().map(line -> line.split(" = ", 2)).forEach(pair -> {
            String[] printed = pair[1].split(" ", 2);
            BigDecimal number = new BigDecimal(printed[0]);
            double si = Samples.figure(sheet, pair[0]);
            double tolerance =
                    Math.max(1e-3 * number.abs().doubleValue(), number.ulp().doubleValue() / 2);
            assertEquals(
                    number.doubleValue(), printed.length == 1 ? si : Units.fromSi(si, printed[1]), tolerance, pair[0]);
        });
    }

    @Test
    void znl14() {
        expect(Samples.shipped("znl14-audit"), """
                Free length = 90 mm
                Total length = 110 mm
                Least core diameter = 2.957 mm
                Least diameter to machine = 5 mm
                Buckling load = 819.2 N
                Stress at overload = 18.92 MPa
                Lead angle = 3.253 deg
                Friction angle = 16.102 deg
                Thread efficiency = 0.16181
                Nut torque to raise = 62.949 mNm
                Nut torque to lower = 40.874 mNm
                Power needed, first guess = 2.585 W
                Peak power of the motor = 3.472 W
                Efficiency of the gears = 0.810
                Converged motor speed = 5507 rpm
                Converged ratio = 18.357
                Converged motor torque = 4.234 mNm
                Total ratio = 19.063
                Spur ratio, with the gearhead's nominal ratio = 4.333
                Rod speed, cold = 3.894 mm/s
                Clutch torque = 94.424 mNm
                Counts a turn = 160
                Cycles a turn = 40
                """);
        expect(Samples.shipped("znl14-audit", "thread=M4"), "Stress at overload = 30.97 MPa");
    }

    @Test
    void znl14GetsItsRatioFromTheWrongEfficiency() {
        expect(Samples.shipped("znl14-audit", "spur_efficiency=1", "iteration_stop=50 rpm"), """
                Speed where the iteration stops = 5719 rpm
                Ratio where the iteration stops = 19.063
                """);
    }

    @Test
    void znl8() {
        expect(Samples.shipped("znl8-audit"), """
                Free length = 125 mm
                Total length = 145 mm
                Least core diameter = 3.370 mm
                Least diameter to machine = 5 mm
                Buckling load = 424.7 N
                Stress at overload = 16.55 MPa
                Lead angle = 3.253 deg
                Friction angle = 19.107 deg
                Thread efficiency = 0.13818
                Nut torque to raise = 64.500 mNm
                Nut torque to lower = 44.528 mNm
                Power needed, first guess = 3.518 W
                Peak power of the motor = 4.701 W
                Converged motor speed = 6915 rpm
                Converged ratio = 18.439
                Converged motor torque = 4.319 mNm
                Speed where the iteration stops = 6907 rpm
                Ratio where the iteration stops = 18.42
                Spur ratio, with the gearhead's nominal ratio = 3.41
                Clutch torque = 93.52 mNm
                Counts a turn = 80
                Cycles a turn = 20
                """);
    }

    @Test
    void conveyor() {
        expect(Samples.shipped("conveyor-audit"), """
                Overall efficiency = 0.6999
                Power needed = 1.480 kW
                Drum speed = 20.19 rpm
                Power on shaft 1 = 1.436 kW
                Speed of shaft 1 = 935 rpm
                Torque on shaft 1 = 14.7 Nm
                Power on shaft 2 = 1.137 kW
                Speed of shaft 2 = 58.4 rpm
                Torque on shaft 2 = 185.8 Nm
                Power on shaft 3 = 1.036 kW
                Speed of shaft 3 = 20 rpm
                Torque on shaft 3 = 494.3 Nm
                Torque that the belt takes = 490.0 Nm
                Motor speed = 936.6 rpm
                Belt speed = 0.36738 m/s
                """);
    }

    @Test
    void conveyorWithTheDrumSpeedRoundedToTwentyRpmGetsTheSourcesRatios() {
        expect(Samples.shipped("conveyor", "speed=0.36652 m/s"), """
                Ratio of stage 2, worm = 16.0
                Ratio of stage 3, chain = 2.92
                """);
    }

    @Test
    void sbg30() {
        expect(Samples.shipped("sbg30", "rail=SBG30FL"), """
                Steady load on block 1 = 120.0 kgf
                Steady load on block 2 = 180.0 kgf
                Static safety = 30.5
                Life = 67224 km
                Life in hours = 18673 h
                Travel needed = 43200 km
                Life with the other contact factor = 35726 km
                Mean speed of the cycle = 1.000 m/s
                """);
    }

    @Test
    void linearCar() {
        expect(Samples.shipped("linear-car", "ratio=9.25", "pinion_diameter=63.66 mm"), """
                Force on the rack = 1029.43 N
                Pinion torque = 32.77 Nm
                Allowed pinion torque = 37.95 Nm
                Pinion speed = 300 rpm
                Motor torque at that limit, before losses = 4.10 Nm
                Load on a roller = 1250 N
                Roller speed = 400 rpm
                Roller life in millions of turns = 1049
                Roller life = 43699 h
                """);
    }

    /** The horizontal example for HSR35LA in the THK general catalogue, with one rate for start and stop. */
    @Test
    void blockLoadsOfAnAcceleratingTable() {
        Requirements table = Samples.parse("""
                size: rail
                masses: [{mass: 800 kg, at: [120 mm, 50 mm, 350 mm]}, {mass: 500 kg, at: [0 mm, 0 mm, 200 mm]}]
                spacing: {along: 600 mm, across: 400 mm}
                gravity: [0 m/s^2, 0 m/s^2, -9.8 m/s^2]
                acceleration: 10 m/s^2
                rail: SBG30FL
                """);
        // Its block 2 takes 7625.6 N radially and 333.3 N laterally while it accelerates.
        expect(table, "Steady load on block 3 = 3479 N\nStatic safety = " + 5490 * 9.80665 / (7625.6 + 333.3));
    }

    @Test
    void leftFreeTheProceduresPickTheSourcesParts() {
        Map.of(
                        "znl8", "M5, A-max 22 110120, GP 22 B 5.4:1",
                        "znl14", "M5, RE 16 118701, GP 16 A",
                        "conveyor", "4A90L6, worm 16,",
                        "sbg30", "SBG30FL",
                        "linear-car", "aiF 8/3000, Atlanta 59 9.25:1, pinion 63.66 mm")
                .forEach((file, parts) -> {
                    Sizing sizing = Sizing.of(Samples.shipped(file));
                    assertTrue(sizing.passed() && sizing.verdict().startsWith(parts), sizing.verdict());
                });
    }
}
