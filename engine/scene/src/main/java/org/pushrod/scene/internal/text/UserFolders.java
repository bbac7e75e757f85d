package org.pushrod.scene.internal.text;

import java.nio.file.Path;
import java.util.Objects;

/** Where a user's settings live. */
public final class UserFolders {
    private UserFolders() {}

    /** $PUSHROD_CONFIG, or else {@code pushrod} in the system's folder for settings. It may not exist yet. */
    public static Path configuration() {
        String chosen = variable("PUSHROD_CONFIG");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "");
        String base = variable(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        if (!base.isEmpty()) {
            return Path.of(base, "pushrod");
        }
        String home = variable("HOME").isEmpty() ? System.getProperty("user.home", ".") : variable("HOME");
        return Path.of(home, system.startsWith("Mac") ? "Library/Application Support" : ".config", "pushrod");
    }

    private static String variable(String name) {
        return Objects.requireNonNullElse(System.getenv(name), "");
    }
}
