package org.pushrod.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Oversized input, a full disk and a kill, each met by a real process with a heap of 256 MB. */
class LimitsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void inputPastEachLimitIsRefused() throws Exception {
        String cart = CommandsTest.CART;
        write("large.yaml", cart + "# padding\n".repeat(430_000));
        write("deep.yaml", cart + "view: " + "[".repeat(100_000));
        write("dense.yaml", cart + "view: [" + "1,".repeat(2_000_000) + "]");
        write("word.yaml", cart.replace("2 kg", "2".repeat(4_000_000)));
        write(
                "keys.yaml",
                cart
                        + IntStream.range(0, 300_000)
                                .mapToObj(i -> "k" + i + ": 1\n")
                                .collect(Collectors.joining()));
        write(
                "crowd.yaml",
                cart.replace(
                        "parts:",
                        IntStream.range(0, 500)
                                        .mapToObj(i -> "  b" + i + ": {mass: 1 kg}\n")
                                        .collect(Collectors.joining())
                                + "parts:"));
        StringBuilder aliases = new StringBuilder(cart + "view:\n  a0: &a0 [x, x]\n");
        for (int i = 1; i < 20; i++) {
            aliases.append("  a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
        }
        write("aliases.yaml", aliases.toString());
        try (RandomAccessFile log =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            log.setLength(500_000_001);
        }
        write("huge.yaml", cart.replace("4 N", "{csv: huge.csv, column: force}"));
        write("long.csv", "time [s],force [N]\n" + "0,1\n".repeat(4_300_000));
        write("long.yaml", cart.replace("4 N", "{csv: long.csv, column: force}"));

        Invocation.await(Invocation.process("test", folder))
                .expect(
                        2,
                        "large.yaml: is larger than the limit of 4 MB",
                        "deep.yaml:9: is nested deeper than the limit of 32 levels",
                        "dense.yaml:9: holds more than the limit of 1000000 values",
                        "word.yaml:4: cart.mass: '2222",
                        "stopped after 100 errors",
                        "bodies: has 501 entries; the limit is 500",
                        "aliases written out",
                        "huge.csv: is larger than the limit of 500 MB",
                        "rows do not fit in memory",
                        "0 passed, 9 failed");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aWriteThatRunsOutOfRoomLeavesTheOldFile() throws Exception {
        Path csv = write("out.csv", "old");
        List<String> words = new ArrayList<>(List.of("sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh"));
        words.addAll(
                Invocation.process("run", write("cart.yaml", CommandsTest.CART), "--csv", csv, "--every", "0.1ms"));
        Invocation.await(words).expect(2, "out.csv: cannot be written");
        assertEquals("old", Files.readString(csv));
        assertEquals(0, draftBytes());
    }

    @Test
    void aKillInMidWriteLeavesTheOldFile() throws Exception {
        Path csv = write("out.csv", "old");
        Path scene = write("cart.yaml", CommandsTest.CART.replace("1 s", "1 h"));
        Process process = new ProcessBuilder(Invocation.process("run", scene, "--csv", csv)).start();
        try {
            while (draftBytes() == 0 && process.isAlive()) {
                Thread.sleep(10);
            }
            assertTrue(process.isAlive());
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertEquals("old", Files.readString(csv));
    }

    private long draftBytes() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".tmp"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
