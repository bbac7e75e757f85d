package org.pushrod.scene.physics;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drivetrains on which the generator once found a fault. */
class FoundAtRandomTest {
    @ParameterizedTest
    @CsvSource({"EXTREME, 3", "LARGE, 7"})
    void frictionOnBothSidesOfARigidLossyGearFindsAWayToShareItsLoad(Generator.Family family, long seed) {
        new Examination(Generator.make(seed, family)).laws();
    }
}
