package org.pushrod.scene.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The scenes and catalogues that are packed into the jar. */
public final class Packed {
    /** The start of each one's name. */
    public static final String PREFIX = "(built in)/";

    private static final String ROOT = "org/pushrod/packed/";

    private Packed() {}

    static InputStream open(String name) throws IOException {
        String inside = Path.of(name.substring(PREFIX.length())).normalize().toString();
        InputStream in = Packed.class.getResourceAsStream("/" + ROOT + inside.replace('\\', '/'));
        if (in == null) {
            throw new NoSuchFileException(name);
        }
        return in;
    }

    /** The full names of the files under a folder such as {@code catalog} that end in a suffix, sorted. */
    public static List<String> list(String folder, String suffix) {
        URL url = Packed.class.getResource("/" + ROOT + folder);
        List<String> names = new ArrayList<>();
        try {
            if (url != null && url.openConnection() instanceof JarURLConnection connection) {
                JarFile jar = connection.getJarFile();
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (entry.getName().startsWith(ROOT + folder + "/")) {
                        names.add(PREFIX + entry.getName().substring(ROOT.length()));
                    }
                }
            } else if (url != null) {
                Path top = Path.of(url.toURI());
                try (Stream<Path> files = Files.walk(top)) {
                    files.forEach(file -> names.add(PREFIX + folder + "/"
                            + top.relativize(file).toString().replace('\\', '/')));
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the built-in files under " + folder, e);
        }
        return names.stream().filter(name -> name.endsWith(suffix)).sorted().toList();
    }
}
