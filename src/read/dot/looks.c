#include "read/dot/looks.h"

#include "syntax/number.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* In inches. */
static const double SPECK = 0.1;

enum {
    STYLE,
    COLOR,
    PENWIDTH,
    SHAPE,
    PERIPHERIES,
    WIDTH,
    HEIGHT,
    ROOT,
    IS_START,
    IS_FINAL,
    DIR,
    ARROWHEAD,
    ARROWTAIL,
    ATTRIBUTES
};

Agsym_t *const *look_attributes(Arena *arena, Agraph_t *graph, int kind) {
    static const char *const names[ATTRIBUTES] = {
        "style", "color",    "penwidth", "shape", "peripheries", "width",    "height",
        "root",  "is_start", "is_final", "dir",   "arrowhead",   "arrowtail"};
    Agsym_t **attributes = NEW(arena, Agsym_t *, ATTRIBUTES);
    for (size_t i = 0; i < ATTRIBUTES; i++) {
        attributes[i] = attribute_find(graph, kind, names[i]);
    }
    return attributes;
}

static void get_values(void *object, Agsym_t *const *attributes, const char **values) {
    for (size_t i = 0; i < ATTRIBUTES; i++) {
        values[i] = attribute_get(object, attributes[i]);
    }
}

static bool is_true(const char *value) {
    return *value && is_one_of(value, "true|yes|1");
}

static bool has_style(const char *style, const char *word) {
    for (; *style; style++) {
        if (strncasecmp(style, word, strlen(word)) == 0) {
            return true;
        }
    }
    return false;
}

void take_look(DiagramNode *node, Agnode_t *source, Agsym_t *const *attributes) {
    const char *value[ATTRIBUTES];
    get_values(source, attributes, value);
    const double usual =
        is_one_of(value[SHAPE], "doublecircle|doubleoctagon|tripleoctagon") ? 2 : 1;
    const double outlines =
        isnan(number_in(value[PERIPHERIES])) ? usual : number_in(value[PERIPHERIES]);
    const bool blank = *node->text == '\0';
    const bool no_outline = outlines == 0 || number_in(value[PENWIDTH]) == 0 ||
                            (is_one_of(value[COLOR], "white|none|transparent") && !*value[STYLE]);
    const bool tiny = number_in(value[WIDTH]) <= SPECK || number_in(value[HEIGHT]) <= SPECK;
    node->double_outline =
        outlines >= 2 || is_true(value[IS_FINAL]) || has_style(value[STYLE], "accepting");
    node->word = is_one_of(value[SHAPE], "none|plaintext|plain|note") || no_outline;
    node->invisible = has_style(value[STYLE], "invis") || (blank && node->word);
    node->point = is_one_of(value[SHAPE], "point") || (blank && tiny && !node->double_outline);
    node->bold = has_style(value[STYLE], "bold");
    node->declared_start =
        is_true(value[ROOT]) || is_true(value[IS_START]) || has_style(value[STYLE], "initial");
}

typedef enum { END_BARE, END_ORNAMENT, END_ARROWHEAD } LineEnd;

static LineEnd line_end(const char *shape) {
    static const char *const ornaments[] = {"dot", "tee", "box", "diamond", "ediamond"};
    if (is_one_of(shape, "none")) {
        return END_BARE;
    }
    shape += strspn(shape, "olr");
    for (size_t i = 0; i < COUNT_OF(ornaments); i++) {
        if (text_equal(shape, ornaments[i])) {
            return END_ORNAMENT;
        }
    }
    return END_ARROWHEAD;
}

EdgeLook look_of_edge(Agedge_t *edge, Agsym_t *const *attributes, bool has_label) {
    const char *value[ATTRIBUTES];
    get_values(edge, attributes, value);
    const bool has_ink = has_label || !is_one_of(value[COLOR], "transparent|none|invis");
    const LineEnd head = is_one_of(value[DIR], "back|none") ? END_BARE : line_end(value[ARROWHEAD]);
    const LineEnd tail = is_one_of(value[DIR], "back|both") ? line_end(value[ARROWTAIL]) : END_BARE;
    return (EdgeLook){.seen = has_ink && !has_style(value[STYLE], "invis"),
                      .forwards = head != END_BARE && head >= tail,
                      .backwards = tail != END_BARE && tail >= head};
}
