/* The one walk over the texts of a frame in which states and symbols are named. */
#ifndef NERODE_EXPLAIN_NAMES_TEXTS_H
#define NERODE_EXPLAIN_NAMES_TEXTS_H

#include "explain/frame.h"

/* A set of them is their sum. */
typedef enum {
    TEXT_OF_NODE = 1,
    TEXT_OF_EDGE = 2,
    TEXT_IN_CELL = 4, /* of a table or a tape */
    TEXT_IN_LEGEND = 8,
    TEXT_IN_PROSE = 16, /* a title, a caption or a formula */
    TEXT_IN_DIAGRAM = TEXT_OF_NODE | TEXT_OF_EDGE,
    TEXT_IN_PANEL = TEXT_IN_DIAGRAM | TEXT_IN_CELL | TEXT_IN_LEGEND,
    TEXT_ANYWHERE = TEXT_IN_PANEL | TEXT_IN_PROSE
} TextPlace;

typedef struct {
    Rich *text; /* which is not NULL */
    bool shown;
    const Node *node; /* whose label it is, or NULL */
} TextSlot;

typedef LIST(TextSlot) TextSlots;

/* The texts in these places. The frame gets copies of whatever holds them, so they may be changed
 * without harm to another frame. To only read them, pass a copy of the frame. */
TextSlots own_texts(Arena *arena, Frame *frame, unsigned places);

/* The same for a diagram that shares nothing with another. */
TextSlots texts_of_diagram(Arena *arena, Diagram *diagram);

#endif
