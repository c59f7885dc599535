/* What the parts of a figure in DOT share. */
#ifndef NERODE_WRITE_PICTURE_DOT_FIGURE_H
#define NERODE_WRITE_PICTURE_DOT_FIGURE_H

#include "write/data/dot_text.h"
#include "write/picture/canvas.h"

#define POINTS_PER_INCH 72.0

typedef struct {
    Arena *arena;
    Buffer *out;
    ThemeName theme;
    Rankdir rankdir;
    const char *font;
    const PlacedFrame *frame;
    Names ids;
    Numbers copies; /* for each ID, the last number that told a namesake from it */
    size_t depth;   /* of braces */
} DotFigure;

/* The IDs of the nodes at which a panel begins and ends; NULL if it shows none. Nothing
 * follows the last panel, so that one needs no end. */
typedef struct {
    const char *first, *last;
} PanelEnds;

/* An ID that no node has yet: the name, or else "name #2", "name #3", ... */
const char *new_node_id(DotFigure *figure, const char *name);

/* Indents a line and begins its statement. */
Attributes begin_statement(const DotFigure *figure, const char *keyword);
Attributes begin_node(const DotFigure *figure, const char *id);
Attributes begin_edge(const DotFigure *figure, const char *from, const char *to);
void put_comment(const DotFigure *figure, const char *text);
void open_braces(DotFigure *figure, const char *head);
void close_braces(DotFigure *figure);

/* In Graphviz's coordinates, which grow upwards from the bottom of the frame. */
void put_position(const DotFigure *figure, Point point);
void add_position(const DotFigure *figure, Attributes *list, const char *name, Point point);
void add_curve(const DotFigure *figure, Attributes *list, const Arrow *arrow);

/* A point for an edge to begin or end at. */
void put_unseen_node(const DotFigure *figure, const char *id, const char *class, Point at);

/* The lines as they are shown, parted by line breaks. */
const char *shown_lines(Arena *arena, const PlacedText *text);

/* A plain `label`, or an HTML-like one if any of the text is quiet or bold. */
void add_styled_label(const DotFigure *figure, Attributes *list, const PlacedText *text);

/* For an HTML-like label. A line break becomes <br/>. */
void put_html_text(Buffer *out, const char *text);

/* The lines of a label, with what is quiet or bold in them. */
void put_html_label(const DotFigure *figure, const PlacedText *text);

PanelEnds put_dot_diagram(DotFigure *figure, const PlacedPanel *panel);

/* The value of `label` for the one node that a table or a tape is. */
void put_html_table(const DotFigure *figure, const PlacedPanel *panel);
void put_html_tape(const DotFigure *figure, const PlacedPanel *panel);

void add_bounds(const DotFigure *figure, Attributes *list, Box box);
void put_graph_label(const DotFigure *figure, const PlacedText *text, const char *side);
void open_cluster(DotFigure *figure, const char *name, const char *class, Box box);

#endif
