/* The options of TikZ that bear on what a picture means and on where its parts are. They pass from
 * a scope to its paths, and from a path to its edges and nodes. */
#ifndef NERODE_READ_TIKZ_SETTINGS_H
#define NERODE_READ_TIKZ_SETTINGS_H

#include "read/tikz/picture.h"

/* Where (1pt,0), (0,1pt) and (0,0) come to lie. */
typedef struct {
    Vector x, y, origin;
} Transform;

/* `node distance=1cm and 2cm`, or one length, which then also holds along a diagonal. */
typedef struct {
    double vertical, horizontal;
    bool single;
} Spacing;

/* These hold for one node only. */
typedef struct {
    const char *name, *contents;
    Strings aliases;
    const char *outside_text;     /* of `label` or `pin` */
    const char *fit;              /* the nodes that it encloses, or NULL */
    const char *suggestive_style; /* one whose name says initial or accepting */
    bool has_place;
    Vector place, shift;
    Vector steps; /* by `right of`, in node distances */
    bool state, initial, accepting, suggests_initial, suggests_accepting;
    bool outlined, filled, round, coordinate;
    bool matrix, cells_are_nodes, cells_are_maths, on_chain;
} NodeSettings;

/* These hold for one path, or one edge of it. */
typedef struct {
    bool drawn, filled, loop, relative, is_our_frame;
    double bend, out, in;              /* NAN unless given */
    double radius, first, last;        /* of a circle or an arc */
    const char *label, *label_options; /* given as an option, as in edge["a"] */
} PathSettings;

typedef struct {
    Transform transform;
    Vector x_unit, y_unit;
    Vector minimum_size;
    Vector anchor; /* the side of a node that is put at its place; 0 is the centre */
    Spacing spacing;
    double bend_angle, start_side;
    double position; /* of a node along a line; NAN unless given */
    Vector chain_step, cell_gaps;
    LabelSide automatic_side;
    bool head_at_start, head_at_end, heads_given;
    bool on_grid, transform_shape, has_anchor, swap, sloped;
    bool doubled, unseen, foreign_style;
    AuthorStyle paint;
    bool themed; /* it has the colour of one of nerode's roles */
    bool in_node;
    const char *implied_style; /* that the last key asks for, as `state` does for `every state` */
    NodeSettings node;
    PathSettings path;
} Settings;

Settings default_settings(void);

/* What a path starts from in a scope, or a node on a path. */
Settings settings_for_path(const Settings *scope);
Settings settings_for_node(const Settings *path);

static inline Vector turned_by(Transform transform, Vector vector) {
    return transform.x * creal(vector) + transform.y * cimag(vector);
}

#endif
