package org.pushrod.viewer.internal.mesh;

/**
 * An involute gear with a tooth centred on angle 0.
 *
 * @param module pitch diameter over teeth
 * @param thinning taken from the tooth's thickness along the pitch circle, to give backlash
 */
public record Involute(int teeth, double module, double thinning) {
    /** 25 degrees and slightly short teeth let a 10-tooth pinion run with no undercut. */
    public static final double PRESSURE_ANGLE = Math.toRadians(25);

    public static final int FEWEST_TEETH = 10;
    private static final double ADDENDUM = 0.88;
    private static final double DEDENDUM = 1.15;
    private static final double RING_ADDENDUM = 0.6;

    public double pitchRadius() {
        return teeth * module / 2;
    }

    public double tipRadius() {
        return pitchRadius() + ADDENDUM * module;
    }

    public double rootRadius() {
        return pitchRadius() - DEDENDUM * module;
    }

    /**
     * The angle at which this gear meshes with another, in the middle of the play.
     *
     * @param direction from the other gear's centre towards this one's
     */
    public double meshing(Involute other, double otherAngle, double direction) {
        return direction + Math.PI + Math.PI / teeth - (otherAngle - direction) * other.teeth / teeth;
    }

    /** The angle at which this gear meshes inside a fixed ring, when its centre lies in a direction from the ring's. */
    public double meshingInside(Involute ring, double direction) {
        return direction * (1 - (double) ring.teeth / teeth);
    }

    public Outline outline() {
        return outline(0, teeth, teeth > 40 ? 2 : 3);
    }

    /** Some of the teeth, with each flank in so many straight pieces. */
    public Outline outline(int first, int count, int pieces) {
        return flanks(first, count, pieces, rootRadius(), tipRadius(), thinning);
    }

    /** Some teeth of a ring gear. Its spaces have the shape of an outside gear's teeth, with one centred on 0. */
    public Outline ringOutline(int first, int count) {
        return flanks(
                first, count, 2, pitchRadius() - RING_ADDENDUM * module, pitchRadius() + DEDENDUM * module, -thinning);
    }

    private Outline flanks(int first, int count, int pieces, double inner, double outer, double thinner) {
        double base = pitchRadius() * Math.cos(PRESSURE_ANGLE);
        double start = Math.max(base, inner);
        Outline outline = new Outline();
        for (int tooth = first; tooth < first + count; tooth++) {
            double centre = 2 * Math.PI * tooth / teeth;
            if (inner < base) {
                outline.addPolar(inner, centre - halfAngle(base, base, thinner));
            }
            for (int k = 0; k <= 2 * pieces + 1; k++) {
                boolean rising = k <= pieces;
                double radius = start + (outer - start) * (rising ? k : 2 * pieces + 1 - k) / pieces;
                outline.addPolar(radius, centre + (rising ? -1 : 1) * halfAngle(radius, base, thinner));
            }
            if (inner < base) {
                outline.addPolar(inner, centre + halfAngle(base, base, thinner));
            }
        }
        return outline;
    }

    /** Half the angle of a tooth at a radius: s / 2r + inv(pressure angle) - inv(acos(base / radius)). */
    private double halfAngle(double radius, double base, double thinner) {
        double atPitch = (Math.PI * module / 2 - thinner) / (2 * pitchRadius());
        double half = atPitch + involute(PRESSURE_ANGLE) - involute(Math.acos(Math.min(1, base / radius)));
        return Math.max(half, 0.02 * atPitch);
    }

    private static double involute(double angle) {
        return Math.tan(angle) - angle;
    }

    /** The rack that mates with this gear: pitch line on v = 0, teeth up, a space centred on each whole pitch. */
    public Outline rackOutline(int first, int count, double depth) {
        double pitch = Math.PI * module;
        double half = pitch / 4 - thinning / 2;
        double top = half - ADDENDUM * module * Math.tan(PRESSURE_ANGLE);
        double foot = half + DEDENDUM * module * Math.tan(PRESSURE_ANGLE);
        Outline outline = new Outline(first * pitch, -depth, first * pitch, -DEDENDUM * module);
        for (int k = first; k < first + count; k++) {
            double centre = (k + 0.5) * pitch;
            outline.add(centre - foot, -DEDENDUM * module);
            outline.add(centre - top, ADDENDUM * module);
            outline.add(centre + top, ADDENDUM * module);
            outline.add(centre + foot, -DEDENDUM * module);
        }
        outline.add((first + count) * pitch, -DEDENDUM * module);
        outline.add((first + count) * pitch, -depth);
        return outline;
    }

    /** The worm that mates with this wheel: its axial section is the wheel's rack. */
    public ScrewThread worm(double pitchRadius, int starts) {
        double pitch = Math.PI * module;
        double half = pitch / 4 - thinning / 2;
        return new ScrewThread(
                pitchRadius - DEDENDUM * module,
                pitchRadius + ADDENDUM * module,
                pitch,
                starts,
                2 * (half - ADDENDUM * module * Math.tan(PRESSURE_ANGLE)) / pitch,
                (ADDENDUM + DEDENDUM) * module * Math.tan(PRESSURE_ANGLE) / pitch);
    }
}
