/* From DOT text to a state diagram, through libcgraph. Only the attributes named here are ever
 * looked at, so nothing in a file can reach the renderer. */
#include "read/diagram/diagram.h"

#include "graphviz/cgraph_compat.h"
#include "read/dot/hints.h"
#include "read/dot/label.h"
#include "read/dot/source.h"
#include "read/formats.h"
#include "syntax/number.h"
#include "syntax/tex_in_names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { HUGE_SOURCE = 2 << 20 };

/* In inches. */
static const double SPECK = 0.1;

typedef struct {
    const Arena *arena;
    const char *at;
} LineSource;

/* Lines are handed over one at a time, since libcgraph's own count of them can be wrong. To cancel
 * is to end the text early. */
static int next_line(void *channel, char *out, int room) {
    LineSource *lines = channel;
    if (is_cancelled(lines->arena)) {
        return 0;
    }
    int size = 0;
    while (size < room && *lines->at && (size == 0 || out[size - 1] != '\n')) {
        out[size++] = *lines->at++;
    }
    return size;
}

static _Noreturn void refuse_syntax(const Reading *reading, const DotSource *source,
                                    const char *at) {
    Arena *scratch = reading->scratch;
    const char *message = graphviz_last_error(scratch);
    const char *near = strstr(message, "near '");
    const char *token = near ? text_slice(scratch, near, strcspn(near, "\n")) : "at the end";
    const char *hint = near ? "names and labels with spaces or signs need double quotes"
                            : "a closing brace or bracket may be missing";
    if (strstr(message, "memory exhausted")) {
        hint = "the statement is over Graphviz's limit of about 2,400 nodes in a row; split it";
    } else if (text_equal(token, "near '->'") && source->undirected) {
        hint = "arrows need `digraph`, not `graph`";
    } else if (text_equal(token, "near '--'")) {
        hint = "in a digraph, write -> for each arrow";
    } else if (!starts_like_dot(source->text)) {
        hint = "a DOT file begins with `digraph {`";
    }
    at -= at > source->text;
    while (!near && at > source->text && strchr(" \t\n", *at)) {
        at--;
    }
    refuse_dot_line(reading, source->text, at,
                    text_format(scratch, "syntax error %.80s; %s", token, hint));
}

static Agraph_t *parse(const Reading *reading, Arena *owner, const DotSource *source) {
    /* The graph keeps pointers to its disciplines. */
    Agiodisc_t *io = arena_copy(owner, &AgIoDisc, 1, sizeof AgIoDisc);
    Agdisc_t *discipline = arena_copy(owner, &AgDefaultDisc, 1, sizeof AgDefaultDisc);
    io->afread = next_line;
    discipline->io = io;
    if (strlen(source->text) > HUGE_SOURCE) {
        use_own_heap(discipline);
    }
    graphviz_begin(owner);
    /* As gvContext() does, so that no label can be told from an empty one. */
    attribute_default(NULL, AGNODE, "label", "\\N");
    LineSource lines = {owner, source->text};
    Agraph_t *graph = agread(&lines, discipline);
    if (graph) {
        graph_close_with(owner, graph);
    }
    stop_if_cancelled(owner);
    if (graphviz_failed()) {
        refuse_syntax(reading, source, lines.at);
    }
    if (!graph) {
        REFUSE(reading, 0, "there is no graph, only comments; a DOT file begins with `digraph {`");
    }
    if (source->undirected) {
        REFUSE(reading, 0, "the graph is undirected; write `digraph`, and -> for each transition");
    }
    return graph;
}

static const char *graph_attribute(const Reading *reading, Agraph_t *graph, const char *name) {
    const char *value = attribute_get(graph, attribute_find(graph, AGRAPH, name));
    Arena *scratch = reading->scratch;
    return *value ? text_copy(scratch, label_text(scratch, value, LABEL_PLAIN, NULL)) : NULL;
}

