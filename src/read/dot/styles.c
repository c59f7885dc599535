#include "read/dot/styles.h"

#include "model/limits.h"
#include "read/dot/label.h"
#include "read/dot/tokens.h"
#include "syntax/number.h"
#include "syntax/style_text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    COLOR,
    FILLCOLOR,
    FONTCOLOR,
    BGCOLOR,
    PENCOLOR,
    STYLE,
    PENWIDTH,
    TOOLTIP,
    URL,
    HREF,
    HIGHLIGHT,
    LABEL,
    LTAIL,
    LHEAD,
    WRITTEN,
    SHOWN,
    SHAPE,
    ATTRIBUTES
};

static const char *const NAMES[ATTRIBUTES] = {
    "color",    "fillcolor", "fontcolor", "bgcolor", "pencolor",  "style",
    "penwidth", "tooltip",   "URL",       "href",    "highlight", "label",
    "ltail",    "lhead",     "written",   "shown",   "shape"};

typedef enum { OF_GRAPH, OF_NODE, OF_EDGE, OWNERS } Owner;

struct DotStyles {
    const Reading *reading;
    StateDiagram *diagram;
    const char *text;
    Agsym_t *attributes[OWNERS][ATTRIBUTES];
    bool is_drawn;    /* it is small enough for its styles to be kept */
    bool is_compound; /* arrows may end at frames */
    bool is_dark;     /* it is ours, and its defaults are those of the dark theme */
    bool complained;
    Names clusters;
    Numbers group_of_cluster, group_of_node; /* the latter by libcgraph's sequence number */
};

typedef struct {
    const char *of[ATTRIBUTES];
} Values;

static Values values_of(const DotStyles *styles, void *object, Owner owner) {
    Values values;
    for (size_t i = 0; i < ATTRIBUTES; i++) {
        Agsym_t *attribute = styles->attributes[owner][i];
        values.of[i] = attribute_get(object, attribute);
        if (styles->is_dark && attribute && i <= BGCOLOR &&
            text_equal(values.of[i], attribute->defval)) {
            values.of[i] = "";
        }
    }
    return values;
}

static double channel_of_hue(double hue, double saturation, double value, double offset) {
    const double sixth = fmod(offset + 6 * hue, 6);
    return value - value * saturation * fmax(0, fmin(1, fmin(sixth, 4 - sixth)));
}

/* Hue, saturation and value. A lone number is a colour of a scheme of Brewer's, which is not kept.
 */
static bool read_numbers(const char *text, Tint *tint) {
    double numbers[3];
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        text += strspn(text, ", ");
        numbers[i] = take_number(&text);
    }
    if (!isnan(numbers[2])) {
        const double hue = fmin(fmax(numbers[0], 0), 1);
        const double saturation = fmin(fmax(numbers[1], 0), 1);
        *tint = tint_of(colour_of_channels(channel_of_hue(hue, saturation, numbers[2], 5),
                                           channel_of_hue(hue, saturation, numbers[2], 3),
                                           channel_of_hue(hue, saturation, numbers[2], 1)));
    }
    return !isnan(numbers[0]);
}

/* Graphviz has X11's colours for the few names that CSS gives to others. */
static const char *as_in_x11(const char *name) {
    static const char *const clashes[][2] = {{"green|x11green", "#00ff00"},
                                             {"gray|grey|x11gray|x11grey", "#c0c0c0"},
                                             {"maroon|x11maroon", "#b03060"},
                                             {"purple|x11purple", "#a020f0"}};
    for (size_t i = 0; i < COUNT_OF(clashes); i++) {
        if (is_one_of(name, clashes[i][0])) {
            return clashes[i][1];
        }
    }
    return text_starts_with(name, "web") ? name + strlen("web") : name;
}

/* Of a list such as "red:blue" or "red;0.3:blue", the first. */
static Tint tint_in(DotStyles *styles, const Values *values, size_t attribute) {
    Arena *arena = styles->reading->scratch;
    const char *value = values->of[attribute];
    const char *first = text_slice(arena, value, strcspn(value, ":;"));
    const char *name = strrchr(first, '/') ? strrchr(first, '/') + 1 : first;
    Tint tint = {0};
    if (*name && !read_colour(arena, as_in_x11(name), &tint) && !read_numbers(name, &tint) &&
        !styles->complained) {
        styles->complained = true;
        WARN(styles->reading, line_of_value(styles->text, NAMES[attribute], value),
             "the `%s` %s is no colour, and is left out like any other such; give a name such as "
             "red, or #rrggbb",
             NAMES[attribute], quoted(arena, value));
    }
    return tint;
}

