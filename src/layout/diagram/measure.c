#include "layout/diagram/measure.h"

#include "layout/diagram/groups.h"
#include "layout/diagram/sizes.h"
#include "layout/placement/spacing.h"

#include <string.h>

static const TextStyle NAME_STYLE = {.size = DIAGRAM_TEXT_SIZE, .width = 120};
static const TextStyle OUTPUT_STYLE = {.size = DIAGRAM_TEXT_SIZE, .width = 140};
static const TextStyle NOTE_STYLE = {.size = 10.5, .width = 200};
static const TextStyle LABEL_STYLE = {.size = DIAGRAM_TEXT_SIZE, .width = 190};
/* For the author's own lines, and in the last stages of a series, which are a short row. */
static const TextStyle WIDE_LABEL_STYLE = {.size = DIAGRAM_TEXT_SIZE, .width = 320};
static const TextStyle SPECK_STYLE = {.size = 1.4 * DIAGRAM_TEXT_SIZE, .width = 190, .bold = true};

static const double LEADING_ABOVE = 3;
static const double LEADING_BELOW = 1.5;

static const double SMALLEST_CIRCLE = 38;
static const double END_DOT = 16;
static const double WIDEST_TEXT_IN_CIRCLE = 42;
static const double INNER_OUTLINE = 7; /* what a second outline takes from the diameter */
static const Size BOX_PADDING = {18, 12};
static const double LOWEST_BOX = 34;
static const double BOX_CORNER = 14;
static const double STUB_PADDING = 3;
static const double ROOM_PER_ARROW = 9.5; /* on the outline of a state that many arrows meet */

Size ink_size(const PlacedText *label) {
    const Size size = box_size(label->box);
    if (label->line_count == 0) {
        return (Size){0, 0};
    }
    return (Size){size.width, size.height - LEADING_ABOVE - LEADING_BELOW};
}

Box box_around_ink(Box ink) {
    return (Box){ink.left, ink.top - LEADING_ABOVE, ink.right, ink.bottom + LEADING_BELOW};
}

static bool is_row(const Diagram *diagram) {
    return diagram->kind == DIAGRAM_STAGE && !diagram->like;
}

/* A speck would float in a line that is far taller than it, so it gets a box that fits its ink. */
static PlacedText set_label(const Typesetter *setter, const Diagram *diagram, const Edge *edge) {
    const double air = 1.5;
    const Rich label = edge->label;
    if (!is_speck(setter, label)) {
        return typeset(setter, label,
                       is_row(diagram) || edge->keeps_lines ? WIDE_LABEL_STYLE : LABEL_STYLE);
    }
    PlacedText text = typeset(setter, label, SPECK_STYLE);
    const InkReach ink =
        ink_reach(setter->fonts, rich_display(setter->arena, label), text.size, text.bold);
    text.box.top = text.baseline - ink.above - air - LEADING_ABOVE;
    text.box.bottom = text.baseline + ink.below + air + LEADING_BELOW;
    return text;
}

/* A list of states reads as well on several lines, but a name does not. */
static PlacedText set_name(const Typesetter *setter, const Node *node) {
    const bool is_list = node->label && strchr(rich_plain(setter->arena, node->label), ',');
    return typeset(setter, node->label,
                   node->keeps_lines ? WIDE_LABEL_STYLE
                   : is_list         ? NAME_STYLE
                                     : LABEL_STYLE);
}

/* The text of a variant is often the very string of the one before, and is then not set again. */
static void set_texts(const Typesetter *setter, const Variant *variant, const Variant *earlier) {
    const Diagram *diagram = variant->diagram;
    PlacedPanel *panel = variant->panel;
    panel->node_count = diagram->nodes.count;
    panel->edge_count = diagram->edges.count;
    panel->nodes = NEW(setter->arena, PlacedNode, panel->node_count);
    panel->edges = NEW(setter->arena, PlacedEdge, panel->edge_count);
    for (size_t i = 0; i < panel->node_count; i++) {
        const Node *node = &diagram->nodes.items[i];
        const bool same = earlier && earlier->diagram->nodes.items[i].label == node->label;
        panel->nodes[i].label = same ? earlier->panel->nodes[i].label : set_name(setter, node);
        panel->nodes[i].output = typeset(setter, node->output, OUTPUT_STYLE);
        panel->nodes[i].note = typeset(setter, node->note, NOTE_STYLE);
        panel->nodes[i].start_caption = typeset(setter, node->start_caption, LABEL_STYLE);
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        const Rich label = diagram->edges.items[i].label;
        const bool same = earlier && earlier->diagram->edges.items[i].label == label;
        panel->edges[i].label = same ? earlier->panel->edges[i].label
                                     : set_label(setter, diagram, &diagram->edges.items[i]);
    }
}