static void take_declarations(Reading *reading, Agraph_t *graph, StateDiagram *diagram) {
    const char *version = graph_attribute(reading, graph, "nerode");
    const char *kind = graph_attribute(reading, graph, "kind");
    if (version && text_equal(version, "figure")) {
        REFUSE(reading, 0,
               "this is a figure, not an automaton; run the command that made it without --explain "
               "or --steps");
    }
    if (version) {
        check_format_version(reading, version);
        diagram->ours = true;
    }
    if (kind) {
        declare_kind(reading, kind);
    }
    ReadOptions *options = &reading->options;
    /* `start` is also neato's random seed. */
    const char *start = graph_attribute(reading, graph, "start");
    const bool is_seed = start && !agnode(graph, (char *)start, 0) &&
                         (text_starts_with(start, "rand") || is_one_of(start, "regular|self") ||
                          start[strspn(start, "0123456789")] == '\0');
    options->start = options->start || is_seed ? options->start : start;
    options->accept = options->accept ? options->accept : graph_attribute(reading, graph, "accept");
    options->alphabet =
        options->alphabet ? options->alphabet : graph_attribute(reading, graph, "alphabet");
    options->epsilon =
        options->epsilon ? options->epsilon : graph_attribute(reading, graph, "epsilon");
}

enum {
    LABEL,
    SHAPE,
    STYLE,
    PERIPHERIES,
    WIDTH,
    HEIGHT,
    COLOR,
    PENWIDTH,
    ROOT,
    IS_START,
    IS_FINAL,
    EXACT, /* our own spelling of a label that was written for another program */
    NODE_ATTRIBUTES
};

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

static void take_look(DiagramNode *node, const char *const *value) {
    const bool blank = *node->text == '\0';
    const bool no_outline = number_in(value[PERIPHERIES]) == 0 || number_in(value[PENWIDTH]) == 0 ||
                            (is_one_of(value[COLOR], "white|none|transparent") && !*value[STYLE]);
    const bool tiny = number_in(value[WIDTH]) <= SPECK || number_in(value[HEIGHT]) <= SPECK;
    node->double_outline = is_one_of(value[SHAPE], "doublecircle|doubleoctagon") ||
                           number_in(value[PERIPHERIES]) >= 2 || is_true(value[IS_FINAL]) ||
                           has_style(value[STYLE], "accepting");
    node->word = is_one_of(value[SHAPE], "none|plaintext|plain|note") || no_outline;
    node->invisible = has_style(value[STYLE], "invis") || (blank && node->word);
    node->point = is_one_of(value[SHAPE], "point") || (blank && tiny && !node->double_outline);
    node->bold = has_style(value[STYLE], "bold");
    node->declared_start =
        is_true(value[ROOT]) || is_true(value[IS_START]) || has_style(value[STYLE], "initial");
}

static DiagramNode take_node(Arena *arena, Names *texts, Agnode_t *source,
                             const char *const *value) {
    const char *id = id_as_typed(agnameof(source));
    LabelSyntax syntax = is_one_of(value[SHAPE], "record|Mrecord") ? LABEL_RECORD : LABEL_PLAIN;
    const bool has_label = !text_equal(value[LABEL], "\\N");
    if (has_label ? attribute_is_html(value[LABEL]) : *id == '<' && attribute_is_html(id)) {
        syntax = LABEL_HTML;
    }
    DiagramNode node = {.id = names_at(texts, names_add(texts, id)), .has_label = has_label};
    const char *text = label_text(arena, value[LABEL], syntax, node.id);
    node.text = text == node.id ? text : names_at(texts, names_add(texts, text));
    take_look(&node, value);
    return node;
}

static void take_nodes(Arena *arena, Agraph_t *graph, StateDiagram *diagram, Numbers *node_of) {
    static const char *const names[NODE_ATTRIBUTES] = {
        "label", "shape",    "style", "peripheries", "width",    "height",
        "color", "penwidth", "root",  "is_start",    "is_final", "exact"};
    Agsym_t *attributes[NODE_ATTRIBUTES];
    for (size_t i = 0; i < NODE_ATTRIBUTES; i++) {
        attributes[i] = attribute_find(graph, AGNODE, names[i]);
    }
    Names texts = {.arena = arena};
    for (Agnode_t *source = agfstnode(graph); source; source = agnxtnode(graph, source)) {
        const char *value[NODE_ATTRIBUTES];
        for (size_t i = 0; i < NODE_ATTRIBUTES; i++) {
            value[i] = attribute_get(source, attributes[i]);
        }
        if (diagram->ours && *value[EXACT]) {
            value[LABEL] = value[EXACT];
            value[SHAPE] = is_one_of(value[SHAPE], "record") ? "" : value[SHAPE];
        }
        while (node_of->count <= AGSEQ(source)) {
            PUSH(arena, *node_of, (uint32_t)diagram->nodes.count);
        }
        PUSH(arena, diagram->nodes, take_node(arena, &texts, source, value));
    }
}

typedef struct {
    Agsym_t *labels[5], *style, *dir;
    Names seen; /* labels as typed, each decoded once */
} EdgeAttributes;

