/* What a TikZ picture puts on the page: nodes, lines and arrowheads, before any of them is called a
 * state or a move. */
#ifndef NERODE_READ_TIKZ_PICTURE_H
#define NERODE_READ_TIKZ_PICTURE_H

#include "read/diagram/line_doubts.h"

#include <complex.h>
#include <math.h>

/* In TeX's points, with y growing upwards. What could not be worked out is NAN. */
typedef double complex Vector;

#define CENTIMETRE 28.4528
#define NOWHERE ((Vector)NAN)

/* Our states and labels are this much larger than those of a 10 pt document. */
#define TIKZ_MAGNIFICATION 1.4

static inline Vector vector_of(double x, double y) {
    return x + y * (Vector)I;
}

static inline Vector heading(double degrees) {
    return vector_of(cos(degrees * M_PI / 180), sin(degrees * M_PI / 180));
}

static inline double degrees_of(Vector vector) {
    return carg(vector) * 180 / M_PI;
}

/* False as well for a place far beyond any page. */
static inline bool is_known(Vector vector) {
    return fabs(creal(vector)) + fabs(cimag(vector)) < 1e9;
}

typedef struct {
    const char *id;      /* NULL if it has no name */
    const char *text;    /* plain */
    const char *unknown; /* a macro in the text that is not defined, or NULL */
    const char *shown;   /* in a picture of ours, the text with the author's line breaks; or NULL */
    const AuthorStyle *style; /* or NULL */
    uint32_t frame;           /* the one that it draws, from 1; or 0 */
    size_t line;
    size_t strokes_before; /* how many the picture had when this was drawn */
    Vector centre;
    Vector corner; /* from the centre: half of its width and height, as estimated */
    double start_side;
    bool state, initial, accepting; /* by its options */
    bool round, outlined;
    bool name_is_outside;
    bool maybe_outlined; /* it has a style from another file */
    bool circle;         /* made by the `circle` operation */
    bool coordinate;     /* only a named place */
    bool absorbed;       /* part of something else: a label, a name or a second outline */
} TikzNode;

typedef struct {
    uint32_t node; /* or NONE for a bare point */
    Vector point;
    const char *missing; /* the name, if no node has it */
} Spot;

typedef LIST(Vector) Course;

/* A line from one node or point to the next. */
typedef struct {
    Spot from, to;
    Course course; /* points along it, the ends included */
    bool head_at_start, head_at_end;
    bool dashed;
    bool unseen;            /* it is not drawn, though its label is */
    bool headless;          /* it is said to have no arrowhead, or is dashed and has none */
    double bend, loop_side; /* in degrees, where the options give them; else NAN */
    const char *label;      /* plain, or NULL */
    Vector label_offset;    /* the direction from the line to the label, or 0 */
    LabelSide label_side;   /* for where there is no such direction */
    const char *shown;      /* as in a node */
    bool as_written; /* a comment of ours says that its label, or the lack of one, is meant */
    AuthorStyle style;
    size_t line;
} Stroke;

/* A drawn or filled `fit` node, or the rectangle of a group in a picture of ours. */
typedef struct {
    Numbers fitted;    /* nodes */
    Vector corners[2]; /* of ours */
    size_t label_node; /* of ours the next node, which may be a state or not exist */
    const AuthorStyle *style;
    size_t line;
} TikzFrame;

/* A filled triangle. */
typedef struct {
    Vector corners[3];
    size_t strokes_before;
} Arrowhead;

/* Each kind gives one warning, which lists its lines. */
typedef enum {
    DOUBT_UNKNOWN_COMMAND,
    DOUBT_UNKNOWN_IN_TEXT,
    DOUBT_STYLE_NAME,
    DOUBT_OVERLAY,
    DOUBT_OVERLAY_IN_TEXT,
    DOUBT_CONDITION,
    DOUBT_LOOSE_END,
    DOUBT_NO_LABEL,
    DOUBT_NO_HEAD,
    DOUBT_TWO_LABELS,
    DOUBT_PLAIN_STATE,
    DOUBT_KINDS
} DoubtKind;

typedef struct {
    Reading *reading;
    LIST(TikzNode) nodes;
    LIST(Stroke) strokes;
    LIST(Arrowhead) arrowheads;
    LIST(TikzFrame) frames;
    /* Messages wait until it is known that the picture is an automaton at all. */
    LineDoubt doubts[DOUBT_KINDS];
    const char *obstacle; /* the first reason why it cannot be read, or NULL */
    size_t obstacle_line;
} Picture;

#define DOUBT(picture, kind, line, ...) \
    doubt_line((picture)->reading, &(picture)->doubts[kind], (line), __VA_ARGS__)

void note_obstacle(Picture *picture, size_t line, const char *message);

/* Makes the text of a node a line of the stroke's label. */
void add_stroke_label(Picture *picture, Stroke *stroke, TikzNode *label);

/* For a node that is a name or a label. */
void doubt_unknown_text(Picture *picture, const TikzNode *node);

/* The point so far along it, from 0 to 1, counted in its points. */
Vector point_along(const Course *course, double part);

/* Puts together what was drawn piece by piece: a circle with its name and its second outline, and a
 * line with its circles, its arrowhead and its label. */
void join_loose_parts(Picture *picture);

#endif
