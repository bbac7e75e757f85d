/* The equations of scenes/backlash-rattle.yaml. */
#include <math.h>

#include "contact.h"

enum { DRIVE, DRIVEN, DEFLECTION, POSITION, STATES };
enum { GUARDS = 2, RECORDED = POSITION, RECORDED_RATE = DRIVEN, MILLISECONDS = 500 };

/* The size of each state, for absolute tolerances. */
static const double SCALE[STATES] = {1, 1, 1e-2, 1};

static const double J_DRIVE = 0.002, J_DRIVEN = 0.001;
static const Gap MESH = {-M_PI / 360, M_PI / 360, 5000, 0.02};

typedef Contact Mode;

static inline void rates(const Mode *m, const double *y, double *dy) {
    double torque = value(m->force, y[DEFLECTION], y[DRIVE] - y[DRIVEN]);
    dy[DRIVE] = torque * (-1 / J_DRIVE);
    dy[DRIVEN] = torque * (1 / J_DRIVEN);
    dy[DEFLECTION] = y[DRIVE] - y[DRIVEN];
    dy[POSITION] = y[DRIVEN];
}

/* Fills in j[column][row], which starts at zero. */
static inline void jacobian(const Mode *m, double j[STATES][STATES]) {
    double torque[STATES] = {[DRIVE] = m->force.rate, [DRIVEN] = -m->force.rate, [DEFLECTION] = m->force.travel};
    for (int k = 0; k < STATES; k++) {
        j[k][DRIVE] = torque[k] * (-1 / J_DRIVE);
        j[k][DRIVEN] = torque[k] * (1 / J_DRIVEN);
    }
    j[DRIVE][DEFLECTION] = j[DRIVEN][POSITION] = 1;
    j[DRIVEN][DEFLECTION] = -1;
}

static inline void guards(const Mode *m, const double *y, double *g) {
    contact_guards(m, y[DEFLECTION], y[DRIVE] - y[DRIVEN], g);
}

static void settle(Mode *m, double *y) {
    *m = contact_at(MESH, y[DEFLECTION], y[DRIVE] - y[DRIVEN]);
}

/* Sets the inputs of a stretch, and gives the time at which it ends. */
static double begin_stretch(Mode *m, double *y, int stretch) {
    (void)stretch;
    y[DRIVE] = 3;
    settle(m, y);
    return MILLISECONDS * 1e-3;
}
