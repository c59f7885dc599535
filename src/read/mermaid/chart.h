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
    SHAPE_DOUBLE_BOX,
    SHAPE_GROUP /* a subgraph */
} ChartShape;

/* What styles and classes say. */
typedef struct {
    bool styled, hidden, no_outline;
    const char *start_class, *accept_class; /* one whose name says so, or NULL */
} ChartLook;

typedef struct {
    const char *text; /* NULL where it shows its ID */
    size_t line;
    ChartShape shape;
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

/* The word that says which kind of diagram it is. `end` takes where it ends. */
const char *diagram_keyword(Arena *arena, const char *text, const char **end);

/* chart.c */
size_t chart_line(Chart *chart);
uint32_t chart_node(Chart *chart, const char *id); /* added if it is new */
void add_chart_link(Chart *chart, ChartLink link);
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

/* styles.c: styles, classes and the statements that draw nothing. False for any other. */
bool take_common_statement(Chart *chart);
void chart_take_classes(Chart *chart, const char *id); /* :::name */
ChartLook look_of_node(const Chart *chart, const char *id);

/* text.c: a name or label as it is shown, with \n between its lines. */
const char *shown_mermaid_text(Chart *chart, const char *text);
const char *without_entities(Arena *arena, const char *text);

/* If one is next, this puts its character and passes it. */
bool take_mermaid_entity(Arena *arena, const char **at, Buffer *out);

/* These take the statements after the diagram's keyword. */
void take_flowchart(Chart *chart);
void take_state_diagram(Chart *chart);

#endif
