package org.pushrod.scene.internal.catalog;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.bind.CatalogEntry;
import org.pushrod.core.internal.bind.Place;
import org.pushrod.core.internal.bind.Problems;
import org.pushrod.scene.internal.text.FileErrors;
import org.pushrod.scene.internal.text.FileSource;
import org.pushrod.scene.internal.text.Packed;
import org.pushrod.scene.internal.text.UserFolders;

/** The models that {@code model:} can name: the built-in ones, and a user's. */
public final class Catalog {
    private Catalog() {}

    /** Read when first needed: most scenes name no model. */
    private static final class BuiltIn {
        static final List<CatalogEntry> ENTRIES = read(FileSource.LOCAL, Packed.list("catalog", ".csv"), List.of());
    }

    public static List<CatalogEntry> builtIn() {
        return BuiltIn.ENTRIES;
    }

    /** The built-in models, then those of each file. A later model replaces an earlier one of the same name. */
    public static List<CatalogEntry> with(FileSource source, List<String> files) {
        return files.isEmpty() ? builtIn() : read(source, files, builtIn());
    }

    /** The CSV files in the folder {@code catalog} of the user's configuration, then the given ones. */
    public static List<String> userFiles(List<Path> given) {
        List<String> files = new ArrayList<>();
        Path folder = UserFolders.configuration().resolve("catalog");
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "[!.~]*.{csv,CSV}")) {
                found.forEach(file -> files.add(file.toString()));
            } catch (IOException e) {
                throw FileErrors.reading(folder.toString(), e);
            }
        }
        Collections.sort(files);
        for (Path file : given) {
            if (!Files.exists(file)) {
                throw FileErrors.reading(file.toString(), new NoSuchFileException(file.toString()));
            }
            files.add(file.toString());
        }
        return List.copyOf(files);
    }

    private static List<CatalogEntry> read(FileSource source, List<String> files, List<CatalogEntry> base) {
        Map<String, CatalogEntry> entries = new LinkedHashMap<>();
        Problems problems = new Problems();
        base.forEach(entry -> entries.put(CatalogEntry.squeeze(entry.model()), entry));
        for (String file : files) {
            try {
                CatalogReader.read(source, file)
                        .forEach(entry -> entries.put(CatalogEntry.squeeze(entry.model()), entry));
            } catch (SceneException e) {
                problems.addAll(Place.NONE, e);
            }
        }
        problems.throwIfAny();
        return List.copyOf(entries.values());
    }
}
