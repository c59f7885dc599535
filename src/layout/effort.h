/* The one budget for the layout of a figure. It counts work and never time, so the same input
 * always gives the same picture. A unit is about one test of two things against each other.
 * Each search goes on only while effort is left, and so what is spent goes to the early stages,
 * which gain most. Only what makes a picture wrong is still mended after that, up to a ceiling. */
#ifndef NERODE_LAYOUT_EFFORT_H
#define NERODE_LAYOUT_EFFORT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double spent;
    double limit;   /* of the present stage */
    double ceiling; /* beyond which not even a fault is mended */
} Effort;

static inline void spend(Effort *effort, double work) {
    effort->spent += work;
}

static inline double effort_left(const Effort *effort) {
    return effort->limit > effort->spent ? effort->limit - effort->spent : 0;
}

static inline bool has_effort(const Effort *effort) {
    return effort->spent < effort->limit;
}

static inline bool may_mend(const Effort *effort) {
    return effort->spent < effort->ceiling;
}

/* Lets a stage have just this part of what is left. Pass what it returns to end_share(), which
 * frees whatever the stage did not use. */
static inline double begin_share(Effort *effort, double part) {
    const double limit = effort->limit;
    effort->limit = effort->spent + part * effort_left(effort);
    return limit;
}

/* The same for the first of this many stages. */
static inline double begin_even_share(Effort *effort, size_t stages) {
    return begin_share(effort, 1 / (double)stages);
}

/* The same for a stage that mends faults, and so may have a part of all that is under the ceiling.
 */
static inline double begin_mending(Effort *effort, double part) {
    const double limit = effort->limit;
    effort->limit = effort->spent + part * (effort->ceiling - effort->spent);
    return limit;
}

static inline void end_share(Effort *effort, double limit) {
    effort->limit = limit;
}

#endif
