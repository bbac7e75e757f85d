package org.pushrod.viewer.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class MeshTest {
    /** By the divergence theorem, which holds only if the surface is closed and every triangle faces out. */
    private static double volume(Consumer<Pen> solid) {
        Mesh mesh = new Mesh();
        solid.accept(new Pen(mesh, Material.STEEL).at(1, 2, 3).yawed(0.4));
        int[] corners = mesh.indices();
        double sum = 0;
        for (int i = 0; i < corners.length; i += 3) {
            sum += mesh.position(corners[i]).dot(mesh.position(corners[i + 1]).cross(mesh.position(corners[i + 2])));
        }
        return sum / 6;
    }

    @Test
    void solidsAreClosedAndFaceOutwards() {
        assertEquals(24, volume(pen -> pen.box(0, 2, 3, 0, 0, 4)), 0.1);
        assertEquals(Math.PI * 3 * 5, volume(pen -> pen.tube(5, 0, 1, 2)), 0.6);
        assertEquals(3 * 2, volume(pen -> pen.prism(0, 2, new Outline(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2))), 1e-4);
        assertEquals(1.5 * Math.sqrt(3) * 4, volume(pen -> pen.hexagon(0, 1, 0, 2)), 1e-3);
        Outline square = new Outline(0, 1, 1, 1, 1, 2, 0, 2);
        assertEquals(0.75 * Math.PI * 3, volume(pen -> Lathe.cut(pen, square, 0.5, 0.5 + 1.5 * Math.PI)), 0.06);
    }

    @Test
    void aRingGearIsClosedAllRound() {
        Involute ring = new Involute(48, 1, 0);
        double volume = volume(pen -> Prism.internal(pen, 0, 1, ring.ringOutline(0, 24), 30));
        assertEquals(Math.PI * (30 * 30 - 24.25 * 24.25) / 2, volume, 10);
    }

    @Test
    void aFlankIsUnwoundFromTheBaseCircle() {
        Involute gear = new Involute(40, 2, 0);
        Outline tooth = gear.outline(0, 1, 400);
        double base = 40 * Math.cos(Math.toRadians(25));
        for (int i = 10; i < 390; i += 20) {
            // The normal to an involute touches the base circle, so the tangent passes the centre at that distance.
            double du = tooth.u(i + 1) - tooth.u(i - 1);
            double dv = tooth.v(i + 1) - tooth.v(i - 1);
            assertEquals(base, (tooth.u(i) * du + tooth.v(i) * dv) / Math.hypot(du, dv), 1e-3);
        }
    }

    @Test
    void aThreadIsRightHanded() {
        Mesh mesh = new Mesh();
        ScrewThread thread = new ScrewThread(2, 2.5, 0.8, 1, 0, 0.5);
        thread.add(new Pen(mesh, Material.STEEL), 0, 20, 16);
        int crests = 0;
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vector3f point = mesh.position(i);
            if (Math.hypot(point.y, point.z) > 2.499) {
                // A right-hand helix advances along +x as it turns from +y towards +z.
                assertEquals(
                        0, Math.IEEEremainder(point.x - 0.8 * Math.atan2(point.z, point.y) / (2 * Math.PI), 0.8), 1e-4);
                crests++;
            }
        }
        assertTrue(crests > 300);
    }

    @Test
    void aLoopHasTheLengthOfAnOpenBelt() {
        double tilt = Math.asin((3.0 - 1) / 10);
        double length = 20 * Math.cos(tilt) + Math.PI * (3 + 1) + 2 * tilt * (3 - 1);
        assertEquals(length, new Loop(3, 1, 10).length(), 1e-12);
        assertEquals(10, Loop.ofLength(3, 1, length).distance(), 1e-12);
    }
}