static const char *shown_text(const DotStyles *styles, const char *value) {
    Arena *arena = styles->reading->scratch;
    const char *text =
        label_text(arena, value, attribute_is_html(value) ? LABEL_HTML : LABEL_PLAIN, NULL);
    return *text ? text_copy(arena, text) : NULL;
}

static const char *text_in(const DotStyles *styles, const char *value) {
    return *value ? shown_text(styles, value) : NULL;
}

/* The nearest that nerode draws. A double octagon only says that a state accepts. */
static Outline outline_of(const Values *values) {
    const char *shape = values->of[SHAPE];
    if (is_one_of(shape, "diamond|Mdiamond")) {
        return OUTLINE_DIAMOND;
    }
    if (is_one_of(shape, "triangle|invtriangle|trapezium|invtrapezium|parallelogram|house|invhouse|"
                         "pentagon|hexagon|septagon|octagon|polygon|star")) {
        return OUTLINE_HEXAGON;
    }
    const bool is_box = is_one_of(shape, "box|rect|rectangle|square|Msquare|record|box3d|component|"
                                         "folder|tab|note|cylinder");
    return is_box && !strstr(values->of[STYLE], "rounded") ? OUTLINE_BOX : OUTLINE_USUAL;
}

/* The colour of a highlight is nerode's own. */
static const AuthorStyle *style_of(DotStyles *styles, const Values *values, Owner owner) {
    const char *const *of = values->of;
    const bool highlighted = styles->diagram->ours && *of[HIGHLIGHT];
    AuthorStyle style = {.text = tint_in(styles, values, FONTCOLOR),
                         .bold = !highlighted &&
                                 (strstr(of[STYLE], "bold") || number_in(of[PENWIDTH]) >= 2),
                         .outline = owner == OF_NODE ? outline_of(values) : OUTLINE_USUAL,
                         .tooltip = text_in(styles, of[TOOLTIP]),
                         .link = safe_link(*of[URL] ? of[URL] : of[HREF])};
    style.line = highlighted ? (Tint){0}
                             : tint_in(styles, values,
                                       *of[PENCOLOR] && owner == OF_GRAPH ? PENCOLOR : COLOR);
    style.dash = strstr(of[STYLE], "dotted")   ? DASH_DOTTED
                 : strstr(of[STYLE], "dashed") ? DASH_DASHED
                                               : DASH_NONE;
    const bool is_point = owner == OF_NODE && is_one_of(of[SHAPE], "point");
    if (owner != OF_EDGE &&
        (is_point || strstr(of[STYLE], "filled") || strstr(of[STYLE], "radial"))) {
        const Colour usual_fill = is_point ? 0x000000 : 0xD3D3D3;
        style.fill = *of[FILLCOLOR] || *of[COLOR]
                         ? tint_in(styles, values, *of[FILLCOLOR] ? FILLCOLOR : COLOR)
                         : tint_of(usual_fill);
    } else if (owner == OF_GRAPH) {
        style.fill = tint_in(styles, values, BGCOLOR);
    }
    return style_copy(styles->reading->scratch, &style);
}

/* ---- Clusters ---- */

typedef struct {
    Agraph_t *graph;
    uint32_t group; /* the one around it */
} Part;

static int compare_parts(const void *a, const void *b) {
    const uint64_t left = AGSEQ(((const Part *)a)->graph);
    const uint64_t right = AGSEQ(((const Part *)b)->graph);
    return (left < right) - (left > right);
}

