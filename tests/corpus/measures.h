/* How good a figure is, told from its geometry alone. Nothing here uses a cost of the layout. */
#ifndef NERODE_TESTS_CORPUS_MEASURES_H
#define NERODE_TESTS_CORPUS_MEASURES_H

#include "corpus/diagrams.h"

/* Lengths are in heights of the type. Less is better, except for the size of text. */
typedef enum {
    MEASURE_FAULTS, /* an edge through a state, or a label on something or nearer to another edge */
    MEASURE_CROSSINGS,
    MEASURE_PLATES,
    MEASURE_AREA,
    MEASURE_TEXT,     /* in points */
    MEASURE_LENGTH,   /* of all edges */
    MEASURE_BEND,     /* by which all edges but loops turn, in right angles */
    MEASURE_ASKEW,    /* edges whose states are neither level nor one above the other */
    MEASURE_CROWDING, /* 1 for each two things that touch, down to 0 for those well apart */
    MEASURE_ODDITY,   /* labels and loops away from their usual spots, and edges that run back */
    MEASURE_LINES,    /* of text outside the diagrams */
    MEASURE_COUNT
} Measure;

typedef struct {
    double of[MEASURE_COUNT];
} Measures;

Measures measures_of(const DrawnFigure *figure);

/* Whether it has a shape that figures.txt describes. */
bool has_shape(const DrawnFigure *figure, const Strings *shape);

#endif
