package org.pushrod.scene.physics;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pushrod.core.Solver;

/** Runs a test once with each solver. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(Solver.class)
@interface BothSolvers {}
