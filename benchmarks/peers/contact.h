/* A gap with a spring and damper at each end. With E = stiffness x depth and D = damping x its rate, the force is
 * max(0, E + min(E, D)). That is linear in each of four phases, so a phase is kept as coefficients. */
#pragma once

typedef struct {
    double low, high, stiffness, damping;
} Gap;

/* A linear form in the travel and its rate. */
typedef struct {
    double travel, rate, constant;
} Form;

typedef struct {
    int side;
    Form force, guard[2];
} Contact;

static inline double value(Form form, double travel, double rate) {
    return form.travel * travel + form.constant + form.rate * rate;
}

/* e E + d D at one end of the gap. */
static inline Form blend(Gap gap, int side, double e, double d) {
    double k = side * e * gap.stiffness;
    return (Form){k, side * d * gap.damping, -k * (side > 0 ? gap.high : gap.low)};
}

/* The phase at this travel. It lasts while both guards are positive. */
static inline Contact contact_at(Gap gap, double travel, double rate) {
    int side = travel > gap.high ? 1 : travel < gap.low ? -1 : 0;
    if (side == 0) {
        return (Contact){0, {0, 0, 0}, {blend(gap, 1, -1, 0), blend(gap, -1, -1, 0)}};
    }
    Form depth = blend(gap, side, 1, 0);
    if (value(blend(gap, side, -1, 1), travel, rate) > 0) {
        return (Contact){side, blend(gap, side, 2 * side, 0), {depth, blend(gap, side, -1, 1)}};
    }
    if (value(blend(gap, side, 1, 1), travel, rate) < 0) {
        return (Contact){side, {0, 0, 0}, {depth, blend(gap, side, -1, -1)}};
    }
    return (Contact){side, blend(gap, side, side, side), {blend(gap, side, 1, -1), blend(gap, side, 1, 1)}};
}

static inline void contact_guards(const Contact *contact, double travel, double rate, double *g) {
    g[0] = value(contact->guard[0], travel, rate);
    g[1] = value(contact->guard[1], travel, rate);
}
