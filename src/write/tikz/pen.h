/* What all parts of a tikzpicture are written with: lengths, colours and text.
 *
 * A picture is always written for text of 10 pt, and its `scale` option gives it its true size.
 * So every font exists, and lines and arrowheads, which TikZ does not scale, keep their weight. */
#ifndef NERODE_WRITE_TIKZ_PEN_H
#define NERODE_WRITE_TIKZ_PEN_H

#include "layout/diagram/layout.h"
#include "write/theme.h"
#include "write/tikz/exact.h"

#define TEX_POINTS_PER_UNIT (10.0 / DIAGRAM_TEXT_SIZE)

typedef struct {
    Arena *arena;
    ThemeName theme;
    double scale;
    const char *font_size;
    double state_size; /* the diameter that `every state` gives, in units */
    Labeller *exact;   /* NULL unless the picture is to read back */
    Buffer out;
    Buffer definitions; /* of the colours */
    Names colour_names, node_names;
    LIST(Colour) colours;
} Pen;

/* A colour is named after its role and its use ("Fill", "Line", ...), and defined at first use. */
const char *colour_name(Pen *pen, Role role, const char *use, Colour colour);

/* These three write options, each with a comma before it. */
void put_length_option(Pen *pen, const char *key, double units);
void put_look_options(Pen *pen, LookPart part, Role role);
void put_font_options(Pen *pen, const PlacedText *text);

void put_length(Pen *pen, double units);
void put_coordinate(Pen *pen, Point point);
void put_polar(Pen *pen, Point offset);
void put_lines(Pen *pen, const PlacedText *text);

/* A node that is only text, in the colour of an edge with that role. */
void put_words(Pen *pen, const PlacedText *text, Role role);

/* The same in ink, where the options choose the font. Each has a comma before it. */
void put_words_with(Pen *pen, const PlacedText *text, const char *options);

/* As TikZ counts them: anticlockwise from the right, from 0 to 359. */
long degrees_of(Point offset);

#endif