static uint32_t take_label(Arena *arena, StateDiagram *diagram, Agedge_t *edge,
                           EdgeAttributes *known) {
    const char *label = "";
    for (size_t i = 0; i < COUNT_OF(known->labels) && label[strspn(label, " ")] == '\0'; i++) {
        label = attribute_get(edge, known->labels[i]);
    }
    const bool html = attribute_is_html(label);
    /* The NUL keeps an HTML label apart from a plain one of the same letters. */
    const uint32_t id = names_add_bytes(&known->seen, label, strlen(label) + html);
    if (id == diagram->labels.count) {
        const char *text =
            label_text(arena, names_at(&known->seen, id), html ? LABEL_HTML : LABEL_PLAIN, NULL);
        const bool ends_in_space = !html && *label != ' ' && text_ends_with(label, " ");
        PUSH(arena, diagram->labels,
             (DiagramLabel){.text = diagram->ours ? text : without_maths(arena, text),
                            .html = html,
                            .ends_in_space = ends_in_space});
    }
    return id;
}

static int compare_order(const void *a, const void *b) {
    const uint32_t left = ((const DiagramEdge *)a)->order;
    const uint32_t right = ((const DiagramEdge *)b)->order;
    return (left > right) - (left < right);
}

static void take_edges(Arena *arena, Agraph_t *graph, StateDiagram *diagram,
                       const Numbers *node_of) {
    EdgeAttributes known = {
        .labels = {diagram->ours ? attribute_find(graph, AGEDGE, "exact") : NULL,
                   attribute_find(graph, AGEDGE, "label"), attribute_find(graph, AGEDGE, "xlabel"),
                   attribute_find(graph, AGEDGE, "taillabel"),
                   attribute_find(graph, AGEDGE, "headlabel")},
        .style = attribute_find(graph, AGEDGE, "style"),
        .dir = attribute_find(graph, AGEDGE, "dir"),
        .seen = {.arena = arena}};
    for (Agnode_t *node = agfstnode(graph); node && node_of->items; node = agnxtnode(graph, node)) {
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            if (has_style(attribute_get(edge, known.style), "invis")) {
                continue;
            }
            const uint32_t tail = node_of->items[AGSEQ(node)];
            const uint32_t head = node_of->items[AGSEQ(aghead(edge))];
            const uint32_t label = take_label(arena, diagram, edge, &known);
            const uint32_t order = (uint32_t)AGSEQ(edge) * 2;
            const char *dir = attribute_get(edge, known.dir);
            if (!is_one_of(dir, "back")) {
                PUSH(arena, diagram->edges, (DiagramEdge){tail, head, label, order});
            }
            if (is_one_of(dir, "back|both")) {
                PUSH(arena, diagram->edges, (DiagramEdge){head, tail, label, order + 1});
            }
        }
    }
}

static StateDiagram parse_dot(Reading *reading, char *text, DotHints **hints) {
    Arena *owner = arena_child(reading->scratch);
    const DotSource source = prepare_dot(reading, text);
    Agraph_t *graph = parse(reading, owner, &source);
    StateDiagram diagram = {.strict = source.strict};
    Numbers node_of = {0}; /* by libcgraph's sequence number */
    take_declarations(reading, graph, &diagram);
    take_nodes(reading->scratch, graph, &diagram, &node_of);
    take_edges(reading->scratch, graph, &diagram, &node_of);
    *hints = take_hints(reading->scratch, graph, &node_of, (uint32_t)diagram.nodes.count);
    (*hints)->place = graph_attribute(reading, graph, "place");
    arena_free(owner);
    if (diagram.edges.count > 0) {
        qsort(diagram.edges.items, diagram.edges.count, sizeof(DiagramEdge), compare_order);
    }
    return diagram;
}

void read_dot(Reading *reading, char *text) {
    const bool has_circles = strstr(text, "doublecircle") != NULL;
    reading->signs = has_circles ? SIGNS_CERTAIN : SIGNS_NONE;
    DotHints *hints = NULL;
    StateDiagram diagram = parse_dot(reading, text, &hints);
    const State *state_of = read_state_diagram(reading, &diagram, (Evidence){.clue = CLUE_DOT});
    give_hints(reading, &diagram, state_of, hints);
    const bool has_start = states_where(reading->scratch, reading->automaton, is_initial).count > 0;
    reading->signs = has_circles || has_start ? SIGNS_CERTAIN : SIGNS_LIKELY;
}
