package org.pushrod.viewer.internal.ui;

import imgui.ImGui;

/** A rectangle of the screen, in pixels from the top left. */
public record Box(float left, float top, float right, float bottom) {
    public static Box sized(float left, float top, float width, float height) {
        return new Box(left, top, left + width, top + height);
    }

    public static Box ofItem() {
        return new Box(
                ImGui.getItemRectMinX(), ImGui.getItemRectMinY(), ImGui.getItemRectMaxX(), ImGui.getItemRectMaxY());
    }

    /** What is left of the present window. */
    public static Box available() {
        return sized(
                ImGui.getCursorScreenPosX(),
                ImGui.getCursorScreenPosY(),
                Math.max(1, ImGui.getContentRegionAvailX()),
                Math.max(1, ImGui.getContentRegionAvailY()));
    }

    public float width() {
        return right - left;
    }

    public float height() {
        return bottom - top;
    }

    /** The x at a share of the width. */
    public float x(double share) {
        return (float) (left + share * width());
    }

    /** The y at a share of the height, from the top. */
    public float y(double share) {
        return (float) (top + share * height());
    }

    public Box inset(float byLeft, float byTop, float byRight, float byBottom) {
        return new Box(left + byLeft, top + byTop, right - byRight, bottom - byBottom);
    }

    public boolean holds(float x, float y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    public boolean meets(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
}
