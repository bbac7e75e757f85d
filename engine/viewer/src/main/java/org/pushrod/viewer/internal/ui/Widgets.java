package org.pushrod.viewer.internal.ui;

import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiHoveredFlags;
import org.pushrod.viewer.internal.ui.Gui.Face;

/** Widgets that draw their own text, so that a user's {@code %s} or {@code ##} means nothing to ImGui. */
public final class Widgets {
    private Widgets() {}

    public static void text(int colour, String text) {
        ImGui.pushStyleColor(ImGuiCol.Text, colour);
        ImGui.pushTextWrapPos(0);
        ImGui.textUnformatted(text);
        ImGui.popTextWrapPos();
        ImGui.popStyleColor();
    }

    /** A tooltip for the last widget. */
    public static void hint(String text) {
        if (ImGui.isItemHovered(ImGuiHoveredFlags.AllowWhenDisabled) && !ImGui.isAnyMouseDown()) {
            tooltip(text);
        }
    }

    public static void tooltip(String text) {
        ImGui.beginTooltip();
        ImGui.pushTextWrapPos(34f * ImGui.getFontSize());
        ImGui.textUnformatted(text);
        ImGui.popTextWrapPos();
        ImGui.endTooltip();
    }

    /** A button that can be lit. */
    public static boolean toggle(Gui gui, String label, boolean lit) {
        ImGui.pushStyleColor(ImGuiCol.Button, lit ? Theme.CHOSEN : Theme.FIELD);
        ImGui.pushStyleColor(ImGuiCol.ButtonHovered, lit ? Theme.CHOSEN : Theme.HOVER);
        boolean pressed = ImGui.button(label);
        ImGui.popStyleColor(2);
        gui.spot(label);
        return pressed;
    }

    /** A line of a list, with a text on the left and a dim one on the right. Tells whether it was clicked. */
    public static boolean row(Gui gui, String id, boolean chosen, String left, String right) {
        ImGui.pushID(id.hashCode());
        boolean clicked = ImGui.selectable("##row", chosen);
        ImGui.popID();
        if (ImGui.isItemVisible()) {
            Canvas canvas = new Canvas(gui);
            Box box = Box.ofItem().inset(canvas.px(3), canvas.px(2), canvas.px(3), 0);
            float room = box.width() - canvas.width(Face.REGULAR, right) - canvas.px(8);
            canvas.text(Face.REGULAR, box.left(), box.top(), Theme.TEXT, canvas.fit(Face.REGULAR, left, room));
            canvas.aligned(Face.REGULAR, box.right(), box.top(), 1, Theme.DIM, right);
        }
        return clicked;
    }

    /** Reserves a strip as wide as the window, to draw in. */
    public static Box strip(float height) {
        ImGui.dummy(Math.max(1, ImGui.getContentRegionAvailX()), height);
        return Box.ofItem();
    }
}
