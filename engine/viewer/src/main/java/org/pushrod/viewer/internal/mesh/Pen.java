package org.pushrod.viewer.internal.mesh;

import org.joml.Matrix4f;
import org.joml.Vector3f;

/**
 * Adds solids to a mesh, with a finish and a placement. Immutable: each move gives a new pen on the same mesh.
 *
 * <p>Round things have their axis along x. An angle about it runs from +y towards +z.
 */
public final class Pen {
    private final Mesh mesh;
    private final Matrix4f placement;
    private final float[] finish;

    public Pen(Mesh mesh, Material material) {
        this(mesh, new Matrix4f(), finishOf(material));
    }

    private Pen(Mesh mesh, Matrix4f placement, float[] finish) {
        this.mesh = mesh;
        this.placement = placement;
        this.finish = finish;
    }

    private static float[] finishOf(Material material) {
        float[] finish = {0, 0, 0, material.metal(), material.roughness(), material.hatched() ? 1 : 0};
        for (int k = 0; k < 3; k++) {
            finish[k] = (float) Math.pow(((material.rgb() >> (16 - 8 * k)) & 255) / 255.0, 2.2);
        }
        return finish;
    }

    public Pen of(Material material) {
        return new Pen(mesh, placement, finishOf(material));
    }

    public Pen at(double x, double y, double z) {
        return new Pen(mesh, new Matrix4f(placement).translate((float) x, (float) y, (float) z), finish);
    }

    /** Turned about x. */
    public Pen rolled(double angle) {
        return new Pen(mesh, new Matrix4f(placement).rotateX((float) angle), finish);
    }

    /** Turned about z. */
    public Pen yawed(double angle) {
        return new Pen(mesh, new Matrix4f(placement).rotateZ((float) angle), finish);
    }

    /** Turned about y. */
    public Pen pitched(double angle) {
        return new Pen(mesh, new Matrix4f(placement).rotateY((float) angle), finish);
    }

    /** With its x axis pointing up. */
    public Pen upright() {
        return pitched(-Math.PI / 2);
    }

    /** With its x axis along y. */
    public Pen across() {
        return yawed(Math.PI / 2);
    }

    int vertex(double x, double y, double z, double nx, double ny, double nz) {
        double length = Math.max(1e-300, Math.sqrt(nx * nx + ny * ny + nz * nz));
        return mesh.add(
                placement.transformPosition(new Vector3f((float) x, (float) y, (float) z)),
                placement.transformDirection(
                        new Vector3f((float) (nx / length), (float) (ny / length), (float) (nz / length))),
                finish);
    }

    void triangle(int a, int b, int c) {
        mesh.triangle(a, b, c);
    }

    void quad(int a, int b, int c, int d) {
        mesh.triangle(a, b, c);
        mesh.triangle(a, c, d);
    }

    /** A box between two values of each coordinate, with its edges broken so that they catch the light. */
    public Pen box(double x0, double x1, double y0, double y1, double z0, double z1) {
        Box.add(at((x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2), (x1 - x0) / 2, (y1 - y0) / 2, (z1 - z0) / 2);
        return this;
    }

    /** A chamfered bar. */
    public Pen cylinder(double x0, double x1, double radius) {
        return tube(x0, x1, 0, radius);
    }

    /** A chamfered ring. */
    public Pen tube(double x0, double x1, double bore, double radius) {
        Lathe.whole(this, Lathe.SMOOTH, Lathe.ring(x0, x1, bore, radius));
        return this;
    }

    /** A small bar with few facets and no chamfer. */
    public Pen pin(double x0, double x1, double radius) {
        Lathe.whole(this, 12, new Outline(x0, 0, x1, 0, x1, radius, x0, radius));
        return this;
    }

    /** A ball at the origin. */
    public Pen ball(double radius) {
        Outline half = new Outline();
        for (int k = 0; k <= 7; k++) {
            half.add(radius * Math.cos(Math.PI * k / 7), k % 7 == 0 ? 0 : radius * Math.sin(Math.PI * k / 7));
        }
        Lathe.whole(this, 12, half);
        return this;
    }

    /** An outline in y and z, drawn out along x. */
    public Pen prism(double x0, double x1, Outline outline) {
        Prism.solid(this, x0, x1, outline);
        return this;
    }

    /** A hexagon with a bore; the radius is to its corners. */
    public Pen hexagon(double x0, double x1, double bore, double radius) {
        Outline outline = new Outline();
        for (int k = 0; k < 24; k++) {
            double offFlat = (k % 4) * Math.PI / 12 - Math.PI / 6;
            outline.addPolar(radius * Math.cos(Math.PI / 6) / Math.cos(offFlat), k * Math.PI / 12);
        }
        Prism.ring(this, x0, x1, outline, bore, 0);
        return this;
    }

    /** The head of a socket screw standing on the plane x = 0. */
    public Pen capScrew(double radius) {
        of(Material.BLACK_OXIDE).pin(0, radius, radius);
        of(Material.PLASTIC).pin(radius, 1.02 * radius, 0.5 * radius);
        return this;
    }
}
