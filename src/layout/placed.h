/* Frames with positions: from the top left corner of the frame, y growing downwards. The unit
 * is a point, unless the frame was fitted to a box and has another `scale`. */
#ifndef NERODE_LAYOUT_PLACED_H
#define NERODE_LAYOUT_PLACED_H

#include "explain/frame.h"
#include "model/options.h"

typedef struct {
    double left, top, right, bottom;
} Box;

typedef enum { ALIGN_CENTRE, ALIGN_LEFT, ALIGN_RIGHT } Align;

/* Wrapped text. It has no lines where there is nothing to set. */
typedef struct {
    const Rich *lines;
    size_t line_count;
    Box box;
    double baseline; /* of the first line */
    double size, line_height;
    Align align;
    bool bold;
} PlacedText;

enum { ARROW_LENGTH = 9 };

/* Cubic Bézier segments (3k + 1 points, or none), and from their end an arrowhead to `tip`. */
typedef struct {
    Point *points;
    size_t count;
    Point tip;
} Arrow;

typedef struct {
    Point centre;
    double width, height; /* of the outer outline; an accepting state has a second one inside */
    double corner;        /* radius; a circle when it is half of both sides */
    double
        taper;   /* or 0: its sides are pointed instead, over this width; half of it in a diamond */
    double rule; /* y of the rule between label and output, if there is an output */
    PlacedText label, output, note, start_caption;
    Arrow start;
} PlacedNode;

typedef enum { ROUTE_ARC, ROUTE_LOOP, ROUTE_SPLINE } RouteKind;

/* An edge relative to its states, for formats that an author edits. */
typedef struct {
    RouteKind kind;
    double degrees;  /* the bend of an arc or the side of a loop, as in hints.h */
    double label_at; /* from 0 at the tail to 1 at the head */
    LabelSide label_side;
} RouteSpec;

typedef struct {
    Arrow arrow;
    RouteSpec route;
    PlacedText label;
    bool on_plate; /* the label lies on a plate that covers the lines under it */
} PlacedEdge;

typedef struct {
    const Cell *cell;
    Box box;
    PlacedText text;
} PlacedCell;

enum { CORNER_OF_GROUP = 8 };

/* The frame around a group of states. */
typedef struct {
    uint32_t number; /* among the groups of the diagram's hints */
    Box box;
    PlacedText label;
    Role role;
} PlacedGroup;

typedef struct {
    const Panel *panel;
    Box box;
    PlacedText heading;
    double cell_width; /* among stages: a rule runs on from the heading to the end of it; or 0 */
    /* A diagram: one for each of its nodes and edges. A tape: one for each visit, with a label and
     * no outline, and one for each move, where edge i leads to visit i + 1. */
    PlacedNode *nodes;
    PlacedEdge *edges;
    size_t node_count, edge_count;
    PlacedGroup *groups; /* of a diagram; each comes after the one around it */
    size_t group_count;
    /* A table, row by row; or a tape's cells and then its outputs. */
    PlacedCell *cells;
    size_t cell_count;
    PlacedText text; /* a formula or a sign */
} PlacedPanel;

typedef struct Storyboard Storyboard;

typedef struct {
    const Frame *frame;
    const Storyboard *storyboard; /* what the sequence was arranged from */
    double width, height;         /* the same for all frames of a sequence */
    double scale;                 /* points to a unit in the output; also the same for all */
    PlacedText title, sentence;
    double caption_room; /* the width that the sentence could take */
    PlacedPanel *panels; /* one for each panel of the frame */
    size_t panel_count;
} PlacedFrame;

/* In points, the true size of labels, cells and captions. */
double text_size_of(const PlacedFrame *placed);

#endif
