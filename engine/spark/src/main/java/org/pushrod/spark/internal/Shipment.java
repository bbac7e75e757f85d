package org.pushrod.spark.internal;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.pushrod.studies.internal.sweep.Sweep;

/** A sweep on its way to the executors. Each reads the scene once, however many tasks it runs. */
final class Shipment implements Serializable {
    private final Sweep.Parcel parcel;
    private transient @Nullable Sweep sweep;

    Shipment(Sweep.Parcel parcel) {
        this.parcel = parcel;
    }

    synchronized Sweep sweep() {
        if (sweep == null) {
            sweep = parcel.open();
        }
        return sweep;
    }
}
