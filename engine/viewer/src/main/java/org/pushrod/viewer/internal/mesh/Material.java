package org.pushrod.viewer.internal.mesh;

/**
 * A surface finish.
 *
 * @param rgb the colour in sRGB, as 0xRRGGBB
 * @param metal 1 for bare metal, 0 for paint or plastic
 * @param roughness 0 for a mirror, 1 for matt
 * @param hatched whether this is a cut face, drawn with section lines
 */
public record Material(int rgb, float metal, float roughness, boolean hatched) {
    public static final Material STEEL = new Material(0xB4BAC2, 1, 0.36f, false);
    public static final Material GROUND_STEEL = new Material(0xD0D5DB, 1, 0.2f, false);
    public static final Material DARK_STEEL = new Material(0x5C636D, 0.85f, 0.42f, false);
    public static final Material BLACK_OXIDE = new Material(0x2E3238, 0.5f, 0.42f, false);
    public static final Material ALUMINIUM = new Material(0xBFC5CC, 0.55f, 0.62f, false);
    public static final Material BRASS = new Material(0xDDB65C, 0.9f, 0.36f, false);
    public static final Material BRONZE = new Material(0xC8945A, 0.9f, 0.4f, false);
    public static final Material COPPER = new Material(0xD47A48, 0.85f, 0.38f, false);
    public static final Material FRAME = new Material(0x5B6C83, 0.15f, 0.6f, false);
    public static final Material BASE = new Material(0x8792A1, 0.15f, 0.7f, false);
    public static final Material BLUE_PAINT = new Material(0x2D6AA8, 0.05f, 0.38f, false);
    public static final Material YELLOW_PAINT = new Material(0xE9B128, 0.05f, 0.42f, false);
    public static final Material RED_PAINT = new Material(0xC8392E, 0.05f, 0.42f, false);
    public static final Material WHITE_PAINT = new Material(0xF4F4F0, 0, 0.5f, false);
    public static final Material PLASTIC = new Material(0x25282D, 0, 0.45f, false);
    public static final Material RUBBER = new Material(0x2C2E31, 0, 0.85f, false);
    public static final Material LINING = new Material(0x7A5A44, 0, 0.9f, false);
    public static final Material CARDBOARD = new Material(0xC29A66, 0, 0.9f, false);
    public static final Material CIRCUIT_BOARD = new Material(0x1F7048, 0, 0.4f, false);
    public static final Material GLASS = new Material(0xA9C6E4, 0, 0.3f, false);
    public static final Material SECTION = new Material(0xD9D3C7, 0, 0.8f, true);
}
