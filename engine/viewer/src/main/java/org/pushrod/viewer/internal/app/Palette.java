package org.pushrod.viewer.internal.app;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The 255 colours that best stand for some pictures, by cutting the colour cube where the error is greatest. */
final class Palette {
    /** The index that is left over, for pixels that stay as they were. */
    static final int CLEAR = 255;

    private final long[] weight = new long[1 << 18];
    private final int[] colours = new int[256];
    private final short[] nearest = new short[1 << 18];

    @SuppressWarnings("ArrayRecordComponent") // Cells are told apart by identity.
    private record Cell(int[] keys, int mean, int channel, double error) {}

    Palette(List<BufferedImage> samples) {
        for (BufferedImage image : samples) {
            for (int rgb : image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth())) {
                weight[key(rgb)]++;
            }
        }
        List<Cell> cells = new ArrayList<>(List.of(cell(
                IntStream.range(0, weight.length).filter(k -> weight[k] > 0).toArray())));
        while (cells.size() < CLEAR) {
            Cell worst =
                    cells.stream().max(Comparator.comparingDouble(Cell::error)).orElseThrow();
            int middle = (worst.mean() >> (16 - 8 * worst.channel())) & 255;
            int[] low = Arrays.stream(worst.keys())
                    .filter(k -> level(k, worst.channel()) <= middle)
                    .toArray();
            int[] high = Arrays.stream(worst.keys())
                    .filter(k -> level(k, worst.channel()) > middle)
                    .toArray();
            if (low.length == 0 || high.length == 0) {
                break;
            }
            cells.remove(worst);
            cells.add(cell(low));
            cells.add(cell(high));
        }
        for (int i = 0; i < CLEAR; i++) {
            colours[i] = cells.get(Math.min(i, cells.size() - 1)).mean();
        }
        Arrays.fill(nearest, (short) -1);
    }

    /** Six bits of each channel. */
    private static int key(int rgb) {
        return ((rgb >> 6) & 0x3F000) | ((rgb >> 4) & 0xFC0) | ((rgb >> 2) & 0x3F);
    }

    private static int level(int key, int channel) {
        return ((key >> (12 - 6 * channel)) & 63) * 4 + 2;
    }

    private Cell cell(int[] keys) {
        int mean = 0;
        int widest = 0;
        double most = -1;
        for (int channel = 0; channel < 3; channel++) {
            double count = 0;
            double sum = 0;
            double squares = 0;
            for (int key : keys) {
                // The root keeps a large backdrop from taking the colours that small marks need.
                double share = Math.sqrt((double) weight[key]);
                count += share;
                sum += share * level(key, channel);
                squares += share * level(key, channel) * level(key, channel);
            }
            mean = (mean << 8) | (int) (sum / count + 1e-6);
            if (squares - sum * sum / count > most) {
                most = squares - sum * sum / count;
                widest = channel;
            }
        }
        return new Cell(keys, mean, widest, most);
    }

    int indexOf(int rgb) {
        int key = key(rgb);
        if (nearest[key] < 0) {
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < CLEAR; i++) {
                int distance = 0;
                for (int channel = 0; channel < 3; channel++) {
                    int apart = ((colours[i] >> (16 - 8 * channel)) & 255) - level(key, channel);
                    distance += apart * apart;
                }
                if (distance < least) {
                    least = distance;
                    nearest[key] = (short) i;
                }
            }
        }
        return nearest[key];
    }

    IndexColorModel model() {
        return new IndexColorModel(8, 256, colours, 0, false, CLEAR, java.awt.image.DataBuffer.TYPE_BYTE);
    }
}
