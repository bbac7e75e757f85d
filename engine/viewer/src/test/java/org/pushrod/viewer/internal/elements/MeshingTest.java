package org.pushrod.viewer.internal.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pushrod.viewer.internal.Samples;
import org.pushrod.viewer.internal.drive.Drive;
import org.pushrod.viewer.internal.drive.Frame;
import org.pushrod.viewer.internal.drive.Part;
import org.pushrod.viewer.internal.mesh.Bounds;
import org.pushrod.viewer.internal.mesh.Involute;
import org.pushrod.viewer.internal.mesh.Outline;
import org.pushrod.viewer.internal.rig.Piece;
import org.pushrod.viewer.internal.rig.Reading;
import org.pushrod.viewer.internal.rig.Rig;

/** No tooth passes through another, at any angle; yet each is so near its mate that a little turn would make it. */
class MeshingTest {
    private static Frame at(double angle) {
        return Frame.of(0, Map.of("wheel.position", angle));
    }

    /** Whether an edge of one piece passes through the surface of the other, with the first turned a little further. */
    private static boolean collide(Piece one, Piece other, double angle, double extra) {
        Matrix4f into = other.pose()
                .matrix(at(angle), 0)
                .invertAffine()
                .mul(one.pose().matrix(at(angle), 0))
                .rotateX((float) extra);
        int[] corners = one.mesh().indices();
        Bounds room = other.mesh().bounds();
        for (int i = 0; i < corners.length; i += 3) {
            Vector3f a = into.transformPosition(one.mesh().position(corners[i]));
            Vector3f b = into.transformPosition(one.mesh().position(corners[i + 1]));
            boolean near = a.distance(room.centre()) < room.radius()
                    && new Vector3f(a).max(room.min()).min(room.max()).equals(a);
            if (near && other.mesh().hit(a, b.sub(a)) < 1) {
                return true;
            }
        }
        return false;
    }

    private static void assertMesh(Piece one, Piece other, int teeth, double span) {
        for (int k = 0; k < 3; k++) {
            assertFalse(collide(one, other, 0.3 + span * k * 0.37, 0), "teeth through teeth at step " + k);
        }
        assertTrue(collide(one, other, 0.3, Math.PI / teeth), "the teeth are not engaged");
    }

    private static List<Piece> toothed(double ratio, BiFunction<Shaft, Part, Shaft> stage) {
        Rig rig = new Rig("test", 30, 20);
        Part gear = new Drive(Samples.scene(Samples.ACTUATOR).with("gear.ratio", ratio))
                .part("gear")
                .orElseThrow();
        Shaft input = stage.apply(new Shaft(rig.origin(), 1, 20, Spin.of("wheel", 1)), gear);
        double turned = input.spin().angle().of(at(1)) - input.spin().angle().of(at(0));
        assertEquals(ratio, Math.abs(turned), 0.02 * ratio);
        // The gears are the two largest pieces of the stage that turn.
        return rig.pieces().stream()
                .filter(piece -> piece.part().equals("gear"))
                .filter(piece ->
                        !piece.pose().matrix(at(0), 0).equals(piece.pose().matrix(at(1), 0)))
                .sorted(Comparator.comparingDouble(
                        piece -> -piece.mesh().bounds().radius() * piece.mesh().triangles()))
                .limit(2)
                .sorted(Comparator.comparingDouble(
                        piece -> -piece.mesh().bounds().max().z()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3.41, 6.3})
    void spurGears(double ratio) {
        List<Piece> gears = toothed(ratio, Reducers::spur);
        assertMesh(gears.get(0), gears.get(1), GearPair.Teeth.near(ratio).wheel(), 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.6, 3.15})
    void bevelGears(double ratio) {
        List<Piece> gears = toothed(ratio, Reducers::bevel);
        assertMesh(gears.get(0), gears.get(1), GearPair.Teeth.near(ratio).wheel(), 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 16, 40})
    void wormAndWheel(double ratio) {
        List<Piece> gears = toothed(ratio, Reducers::worm);
        assertMesh(
                gears.get(0),
                gears.get(1),
                Reducers.WormPair.of(ratio, 1).wheel().teeth(),
                1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {57.0 / 13, 5.4, 9.25})
    void planetsRollBetweenSunAndRing(double ratio) {
        Rig rig = new Rig("test", 30, 20);
        Planetary gearhead = Planetary.of(ratio, 1, 10);
        Spin sun = gearhead.build(rig.origin(), Spin.of("wheel", 1));
        assertEquals(ratio, sun.angle().of(at(1)) - sun.angle().of(at(0)), 0.03 * ratio);
        // The housing with its ring, the carrier, three planets, the sun.
        List<Piece> pieces = rig.pieces();
        for (Piece planet : pieces.subList(2, 5)) {
            assertMesh(planet, pieces.get(5), gearhead.planet().teeth(), 1);
            assertFalse(collide(planet, pieces.get(0), 0.7, 0));
        }
        assertMesh(pieces.get(2), pieces.get(0), gearhead.planet().teeth(), 1);
    }

    @Test
    void aPinionRollsOnItsRack() {
        Rig rig = new Rig("test", 30, 20);
        Involute pinion = Racks.pinion(1, 0);
        Reading along = Reading.position("wheel");
        Racks.rack(rig.origin(), pinion, 0.8, -2, 4, 0.4);
        Racks.wheel(
                rig.origin()
                        .then((frame, apart, matrix) -> matrix.translate(0, (float) along.of(frame), 1))
                        .turning(frame -> Racks.pinionAngle(pinion, along.of(frame))),
                pinion,
                0.7);
        assertMesh(rig.pieces().get(1), rig.pieces().get(0), pinion.teeth(), 1);
    }

    @Test
    void eachRollerOfAChainSitsInASeat() {
        Flexible.Chain chain = Flexible.Chain.of(GearPair.Teeth.near(2.92), 1);
        assertEquals(chain.links() * chain.pitch(), chain.loop().length(), 1e-9);
        int seated = 0;
        for (double angle = 0; angle < 7; angle += 0.61) {
            for (int k = 0; k < chain.links(); k++) {
                double[] roller = chain.loop().at(chain.roller(k, angle));
                double big = gap(chain.sprocket(chain.teeth().wheel()), angle, roller[0], roller[1]);
                double small = gap(
                        chain.sprocket(chain.teeth().pinion()),
                        chain.drivingAngle(angle),
                        roller[0] - chain.loop().distance(),
                        roller[1]);
                double nearest = Math.min(big, small) / chain.pitch();
                assertTrue(nearest > 0.9 * Flexible.ROLLER, "a tooth cuts a roller");
                seated += nearest < 1.1 * Flexible.ROLLER ? 1 : 0;
            }
        }
        assertTrue(seated > 12 * chain.teeth().wheel() / 2);
    }

    private static double gap(Outline teeth, double angle, double x, double y) {
        double u = x * Math.cos(angle) + y * Math.sin(angle);
        double v = y * Math.cos(angle) - x * Math.sin(angle);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < teeth.size(); i++) {
            least = Math.min(least, Math.hypot(teeth.u(i) - u, teeth.v(i) - v));
        }
        return least;
    }
}
