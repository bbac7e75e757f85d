package org.pushrod.viewer.internal.app;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes an animated GIF that repeats. Each frame holds only the pixels that changed. */
public final class Gif {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int PALETTE_SAMPLES = 5;

    private Gif() {}

    /** Takes the frames one at a time, some of them twice, and how long each shows, in hundredths of a second. */
    public static byte[] encode(int count, IntFunction<BufferedImage> frames, int hundredths) {
        List<BufferedImage> samples = IntStream.range(0, PALETTE_SAMPLES)
                .map(k -> k * (count - 1) / (PALETTE_SAMPLES - 1))
                .distinct()
                .mapToObj(frames)
                .toList();
        Palette palette = new Palette(samples);
        int width = samples.get(0).getWidth();
        int height = samples.get(0).getHeight();
        int[] shown = new int[width * height];
        Arrays.fill(shown, Palette.CLEAR);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int k = 0; k < count; k++) {
                int[] pixels = frames.apply(k).getRGB(0, 0, width, height, null, 0, width);
                for (int i = 0; i < pixels.length; i++) {
                    int index = palette.indexOf(pixels[i]);
                    pixels[i] = index == shown[i] ? Palette.CLEAR : index;
                    shown[i] = index;
                }
                BufferedImage frame =
                        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette.model());
                frame.getRaster().setPixels(0, 0, width, height, pixels);
                writer.writeToSequence(new IIOImage(frame, null, metadata(writer, frame, hundredths, k == 0)), null);
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static IIOMetadata metadata(ImageWriter writer, BufferedImage frame, int hundredths, boolean first)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "ImageDescriptor",
                "imageLeftPosition",
                "0",
                "imageTopPosition",
                "0",
                "imageWidth",
                String.valueOf(frame.getWidth()),
                "imageHeight",
                String.valueOf(frame.getHeight()),
                "interlaceFlag",
                "FALSE"));
        root.appendChild(node(
                "GraphicControlExtension",
                "disposalMethod",
                "doNotDispose",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "TRUE",
                "transparentColorIndex",
                String.valueOf(Palette.CLEAR),
                "delayTime",
                String.valueOf(hundredths)));
        if (first) {
            IIOMetadataNode repeat =
                    node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
            repeat.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions")).appendChild(repeat);
        }
        metadata.mergeTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i], attributes[i + 1]);
        }
        return node;
    }
}
