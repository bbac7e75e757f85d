/* What the C peers share: the recording, the clock, and the command line that Worker.java describes. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* A guard ends its mode this far below zero, so that each new mode starts clear of its own guards. */
static const double SLACK = 1e-10;

/* A run with more events than this chatters, and is given up. */
enum { MOST_EVENTS = 100000, MOST_RUNS = 100000, MOST_MISSES = 3 };

typedef struct {
    long steps, events;
    int samples;
} Tally;

double recording[MILLISECONDS + 1];

/* Runs the scene from the start. It records fewer samples than the scene has if it fails. */
static Tally simulate(int variant, double setting);

/* Whether a step that ends at this time holds the next sample. */
static inline int sample_due(const Tally *tally, double time) {
    return tally->samples * 1e-3 <= time + 1e-12;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int count, char **arguments) {
    if (count < 6) {
        fprintf(stderr, "usage: %s REFERENCE BOUND SECONDS VARIANT SETTING...\n", arguments[0]);
        return 2;
    }
    static double times[MOST_RUNS];
    double reference = atof(arguments[1]), bound = atof(arguments[2]), seconds = atof(arguments[3]);
    int variant = atoi(arguments[4]);
    for (int k = 5, misses = 0; k < count && misses < MOST_MISSES; k++) {
        double setting = atof(arguments[k]), worst = 0, begun = now();
        int runs = 0;
        Tally tally;
        do {
            double start = now();
            tally = simulate(variant, setting);
            double error = fabs(recording[MILLISECONDS] - reference) / bound;
            worst = tally.samples > MILLISECONDS && error < 1e99 ? fmax(worst, error) : 1e99;
            times[runs++] = now() - start;
        } while (now() - begun < seconds && runs < MOST_RUNS);
        double first = times[0];
        qsort(times, runs, sizeof(double), ascending);
        printf("%s %g %g %g %ld %ld\n", arguments[k], worst, first, times[(runs - 1) / 2], tally.steps, tally.events);
        fflush(stdout);
        misses += worst > 1;
    }
    return 0;
}
