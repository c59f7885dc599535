#include "read/dot/graph.h"

#include "read/dot/label.h"
#include "read/dot/looks.h"
#include "read/dot/source.h"
#include "syntax/tex_in_names.h"

#include <stdlib.h>
#include <string.h>

/* The first of these that an edge has is its label. `exact` is our own spelling of a label that was
 * written for another program, and `texlbl` is dot2tex's. */
static const char *const EDGE_LABELS[] = {"exact",     "label",     "xlabel",
                                          "taillabel", "headlabel", "texlbl"};

typedef struct {
    Arena *arena;
    Agraph_t *graph;
    DotDiagram *found;
    DotStyles *styles;
    Names texts; /* of nodes, which outlive the graph */
    Agsym_t *const *node_look, *const *edge_look;
    Agsym_t *label, *exact, *shape, *tail_port;
    Agsym_t *edge_labels[COUNT_OF(EDGE_LABELS)];
    bool has_field_moves; /* some edge takes its label from a field */
} Taker;

typedef struct {
    const char *typed;
    LabelSyntax syntax;
} NodeLabel;

static NodeLabel label_of_node(const Taker *taker, Agnode_t *node) {
    const char *exact = attribute_get(node, taker->exact);
    const char *label = *exact ? exact : attribute_get(node, taker->label);
    const char *id = id_as_typed(agnameof(node));
    const bool is_html =
        text_equal(label, "\\N") ? *id == '<' && attribute_is_html(id) : attribute_is_html(label);
    const bool is_record =
        !*exact && is_one_of(attribute_get(node, taker->shape), "record|Mrecord");
    return (NodeLabel){label, syntax_of_label(label, is_html, is_record)};
}

static const char *own_label(const Taker *taker, Agedge_t *edge) {
    const char *label = "";
    for (size_t i = 0; i < COUNT_OF(EDGE_LABELS) && label[strspn(label, " ")] == '\0'; i++) {
        label = attribute_get(edge, taker->edge_labels[i]);
    }
    return label;
}

static bool leaves_port(const Taker *taker, Agedge_t *edge, const char *port) {
    const char *tail = attribute_get(edge, taker->tail_port);
    const size_t size = strcspn(tail, ":");
    return size > 0 && strlen(port) == size && strncmp(port, tail, size) == 0;
}

/* An edge without a label may leave from a field that shows its symbol. The first field is the
 * state's name. */
static const LabelField *field_of_edge(const Taker *taker, const LabelFields *fields,
                                       Agedge_t *edge) {
    for (size_t i = 1; i < fields->count && !*own_label(taker, edge); i++) {
        if (leaves_port(taker, edge, fields->items[i].port)) {
            return &fields->items[i];
        }
    }
    return NULL;
}

static bool is_tail_port(const Taker *taker, Agnode_t *node, const char *port) {
    Agedge_t *edge = agfstout(taker->graph, node);
    while (edge && !leaves_port(taker, edge, port)) {
        edge = agnxtout(taker->graph, edge);
    }
    return edge != NULL;
}

/* A field that shows the node's ID and has no edge is its name, and so comes first. */
static LabelFields fields_of_node(const Taker *taker, Agnode_t *node) {
    const NodeLabel label = label_of_node(taker, node);
    const char *id = id_as_typed(agnameof(node));
    const LabelFields fields = label_fields(taker->arena, label.typed, label.syntax, id);
    for (size_t i = 0; i < fields.count; i++) {
        const LabelField field = fields.items[i];
        if (text_equal(field.text, id) && (i == 0 || !is_tail_port(taker, node, field.port))) {
            memmove(fields.items + 1, fields.items, i * sizeof field);
            fields.items[0] = field;
            break;
        }
    }
    return fields;
}

static bool has_field_moves(const Taker *taker) {
    Agraph_t *graph = taker->graph;
    for (Agnode_t *node = agfstnode(graph); taker->tail_port && node;
         node = agnxtnode(graph, node)) {
        const LabelFields fields = fields_of_node(taker, node);
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            if (field_of_edge(taker, &fields, edge)) {
                return true;
            }
        }
    }
    return false;
}

/* None, unless fields are the labels of edges in this graph. */
static LabelFields fields_of_moves(const Taker *taker, Agnode_t *node) {
    return taker->has_field_moves ? fields_of_node(taker, node) : (LabelFields){0};
}

static const char *text_of_node(const Taker *taker, Agnode_t *node, const char *id) {
    const NodeLabel label = label_of_node(taker, node);
    const LabelFields fields = fields_of_moves(taker, node);
    if (fields.count == 0) {
        return label_text(taker->arena, label.typed, label.syntax, id);
    }
    Buffer text = {.arena = taker->arena};
    put_text(&text, fields.items[0].text);
    for (size_t i = 1; i < fields.count; i++) {
        if (!*fields.items[i].port) {
            put_format(&text, FIELD_SEPARATOR "%s", fields.items[i].text);
        }
    }
    return text.data;
}

static bool is_on_an_arrow(const Taker *taker, Agnode_t *node, const LabelField *field) {
    bool found = false;
    for (Agedge_t *edge = agfstout(taker->graph, node); edge; edge = agnxtout(taker->graph, edge)) {
        const char *label = own_label(taker, edge);
        found |=
            leaves_port(taker, edge, field->port) && (!*label || text_equal(label, field->text));
    }
    return found;
}

