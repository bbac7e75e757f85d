package org.pushrod.core.internal.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The inner loops on the Vector API, line for line as in {@link ScalarKernel}. Loaded by name, if the module is on. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > PAD ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public void multiply(
            double[] a,
            int rows,
            int[] columns,
            int count,
            double[] x,
            int xAt,
            double keep,
            double scale,
            double[] y,
            int yAt) {
        int r = 0;
        for (; r + 3 * LANES <= rows && r + 4 * LANES != rows; r += 3 * LANES) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = s0;
            DoubleVector s2 = s0;
            for (int k = 0, at = r; k < count; k++, at += rows) {
                DoubleVector v = DoubleVector.broadcast(SPECIES, x[xAt + columns[k]]);
                s0 = s0.add(load(a, at).mul(v));
                s1 = s1.add(load(a, at + LANES).mul(v));
                s2 = s2.add(load(a, at + 2 * LANES).mul(v));
            }
            s0.mul(scale).intoArray(y, yAt + r);
            s1.mul(scale).intoArray(y, yAt + r + LANES);
            s2.mul(scale).intoArray(y, yAt + r + 2 * LANES);
        }
        for (; r + 2 * LANES <= rows; r += 2 * LANES) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = s0;
            for (int k = 0, at = r; k < count; k++, at += rows) {
                DoubleVector v = DoubleVector.broadcast(SPECIES, x[xAt + columns[k]]);
                s0 = s0.add(load(a, at).mul(v));
                s1 = s1.add(load(a, at + LANES).mul(v));
            }
            s0.mul(scale).intoArray(y, yAt + r);
            s1.mul(scale).intoArray(y, yAt + r + LANES);
        }
        if (r < rows) {
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            for (int k = 0, at = r; k < count; k++, at += rows) {
                s0 = s0.add(load(a, at).mul(x[xAt + columns[k]]));
            }
            s0.mul(scale).intoArray(y, yAt + r);
        }
        if (keep != 0) {
            for (r = 0; r < rows; r += LANES) {
                load(y, yAt + r).add(load(x, xAt + r).mul(keep)).intoArray(y, yAt + r);
            }
        }
    }

    @Override
    public boolean staysAbove(double[] start, double[] end, double[] slack, int stride, double h) {
        double hh = h * h;
        for (int k = 0; k < stride; k += LANES) {
            DoubleVector room = load(slack, k);
            DoubleVector g0 = load(start, k).add(room);
            DoubleVector g1 = load(end, k).add(room);
            DoubleVector d0 = load(start, stride + k).mul(h);
            DoubleVector d1 = load(end, stride + k).mul(h);
            DoubleVector c0 = load(start, 2 * stride + k).mul(hh);
            DoubleVector c1 = load(end, 2 * stride + k).mul(hh);
            DoubleVector rise = g1.sub(g0).mul(6);
            DoubleVector doubt = c0.sub(rise)
                    .add(d0.mul(4))
                    .add(d1.mul(2))
                    .abs()
                    .add(c1.add(rise).sub(d0.mul(2)).sub(d1.mul(4)).abs())
                    .mul(Quintic.DOUBT);
            DoubleVector least = g1.min(g0.add(d0.mul(0.2)))
                    .min(g1.sub(d1.mul(0.2)))
                    .min(g0.add(d0.mul(0.4)).add(c0.mul(0.05)).sub(doubt))
                    .min(g1.sub(d1.mul(0.4)).add(c1.mul(0.05)).sub(doubt));
            if (!least.compare(VectorOperators.GE, 0.0).allTrue()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void integrateProducts(double[] start, double[] end, int count, double h, double[] result) {
        for (int k = 0; k < count; k += LANES) {
            // In three methods, joined through the result, since the compiler gives up on a longer one and allocates.
            product(start, k, count, h, result, 3 * count);
            product(end, k, count, h, result, 6 * count);
            hermite(result, k, count, h);
        }
    }

    private static void product(double[] jet, int k, int count, double h, double[] out, int at) {
        DoubleVector a = load(jet, k);
        DoubleVector b = load(jet, count + k);
        DoubleVector da = load(jet, 2 * count + k);
        DoubleVector db = load(jet, 3 * count + k);
        a.mul(b).intoArray(out, at + k);
        da.mul(b).add(a.mul(db)).mul(h).intoArray(out, at + count + k);
        load(jet, 4 * count + k)
                .mul(b)
                .add(da.mul(db).mul(2))
                .add(a.mul(load(jet, 5 * count + k)))
                .mul(h * h)
                .intoArray(out, at + 2 * count + k);
    }

    private static void hermite(double[] result, int k, int count, double h) {
        DoubleVector p0 = load(result, 3 * count + k);
        DoubleVector d0 = load(result, 4 * count + k);
        DoubleVector c0 = load(result, 5 * count + k);
        DoubleVector p1 = load(result, 6 * count + k);
        DoubleVector d1 = load(result, 7 * count + k);
        DoubleVector c1 = load(result, 8 * count + k);
        p0.add(p1)
                .mul(0.5)
                .add(d0.sub(d1).mul(0.1))
                .add(c0.add(c1).mul(1.0 / 120))
                .mul(h)
                .intoArray(result, k);
        DoubleVector rise = p1.sub(p0).mul(6);
        DoubleVector m = c0.sub(rise)
                .add(d0.mul(4))
                .add(d1.mul(2))
                .abs()
                .add(c1.add(rise).sub(d0.mul(2)).sub(d1.mul(4)).abs());
        m.mul(m)
                .div(m.add(c0.abs()).add(c1.abs()).add(Double.MIN_NORMAL))
                .mul(h / 240)
                .intoArray(result, count + k);
        p0.abs().add(p1.abs()).mul(h / 2).intoArray(result, 2 * count + k);
    }

    private static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }
}