static Presence presence_of(Role role, Presence bit) {
    return role.emphasis == EMPHASIS_HIDDEN ? 0 : bit;
}

/* Until the outlines are chosen, a node's size is that of its text. */
static void add_variant(Graph *graph, const Variant *variant, Presence bit) {
    const bool rewritten = variant->diagram->kind == DIAGRAM_REWRITTEN;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const Node *shown = &variant->diagram->nodes.items[i];
        const PlacedNode *placed = &variant->panel->nodes[i];
        const Size label = box_size(placed->label.box);
        const Size output = box_size(placed->output.box);
        GraphNode *node = &graph->nodes[i];
        node->size = larger_size(
            node->size, (Size){most(label.width, output.width), label.height + output.height});
        node->note = larger_size(node->note, box_size(placed->note.box));
        node->start_caption = larger_size(node->start_caption, box_size(placed->start_caption.box));
        node->initial |= shown->initial && !shown->borrows_place;
        node->accepting |= shown->accepting;
        node->group = shown->role.group;
        node->exit = shown->accepting && rewritten;
        node->presence |= presence_of(shown->role, bit);
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        GraphEdge *edge = &graph->edges[i];
        const Presence presence = presence_of(variant->diagram->edges.items[i].role, bit);
        edge->presence |= presence;
        edge->original = !rewritten || (edge->presence & 1);
        if (presence) {
            edge->label = larger_size(edge->label, ink_size(&variant->panel->edges[i].label));
        }
    }
}

static double circle_for(const GraphNode *node) {
    const double blank_corners = 6;
    const double padding = 9;
    return hypot(node->size.width, node->size.height - blank_corners) + padding +
           (node->accepting ? INNER_OUTLINE : 0);
}

static void give_box(GraphNode *node) {
    const double inner = node->accepting ? INNER_OUTLINE : 0;
    const double height = most(LOWEST_BOX, node->size.height + BOX_PADDING.height + inner);
    const double narrowest = LOWEST_BOX + BOX_CORNER;
    node->size = (Size){most(node->size.width + BOX_PADDING.width + inner, narrowest), height};
    node->corner = BOX_CORNER;
}

static bool is_stub(const Graph *graph, const GraphNode *node) {
    return graph->base->nodes.items[node->in_diagram].stub;
}

static Outline outline_of(const Graph *graph, const GraphNode *node) {
    return node->hint.style && graph->base->kind == DIAGRAM_AUTOMATON ? node->hint.style->outline
                                                                      : OUTLINE_USUAL;
}

/* A filled state without text, as ends a statechart. */
static bool is_dot(const Graph *graph, const GraphNode *node) {
    return node->size.width == 0 && node->hint.style && node->hint.style->fill.given &&
           graph->base->kind == DIAGRAM_AUTOMATON;
}

/* The corner of a pointed outline is that of a box around it, which other things keep clear of. */
static void give_authors_outline(GraphNode *node, Outline outline) {
    const double share_across_diamond = 0.62;
    const double inner = node->accepting ? 2 * INNER_OUTLINE : 0;
    const Size text = node->size;
    give_box(node);
    node->corner = 0;
    if (outline == OUTLINE_HEXAGON) {
        node->taper = node->corner = BOX_CORNER;
        node->size.width += BOX_CORNER;
    } else if (outline == OUTLINE_DIAMOND) {
        node->size = (Size){
            most(node->size.width, (text.width + STUB_PADDING + inner) / share_across_diamond),
            (text.height + inner / 2) / (1 - share_across_diamond)};
        node->taper = node->size.width / 2;
        node->corner = least(node->size.width, node->size.height) / 2;
    }
}

/* The usual states of a diagram are circles of one size, or else all are rounded boxes. */
static void give_outlines(const Typesetter *setter, Graph *graph) {
    const GraphNode gone = {
        .size = box_size(typeset(setter, graph->base->widest_name, NAME_STYLE).box)};
    double diameter = most(SMALLEST_CIRCLE, circle_for(&gone));
    bool round = gone.size.width <= WIDEST_TEXT_IN_CIRCLE;
    for (const GraphNode *node = graph->nodes; node < graph->nodes + graph->node_count; node++) {
        if (!is_stub(graph, node) && outline_of(graph, node) == OUTLINE_USUAL) {
            round = round && node->size.width <= WIDEST_TEXT_IN_CIRCLE;
            diameter = most(diameter, circle_for(node));
        }
    }
    for (GraphNode *node = graph->nodes; node < graph->nodes + graph->node_count; node++) {
        if (is_stub(graph, node)) {
            node->size =
                (Size){node->size.width + 2 * STUB_PADDING, node->size.height + STUB_PADDING};
            node->corner = STUB_PADDING;
        } else if (is_dot(graph, node)) {
            node->size.width = node->size.height = END_DOT + (node->accepting ? INNER_OUTLINE : 0);
            node->corner = node->size.width / 2;
        } else if (outline_of(graph, node) != OUTLINE_USUAL) {
            give_authors_outline(node, outline_of(graph, node));
        } else if (round) {
            node->size = (Size){diameter, diameter};
            node->corner = diameter / 2;
        } else {
            give_box(node);
        }
    }
}

