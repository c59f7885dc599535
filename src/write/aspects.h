/* The aspects of an output that an option can change. A writer's row lists those that it can show,
 * and an option's row those that it changes. */
#ifndef NERODE_WRITE_ASPECTS_H
#define NERODE_WRITE_ASPECTS_H

typedef enum {
    /* Of a figure. */
    ASPECT_BOX = 1 << 0, /* the room that it has, and so how much it says */
    ASPECT_FONT = 1 << 1,
    ASPECT_LAYOUT = 1 << 2,   /* where the states of its diagrams stand */
    ASPECT_DIAGRAMS = 1 << 3, /* which states and edges are drawn, and how strongly */
    ASPECT_COLOURS = 1 << 4,
    ASPECT_TITLE = 1 << 5,
    ASPECT_PROSE = 1 << 6,       /* headings, captions and legends */
    ASPECT_PARTS = 1 << 7,       /* that can be left out */
    ASPECT_DESCRIPTION = 1 << 8, /* for those who cannot see it */
    ASPECT_PIXELS = 1 << 9,
    ASPECT_TERMINAL_MARKS = 1 << 10,
    ASPECT_WORKING = 1 << 11, /* how the result was found */

    /* Of an automaton that is stored for another program to draw. */
    ASPECT_STORED_PLACES = 1 << 12,
    ASPECT_STORED_HIGHLIGHTS = 1 << 13,
    ASPECT_DIRECTION = 1 << 14,
    ASPECT_ENGINE = 1 << 15,

    /* Of an answer, and of data. */
    ASPECT_WORDED_ANSWER = 1 << 16,
    ASPECT_WORDED_DATA = 1 << 17,
    ASPECT_STEP_TEXTS = 1 << 18,
    ASPECT_SHEET_TABLES = 1 << 19, /* of an exercise or a solution */

    ASPECT_FORM = 1 << 20, /* whether a figure shows an automaton as a table */
    ASPECT_LINKS = 1 << 21,

    /* What writers of one kind have in common. */
    OF_FRAMES = ASPECT_TITLE | ASPECT_PROSE | ASPECT_PARTS | ASPECT_WORKING,
    OF_PLACES = OF_FRAMES | ASPECT_BOX | ASPECT_FONT | ASPECT_LAYOUT,
    OF_DRAWING = OF_PLACES | ASPECT_DIAGRAMS | ASPECT_FORM | ASPECT_COLOURS,
    OF_PICTURE = OF_DRAWING | ASPECT_DESCRIPTION,
    OF_HINTS = ASPECT_STORED_PLACES | ASPECT_STORED_HIGHLIGHTS,
    OF_GRAPH = ASPECT_TITLE | ASPECT_COLOURS | ASPECT_DIRECTION | ASPECT_STORED_HIGHLIGHTS,
    OF_PLAIN_DOT = OF_GRAPH | OF_HINTS | ASPECT_ENGINE | ASPECT_FONT | ASPECT_LINKS,
    OF_DATA =
        OF_HINTS | ASPECT_WORDED_DATA | ASPECT_STEP_TEXTS | ASPECT_SHEET_TABLES | ASPECT_WORKING
} Aspect;

typedef unsigned Aspects;

#endif
