/* A Mermaid diagram of either kind while it is read. */
#ifndef NERODE_READ_MERMAID_CHART_H
#define NERODE_READ_MERMAID_CHART_H

#include "read/diagram/drawn.h"
#include "read/diagram/line_doubts.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

typedef enum {
    SHAPE_BOX,
    SHAPE_CIRCLE,
    SHAPE_DOUBLE_CIRCLE,
    SHAPE_POINT,
    SHAPE_TEXT,
    SHAPE_DECISION,
    SHAPE_DOUBLE_BOX
} ChartShape;

enum { CSS_STROKE, CSS_FILL, CSS_COLOR, CSS_DASHES, CSS_WIDTH, CSS_PROPERTIES };

/* What styles and classes say. */
typedef struct {
    bool styled, hidden, no_outline;
    const char *start_class, *accept_class; /* one whose name says so, or NULL */
    AuthorStyle style;
    bool sets[CSS_PROPERTIES];
} ChartLook;

typedef struct {
    const char *text; /* NULL where it shows its ID */
    size_t line;
    ChartShape shape;
    uint32_t frame;    /* the node of the subgraph or composite state around it, or NONE */
    bool is_frame;     /* it is one of those */
    bool is_inner_end; /* the [*] at which one ends */
    bool has_end;
    const char *tooltip, *link;
} ChartNode;

/* Kept apart from the nodes, since it may come before its node. */
typedef struct {
    ChartLook look;
    Strings classes;
} ChartStyling;

typedef struct {
    uint32_t from, to;
    const char *label;
    size_t line;
    bool headless;
    size_t number; /* as `linkStyle` counts */
    Dash dash;
    bool thick;
    const char *comment; /* the one before its statement, or NULL */
} ChartLink;

typedef enum {
    CHART_NO_LABEL,
    CHART_NO_HEAD,
    CHART_BARE_LINE,
    CHART_MARKER_LABEL,
    CHART_START_CLASS,
    CHART_ACCEPT_CLASS,
    CHART_STANDS_OUT,
    CHART_CHOICE,
    CHART_SEMICOLON,
    CHART_NO_COLOUR,
    CHART_NO_ENTRY,
    CHART_DOUBTS
} ChartDoubt;

typedef struct {
    Reading *reading;
    Arena *arena;
    const char *at;
    const char *counted; /* `line` is the line of this place */
    size_t line;
    Names ids; /* numbered as the nodes are */
    LIST(ChartNode) nodes;
    LIST(ChartLink) links;
    size_t links_drawn;  /* unseen ones too, and one with two heads once */
    Numbers open_frames; /* the innermost last */
    const char *comment; /* the last one before this statement, or NULL */
    Names link_ids;
    Names styled_ids; /* numbered as the stylings are */
    LIST(ChartStyling) stylings;
    Names class_names;
    LIST(ChartLook) class_looks;
    Stamp stamp;
    LineDoubt doubts[CHART_DOUBTS];
} Chart;

#define STATE_DIAGRAMS "stateDiagram|stateDiagram-v2"
#define FLOWCHARTS "flowchart|flowchart-elk|graph"

/* heading.c: past any YAML between two lines of three dashes. */
const char *after_front_matter(const char *text);

const char *title_in_front_matter(Arena *arena, const char *text); /* or NULL */

/* The word that says which kind of diagram it is. `end` takes where it ends. */
const char *diagram_keyword(Arena *arena, const char *text, const char **end);

/* chart.c */
size_t chart_line(Chart *chart);
uint32_t chart_node(Chart *chart, const char *id); /* added if it is new */
void add_chart_link(Chart *chart, ChartLink link);
void check_link_count(const Chart *chart, size_t count, size_t line); /* before one is added */
uint32_t open_frame(const Chart *chart);                              /* the innermost, or NONE */
void begin_frame(Chart *chart, uint32_t node);
bool lies_in_frame(Chart *chart, uint32_t node, uint32_t frame); /* or is it; all lie in NONE */
void move_to_open_frame(Chart *chart, uint32_t node);
_Noreturn void refuse_statement(Chart *chart, const char *start, const char *example);
void end_chart_statement(Chart *chart, const char *start, const char *example); /* or refuses it */

/* Each of these looks past spaces, and moves only if it finds what it is for. */
bool chart_take(Chart *chart, const char *literal);
bool chart_take_keyword(Chart *chart, const char *keywords);

/* Up to `closing`, which must come, and past it. */
const char *chart_take_until(Chart *chart, const char *closing);
const char *chart_take_line(Chart *chart); /* its rest, without a comment or a last semicolon */

/* Moves to the next statement, past comments and directives. False at the end. */
bool next_statement(Chart *chart);

/* css.c */
ChartLook look_of_css(Chart *chart, const char *css);
void overlay_look(ChartLook *look, const ChartLook *over);

/* frames.c: the diagram has the chart's nodes, with their roles. It loses those that are frames. */
void resolve_frames(Chart *chart, StateDiagram *diagram, bool is_flowchart);

/* styles.c: styles, classes and the statements that draw nothing. False for any other. */
bool take_common_statement(Chart *chart);
void chart_take_classes(Chart *chart, const char *id); /* :::name */
ChartLook look_of_node(const Chart *chart, const char *id);
const AuthorStyle *style_of_link(const Chart *chart, const ChartLink *link);

/* text.c: a name or label as it is shown, with \n between its lines. */
const char *shown_mermaid_text(Chart *chart, const char *text);
const char *without_entities(Arena *arena, const char *text);

/* If one is next, this puts its character and passes it. */
bool take_mermaid_entity(Arena *arena, const char **at, Buffer *out);

/* These take the statements after the diagram's keyword. */
void take_flowchart(Chart *chart);
void take_state_diagram(Chart *chart);

#endif