/* A state grows until its arrowheads can stand side by side. */
static void enlarge_hubs(Graph *graph) {
    const double most_growth = 24;
    for (uint32_t i = 0; i < graph->node_count && graph->base->kind == DIAGRAM_AUTOMATON; i++) {
        GraphNode *node = &graph->nodes[i];
        const double outline =
            2 * (node->size.width + node->size.height) - (8 - 2 * M_PI) * node->corner;
        const double wanted = ROOM_PER_ARROW * group_size(&graph->touching, i);
        const double growth = least(most_growth, most(0, (wanted - outline) / M_PI));
        node->size = (Size){node->size.width + growth, node->size.height + growth};
        node->corner += node->corner > 0 ? growth / 2 : 0;
        node->taper += node->taper > 0 ? growth / 2 : 0;
    }
}

static Graph *bare_graph(Arena *arena, const Diagram *base) {
    Graph *graph = NEW(arena, Graph, 1);
    *graph = (Graph){.arena = arena,
                     .base = base,
                     .nodes = NEW(arena, GraphNode, base->nodes.count),
                     .edges = NEW(arena, GraphEdge, base->edges.count),
                     .node_count = (uint32_t)base->nodes.count,
                     .edge_count = (uint32_t)base->edges.count};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        graph->nodes[i].in_diagram = i;
        if (base->hints && i < base->hints->state_count) {
            graph->nodes[i].hint = base->hints->states[i];
        }
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const Edge *shown = &base->edges.items[i];
        const EdgeHint *hint = find_edge_hint(base->hints, shown->from, shown->to);
        const bool repeated = i > 0 && shown[-1].from == shown->from && shown[-1].to == shown->to;
        graph->edges[i] = (GraphEdge){
            .in_diagram = i, .from = shown->from, .to = shown->to, .inputs = shown->inputs};
        if (hint && !repeated) {
            graph->edges[i].hint = *hint;
        }
    }
    return graph;
}

/* Very many long labels take far less room in dot's ranks than in any placement of ours. But dot is
 * slow on a dense graph, and runs its edges together. */
static bool suits_dot(const Graph *graph) {
    const double most_label_width = 36000;
    const double densest = 2.2;
    return graph->edge_count * typical_step(graph, LEAST_AIR).width > most_label_width &&
           density_of(graph) <= densest;
}

static Scale scale_of(const Graph *graph) {
    enum { SEARCHED_NODES = 64, ROUTED = 260, LABELLED = 700 };
    const uint32_t larger =
        graph->node_count > graph->edge_count ? graph->node_count : graph->edge_count;
    if (larger > LABELLED) {
        return SCALE_HUGE;
    }
    if (graph->node_count <= SEARCHED_NODES && !suits_dot(graph)) {
        return SCALE_SEARCHED;
    }
    return larger <= ROUTED ? SCALE_ROUTED : SCALE_LABELLED;
}

const Graph *measured_graph(const Typesetter *setter, Effort *effort, const Variant *variants,
                            size_t count) {
    Graph *graph = bare_graph(setter->arena, variants[0].diagram->base);
    for (size_t i = 0; i < count; i++) {
        set_texts(setter, &variants[i], i > 0 ? &variants[i - 1] : NULL);
        add_variant(graph, &variants[i], (Presence)1 << (i % 64));
    }
    give_outlines(setter, graph);
    finish_graph(graph);
    enlarge_hubs(graph);
    graph->scale = scale_of(graph);
    graph->effort = effort;
    measure_groups(setter, graph);
    return graph;
}

const Graph *graph_of_variant(const Graph *whole, const Variant *variant) {
    Graph *graph = arena_copy(whole->arena, whole, 1, sizeof *graph);
    graph->edges = arena_copy(graph->arena, graph->edges, graph->edge_count, sizeof(GraphEdge));
    graph->nodes = arena_copy(graph->arena, graph->nodes, graph->node_count, sizeof(GraphNode));
    for (GraphNode *node = graph->nodes; node < graph->nodes + graph->node_count; node++) {
        node->presence = presence_of(variant->diagram->nodes.items[node->in_diagram].role, 1);
    }
    const Edge *shown = variant->diagram->edges.items;
    for (GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        edge->presence = presence_of(shown[edge->in_diagram].role, 1);
        edge->label = ink_size(&variant->panel->edges[edge->in_diagram].label);
        if (edge->opposite != NONE &&
            !presence_of(shown[graph->edges[edge->opposite].in_diagram].role, 1)) {
            edge->opposite = NONE;
        }
    }
    return graph;
}
