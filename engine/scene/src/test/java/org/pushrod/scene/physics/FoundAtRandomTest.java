package org.pushrod.scene.physics;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drivetrains on which the generator once found a fault. */
class FoundAtRandomTest {
    @ParameterizedTest
    @CsvSource({"EXTREME, 3", "EXTREME, 26", "LARGE, 7", "SPECIFIED, 1310", "TANGLED, 62"})
    void frictionOnBothSidesOfARigidLossyGearFindsAWayToShareItsLoad(Generator.Family family, long seed) {
        new Examination(Generator.make(seed, family)).laws();
    }

    @ParameterizedTest
    @CsvSource({"EXTREME, 339", "TANGLED, 4376", "SPECIFIED, 994", "SPECIFIED, 2767", "SPECIFIED, 487", "AWKWARD, 1532"
    })
    void heatNeverFallsAndTheAccountCloses(Generator.Family family, long seed) {
        new Examination(Generator.make(seed, family)).laws();
    }

    @Test
    void aMotorThatHumsAtItsLimitSwitchRunsOn() {
        new Examination(Generator.make(2038, Generator.Family.TANGLED)).laws();
    }

    @Test
    void theSolversAgreeOnASaggingSupplyUnderControl() {
        new Examination(Generator.make(3489, Generator.Family.MACHINE)).all();
    }
}