/* A cluster starts with the label and the paper of the graph around it, which are not its own. */
static uint32_t take_cluster(DotStyles *styles, Part part) {
    Values values = values_of(styles, part.graph, OF_GRAPH);
    const Values around = values_of(styles, agparent(part.graph), OF_GRAPH);
    if (strstr(values.of[STYLE], "invis")) {
        return part.group;
    }
    values.of[BGCOLOR] =
        text_equal(values.of[BGCOLOR], around.of[BGCOLOR]) ? "" : values.of[BGCOLOR];
    const char *label =
        text_equal(values.of[LABEL], around.of[LABEL]) ? NULL : text_in(styles, values.of[LABEL]);
    const StateGroup own = {label ? label : "", part.group, style_of(styles, &values, OF_GRAPH)};
    const uint32_t group = add_group(styles->reading, styles->diagram, own, 0);
    if (names_add(&styles->clusters, agnameof(part.graph)) == styles->group_of_cluster.count) {
        PUSH(styles->reading->scratch, styles->group_of_cluster, group);
    }
    for (Agnode_t *node = agfstnode(part.graph); node; node = agnxtnode(part.graph, node)) {
        while (styles->group_of_node.count <= AGSEQ(node)) {
            PUSH(styles->reading->scratch, styles->group_of_node, 0);
        }
        /* Of two clusters that name a node, the first has it. */
        uint32_t *so_far = &styles->group_of_node.items[AGSEQ(node)];
        *so_far = *so_far == part.group ? group : *so_far;
    }
    return group;
}

static void take_clusters(DotStyles *styles, Agraph_t *root) {
    LIST(Part) waiting = {0};
    PUSH(styles->reading->scratch, waiting, (Part){root, 0});
    while (waiting.count > 0) {
        Part part = waiting.items[--waiting.count];
        if (part.graph != root && text_starts_with(agnameof(part.graph), "cluster")) {
            part.group = take_cluster(styles, part);
        }
        const size_t first = waiting.count;
        for (Agraph_t *inner = agfstsubg(part.graph); inner; inner = agnxtsubg(inner)) {
            PUSH(styles->reading->scratch, waiting, (Part){inner, part.group});
        }
        qsort(waiting.items + first, waiting.count - first, sizeof(Part), compare_parts);
    }
}

DotStyles *begin_styles(const Reading *reading, Agraph_t *graph, StateDiagram *diagram,
                        const char *text) {
    static const int kinds[OWNERS] = {AGRAPH, AGNODE, AGEDGE};
    DotStyles *styles = NEW(reading->scratch, DotStyles, 1);
    *styles = (DotStyles){.reading = reading,
                          .diagram = diagram,
                          .text = text,
                          .clusters = {.arena = reading->scratch}};
    for (size_t i = 0; i < (size_t)OWNERS * ATTRIBUTES; i++) {
        styles->attributes[i / ATTRIBUTES][i % ATTRIBUTES] =
            attribute_find(graph, kinds[i / ATTRIBUTES], NAMES[i % ATTRIBUTES]);
    }
    const Values values = values_of(styles, graph, OF_GRAPH);
    styles->is_drawn =
        agnnodes(graph) <= LIMIT_STYLED_EDGES && agnedges(graph) <= LIMIT_STYLED_EDGES;
    styles->is_compound =
        is_one_of(attribute_get(graph, attribute_find(graph, AGRAPH, "compound")), "true|yes|1");
    styles->is_dark = diagram->ours && *values.of[BGCOLOR];
    diagram->title = text_equal(values.of[LABEL], "\\G") ? NULL : text_in(styles, values.of[LABEL]);
    take_clusters(styles, graph);
    return styles;
}

void take_node_style(DotStyles *styles, Agnode_t *source, DiagramNode *node) {
    node->group = AGSEQ(source) < styles->group_of_node.count
                      ? styles->group_of_node.items[AGSEQ(source)]
                      : 0;
    if (styles->is_drawn && !node->invisible && (!node->point || !*node->text)) {
        const Values values = values_of(styles, source, OF_NODE);
        node->style = style_of(styles, &values, OF_NODE);
        node->shown = text_in(styles, values.of[SHOWN]);
    }
}

static uint32_t group_named(const DotStyles *styles, const char *name) {
    const uint32_t cluster =
        styles->is_compound && *name ? names_find(&styles->clusters, name) : NONE;
    return cluster == NONE ? 0 : styles->group_of_cluster.items[cluster];
}

EdgeExtra extra_of_edge(DotStyles *styles, Agedge_t *edge) {
    if (!styles->is_drawn && !styles->is_compound) {
        return (EdgeExtra){0};
    }
    const Values values = values_of(styles, edge, OF_EDGE);
    EdgeExtra extra = {.from_group = group_named(styles, values.of[LTAIL]),
                       .to_group = group_named(styles, values.of[LHEAD])};
    if (styles->is_drawn) {
        extra.style = style_of(styles, &values, OF_EDGE);
        extra.as_written = is_one_of(values.of[WRITTEN], "true");
        extra.shown = text_in(styles, values.of[SHOWN]);
    }
    return extra;
}