static const char *spare_fields(const Taker *taker, Agnode_t *node) {
    const LabelFields fields = fields_of_moves(taker, node);
    Buffer lines = {.arena = taker->arena};
    for (size_t i = 1; i < fields.count; i++) {
        if (*fields.items[i].port && !is_on_an_arrow(taker, node, &fields.items[i])) {
            put_format(&lines, "\n%s", fields.items[i].text);
        }
    }
    return lines.data;
}

static const char *kept(Taker *taker, const char *text) {
    return names_at(&taker->texts, names_add(&taker->texts, text));
}

static void take_node(Taker *taker, Agnode_t *source) {
    DotDiagram *found = taker->found;
    DiagramNode node = {.id = kept(taker, id_as_typed(agnameof(source))),
                        .has_label = !text_equal(label_of_node(taker, source).typed, "\\N")};
    const char *text = text_of_node(taker, source, node.id);
    node.text = text == node.id ? text : kept(taker, text);
    node.fields = spare_fields(taker, source);
    take_look(&node, source, taker->node_look);
    take_node_style(taker->styles, source, &node);
    while (found->node_of.count <= AGSEQ(source)) {
        PUSH(taker->arena, found->node_of, (uint32_t)found->diagram.nodes.count);
    }
    PUSH(taker->arena, found->diagram.nodes, node);
}

/* Each is decoded once. */
static uint32_t take_label(const Taker *taker, const char *label, LabelSyntax syntax) {
    StateDiagram *diagram = &taker->found->diagram;
    Names *typed = &taker->found->typed_labels;
    const bool html = syntax == LABEL_HTML;
    const uint32_t id = names_add_bytes(typed, label, strlen(label) + html);
    if (id == diagram->labels.count) {
        const char *text = label_text(taker->arena, names_at(typed, id), syntax, NULL);
        PUSH(taker->arena, diagram->labels,
             (DiagramLabel){.text = diagram->ours ? text : without_maths(taker->arena, text),
                            .html = html,
                            .ends_in_space = !html && *label != ' ' && text_ends_with(label, " ")});
    }
    return id;
}

static void take_edge(const Taker *taker, Agedge_t *edge, const LabelFields *fields) {
    DotDiagram *found = taker->found;
    const LabelField *field = field_of_edge(taker, fields, edge);
    const char *label = field ? field->text : own_label(taker, edge);
    const EdgeLook look = look_of_edge(edge, taker->edge_look, *label != '\0');
    if (!look.seen || !found->node_of.items) {
        return;
    }
    DiagramEdge forward = {
        found->node_of.items[AGSEQ(agtail(edge))], found->node_of.items[AGSEQ(aghead(edge))],
        take_label(taker, label, !field && attribute_is_html(label) ? LABEL_HTML : LABEL_PLAIN),
        .order = (uint32_t)AGSEQ(edge) * 2};
    EdgeExtra extra = extra_of_edge(taker->styles, edge);
    give_extra(taker->arena, &found->diagram, &forward, extra);
    /* A line into a point is only the first part of an arrow. */
    const DiagramNode *end = &found->diagram.nodes.items[forward.to];
    const bool needs_head = *label && forward.from != forward.to && !end->point && !end->invisible;
    if (needs_head && !look.forwards && !look.backwards && found->headless == NONE) {
        found->headless = (uint32_t)found->diagram.edges.count;
    }
    if (look.forwards || !look.backwards) {
        PUSH(taker->arena, found->diagram.edges, forward);
    }
    if (look.backwards) {
        DiagramEdge backward = {forward.to, forward.from, forward.label,
                                .order = forward.order + 1};
        const uint32_t from_group = extra.to_group;
        extra.to_group = extra.from_group;
        extra.from_group = from_group;
        give_extra(taker->arena, &found->diagram, &backward, extra);
        PUSH(taker->arena, found->diagram.edges, backward);
    }
}

static size_t count_clusters(Agraph_t *graph) {
    size_t count = 0;
    for (Agraph_t *part = agfstsubg(graph); part; part = agnxtsubg(part)) {
        count += text_starts_with(agnameof(part), "cluster");
    }
    return count;
}

void take_graph(Arena *arena, Agraph_t *graph, DotStyles *styles, DotDiagram *found) {
    const bool ours = found->diagram.ours;
    Taker taker = {arena,
                   graph,
                   found,
                   styles,
                   .texts = {.arena = arena},
                   .node_look = look_attributes(arena, graph, AGNODE),
                   .edge_look = look_attributes(arena, graph, AGEDGE),
                   .label = attribute_find(graph, AGNODE, "label"),
                   .exact = ours ? attribute_find(graph, AGNODE, "exact") : NULL,
                   .shape = attribute_find(graph, AGNODE, "shape"),
                   .tail_port = attribute_find(graph, AGEDGE, "tailport")};
    for (size_t i = !ours; i < COUNT_OF(EDGE_LABELS); i++) {
        taker.edge_labels[i] = attribute_find(graph, AGEDGE, EDGE_LABELS[i]);
    }
    found->typed_labels.arena = arena;
    found->headless = NONE;
    found->diagram.clusters = count_clusters(graph);
    taker.has_field_moves = has_field_moves(&taker);
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        take_node(&taker, node);
    }
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        const LabelFields fields = fields_of_moves(&taker, node);
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            take_edge(&taker, edge, &fields);
        }
    }
}

static int compare_order(const void *a, const void *b) {
    const uint32_t left = ((const DiagramEdge *)a)->order;
    const uint32_t right = ((const DiagramEdge *)b)->order;
    return (left > right) - (left < right);
}

void put_edges_in_order(StateDiagram *diagram) {
    if (diagram->edges.count > 0) {
        qsort(diagram->edges.items, diagram->edges.count, sizeof(DiagramEdge), compare_order);
    }
}
