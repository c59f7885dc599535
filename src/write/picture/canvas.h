/* Painting placed frames with a few primitives, so that SVG, PNG and PDF show the same picture. */
#ifndef NERODE_WRITE_PICTURE_CANVAS_H
#define NERODE_WRITE_PICTURE_CANVAS_H

#include "layout/fonts.h"
#include "layout/geometry.h"
#include "write/document.h"
#include "write/theme.h"

typedef struct Canvas Canvas;

/* A part of a line of text. */
typedef struct {
    const char *text;
    Colour colour; /* NO_COLOUR where it only keeps its room */
    double rise;   /* above the baseline, in ems */
    bool framed;
    double left; /* in a pinned line */
} Lettering;

typedef struct {
    LIST(Lettering) parts; /* at least one */
    bool pinned;           /* flush left, and each part must begin just where it says */
} Line;

/* How much of a line lies to the left of the point that its alignment names. */
double share_before_anchor(Align align);

/* A format's canvas begins with this. */
struct Canvas {
    Arena *arena;
    ThemeName theme;
    double weight; /* the factor on every line */
    void (*box)(Canvas *canvas, Box box, double corner, Look look);
    void (*curve)(Canvas *canvas, const Point *points, size_t count, Look look);
    void (*polygon)(Canvas *canvas, const Point *points, size_t count, Look look);
    /* `at` is on the baseline, at the side or middle that the text's alignment names. */
    void (*line_of_text)(Canvas *canvas, const Line *line, Point at, const PlacedText *style);
    /* Around what belongs together. Both may be NULL. */
    void (*begin_group)(Canvas *canvas, const char *kind, Role role, const Node *node);
    void (*end_group)(Canvas *canvas);
    size_t item; /* in a diagram, the number of the node or edge that is being painted */
    Fonts *fonts;
};

/* The factor by which lines are thickened, so that they keep their weight in a shrunken figure. */
double line_weight(const PlacedFrame *frame);

void paint_panel(Canvas *canvas, const PlacedPanel *panel);
void paint_frame(Canvas *canvas, const PlacedFrame *frame);

/* All the frames of a document in a grid. */
typedef struct {
    size_t columns, rows;
    Size frame, size;
} Sheet;

Sheet sheet_of(const Document *document);
Point sheet_corner(const Sheet *sheet, size_t index);

void paint_sheet_rules(Canvas *canvas, const Sheet *sheet);

/* The start arrow fades with its state, and takes no accent from it. */
Role start_arrow_role(const Node *node);

Look cell_look(ThemeName theme, const PlacedPanel *panel, size_t index);

/* What the document shows, in plain words. */
const char *document_title(const Document *document);
const char *document_summary(const Document *document);
const char *panel_summary(const Document *document, const Frame *frame, const Panel *panel);

#endif
