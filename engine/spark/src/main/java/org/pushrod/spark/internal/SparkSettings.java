package org.pushrod.spark.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.pushrod.core.SceneException;
import org.pushrod.core.internal.units.Words;

/** The driver's settings. Spark's ports have no password by default, so it listens on 127.0.0.1 unless told where. */
final class SparkSettings {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern ON_THIS_MACHINE =
            Pattern.compile("local(\\[.*])?|spark://(localhost|127(\\.\\d+){3}):\\d+");
    private static final Pattern ONE_MASTER = Pattern.compile("spark://([^:,]+):(\\d{1,5})");

    private SparkSettings() {}

    /** Adds to what the user has set through {@code spark-submit} or system properties. */
    static SparkConf of(SparkConf given, String master, Map<String, String> environment) {
        SparkConf settings = given.setMaster(master)
                .setIfMissing("spark.app.name", "pushrod sweep")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // Rows hold records, which only Java's own serialization can rebuild.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        if (!settings.contains("spark.driver.host") && !environment.containsKey("SPARK_LOCAL_IP")) {
            if (!ON_THIS_MACHINE.matcher(master).matches()) {
                throw new SceneException(
                        "--spark: " + Words.quote(master) + " is not local[N] or spark://127.0.0.1:PORT."
                                + " For a cluster, set SPARK_LOCAL_IP to the address at which its workers reach this machine");
            }
            settings.set("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        return settings.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkSettings.class)));
    }

    /** Spark takes a minute to give up on a master that is not there. */
    static void checkReachable(String master) {
        Matcher address = ONE_MASTER.matcher(master);
        if (address.matches()) {
            try (var socket = new Socket()) {
                socket.connect(new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))), 10_000);
            } catch (IOException | IllegalArgumentException e) {
                throw new SceneException("--spark: no master answers at " + master + ": " + e.getMessage());
            }
        }
    }
}
