/* From DOT text to a state diagram, through libcgraph. Only the attributes named in this folder are
 * ever looked at, so nothing in a file can reach the renderer. */
#include "read/diagram/diagram.h"

#include "graphviz/cgraph_compat.h"
#include "read/dot/graph.h"
#include "read/dot/hints.h"
#include "read/dot/label.h"
#include "read/dot/lines.h"
#include "read/dot/source.h"
#include "read/dot/tokens.h"
#include "read/formats.h"
#include "read/patterns.h"

#include <string.h>

enum { HUGE_SOURCE = 2 << 20 };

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
        REFUSE(reading, source->first_line,
               "the graph is undirected; write `digraph`, and -> for each transition");
    }
    return graph;
}

static const char *graph_attribute(const Reading *reading, Agraph_t *graph, const char *name) {
    const char *value = attribute_get(graph, attribute_find(graph, AGRAPH, name));
    Arena *scratch = reading->scratch;
    return *value ? text_copy(scratch, label_text(scratch, value, LABEL_PLAIN, NULL)) : NULL;
}

static size_t line_if_given(const char *text, const char *name, const char *value) {
    return value ? line_of_attribute(text, name) : 0;
}

static void take_declarations(Reading *reading, Agraph_t *graph, const char *text,
                              StateDiagram *diagram) {
    const char *version = graph_attribute(reading, graph, "nerode");
    const char *kind = graph_attribute(reading, graph, "kind");
    const char *start = graph_attribute(reading, graph, "start");
    const char *accept = graph_attribute(reading, graph, "accept");
    reading->declared_on.version = line_if_given(text, "nerode", version);
    reading->declared_on.kind = line_if_given(text, "kind", kind);
    reading->declared_on.start = line_if_given(text, "start", start);
    reading->declared_on.accept = line_if_given(text, "accept", accept);
    if (version && text_equal(version, "figure")) {
        REFUSE(reading, reading->declared_on.version,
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
    const char *bits = version ? graph_attribute(reading, graph, "bits") : NULL;
    if (bits) {
        declare_bits(reading, bits, line_of_attribute(text, "bits"));
    }
    reading->meant_empty = graph_attribute(reading, graph, "meant_empty") != NULL;
    ReadOptions *options = &reading->options;
    /* `start` is also neato's random seed. */
    const bool is_seed = start && !agnode(graph, (char *)start, 0) &&
                         (text_starts_with(start, "rand") || is_one_of(start, "regular|self") ||
                          start[strspn(start, "0123456789")] == '\0');
    options->start = options->start || is_seed ? options->start : start;
    options->accept = options->accept ? options->accept : accept;
    options->alphabet =
        options->alphabet ? options->alphabet : graph_attribute(reading, graph, "alphabet");
    options->epsilon =
        options->epsilon ? options->epsilon : graph_attribute(reading, graph, "epsilon");
}

static StateDiagram parse_dot(Reading *reading, char *text, DotHints **hints) {
    Arena *owner = arena_child(reading->scratch);
    const DotSource source = prepare_dot(reading, text);
    Agraph_t *graph = parse(reading, owner, &source);
    DotDiagram found = {.diagram.strict = source.strict};
    take_declarations(reading, graph, source.text, &found.diagram);
    take_graph(reading->scratch, graph, begin_styles(reading, graph, &found.diagram, source.text),
               &found);
    *hints =
        take_hints(reading->scratch, graph, &found.node_of, (uint32_t)found.diagram.nodes.count);
    (*hints)->place = graph_attribute(reading, graph, "place");
    arena_free(owner);
    find_lines(reading->scratch, source.text, &found);
    if (found.headless != NONE) {
        const DiagramEdge edge = found.diagram.edges.items[found.headless];
        WARN(reading, found.diagram.labels.items[edge.label].line,
             "the edge from %s to %s has no arrowhead, and is read in that direction; give it one",
             quoted(reading->scratch, found.diagram.nodes.items[edge.from].id),
             quoted(reading->scratch, found.diagram.nodes.items[edge.to].id));
    }
    put_edges_in_order(&found.diagram);
    return found.diagram;
}

void read_dot(Reading *reading, char *text) {
    const bool has_circles = strstr(text, "doublecircle") != NULL;
    reading->signs = has_circles ? SIGNS_CERTAIN : SIGNS_NONE;
    DotHints *hints = NULL;
    StateDiagram diagram = parse_dot(reading, text, &hints);
    const State *state_of = read_state_diagram(reading, &diagram, (Evidence){.clue = CLUE_DOT});
    give_hints(reading, &diagram, state_of, hints);
    keep_drawing(reading, &diagram, state_of);
    const bool has_start = states_where(reading->scratch, reading->automaton, is_initial).count > 0;
    reading->signs = has_circles || has_start ? SIGNS_CERTAIN : SIGNS_LIKELY;
}
