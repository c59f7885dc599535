#include "layout/diagram/engines.h"

#include "base/random.h"
#include "graphviz/gvc_layout.h"
#include "layout/diagram/groups.h"
#include "layout/placement/spacing.h"
#include "layout/routing/curves.h"

#include <gvc.h>
#include <stdlib.h>

static const double LARGEST_LABEL = 30000; /* Graphviz keeps a table's size in 16 bits */
static const double FURTHEST_TIP = 20;     /* from its state, before the edge counts as lost */

enum { CLEAR_OF_FRAME = 4 };

typedef struct {
    Arena *arena;
    const Graph *graph;
    Recipe recipe;
    bool ranked; /* by dot */
    Agraph_t *root;
    Agnode_t **nodes;
    Agedge_t **edges;
    uint32_t *place; /* of each node in the order given to the engine */
    Agraph_t *
        *clusters; /* by the number of their group, once they have a node; NULL without groups */
} Layout;

void start_engines(Arena *arena) {
    if (!has_engine(arena, "dot")) {
        fail(arena, NERODE_ERROR_DRAWING,
             "Graphviz has no `dot` engine; install its layout plugins, or run `dot -c`");
    }
    if (!has_engine(arena, "neato")) {
        note_at(arena, (Location){0},
                "Graphviz has only its `dot` engine; for better layouts, " NEATO_PLUGIN_ADVICE);
    }
}

static const char *inches(const Layout *layout, double points) {
    Buffer text = {.arena = layout->arena};
    put_decimal(&text, points / POINTS_PER_INCH);
    return text.data;
}

static uint32_t *shuffled(const Layout *layout, uint32_t count) {
    uint32_t *items = NEW(layout->arena, uint32_t, count);
    uint64_t seed = layout->recipe.seed;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t other = layout->recipe.seed == 0 ? i : random_below(&seed, i + 1);
        items[i] = items[other];
        items[other] = i;
    }
    return items;
}

/* Long labels part columns themselves. Otherwise many edges need room, or they run as one line.
 */
static double routed_rank_gap(const Graph *graph, Point flow) {
    const double beside_long_labels = 16;
    const double least_gap = 26;
    const double widest_gap = 300;
    const double long_labels = 200;
    const double per_rank =
        (double)graph->edge_count / most(graph_depth(graph) + 1, sqrt(graph->node_count));
    const bool wordy = flow.x != 0 && typical_step(graph, LEAST_AIR).width > long_labels;
    return wordy ? beside_long_labels : least(widest_gap, least_gap + per_rank * per_rank / 4);
}

/* The nodes of one of the author's ranks may have an edge between them. */
static double routed_node_gap(const Graph *graph) {
    const double least_gap = 12;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (graph->nodes[i].hint.rank > 0) {
            return COMFORTABLE_AIR.height;
        }
    }
    return least_gap;
}

static const char *rankdir_of(Point flow) {
    if (flow.x != 0) {
        return flow.x > 0 ? "LR" : "RL";
    }
    return flow.y > 0 ? "TB" : "BT";
}

static void set_graph_attributes(const Layout *layout) {
    const Recipe recipe = layout->recipe;
    Agraph_t *root = layout->root;
    attribute_default(root, AGNODE, "label", "");
    attribute_default(root, AGNODE, "fixedsize", "true");
    attribute_default(root, AGEDGE, "arrowsize", "0.9");
    attribute_set(root, "splines", recipe.with_routes ? "spline" : "none");
    if (layout->ranked) {
        attribute_set(root, "rankdir", rankdir_of(recipe.flow));
        attribute_set(root, "ranksep",
                      inches(layout, recipe.with_routes
                                         ? routed_rank_gap(layout->graph, recipe.flow)
                                         : COMFORTABLE_AIR.width));
        attribute_set(root, "nodesep",
                      inches(layout, recipe.with_routes ? routed_node_gap(layout->graph)
                                                        : COMFORTABLE_AIR.height));
    } else {
        attribute_set(root, "start", text_format(layout->arena, "%u", recipe.seed + 1));
        attribute_set(root, "overlap", "true");
        attribute_set(root, "epsilon", "0.002");
    }
    /* Otherwise it ranks each cluster by itself, which can put a labelled edge within a rank. */
    if (layout->clusters) {
        attribute_set(root, "newrank", "true");
    }
    if (recipe.hurried) {
        attribute_set(root, "nslimit", "2");
        attribute_set(root, "mclimit", "0.3");
    }
}

/* A label of just this size. */
static void give_blank_label(const Layout *layout, void *object, Size size) {
    attribute_set_html(
        object, "label",
        text_format(layout->arena,
                    "<TABLE FIXEDSIZE=\"TRUE\" BORDER=\"0\" CELLPADDING=\"0\" "
                    "CELLSPACING=\"0\" WIDTH=\"%d\" HEIGHT=\"%d\"><TR><TD></TD></TR></TABLE>",
                    (int)least(size.width, LARGEST_LABEL), (int)least(size.height, LARGEST_LABEL)));
}

static Agraph_t *cluster_of(const Layout *layout, uint32_t group) {
    if (group == 0) {
        return layout->root;
    }
    if (!layout->clusters[group]) {
        Agraph_t *outer = cluster_of(layout, layout->graph->base->hints->groups[group - 1].parent);
        Agraph_t *cluster = agsubg(outer, text_format(layout->arena, "cluster%u", group), 1);
        attribute_set(cluster, "margin",
                      text_format(layout->arena, "%d", GROUP_PADDING + CLEAR_OF_FRAME));
        give_blank_label(
            layout, cluster,
            larger_size(box_size(layout->graph->group_labels[group - 1].box), (Size){2, 2}));
        layout->clusters[group] = cluster;
    }
    return layout->clusters[group];
}

/* Some versions of dot crash on a rank across clusters, so groups come before the author's ranks.
 */
static uint32_t rank_of(const Layout *layout, uint32_t node) {
    return layout->ranked && !layout->clusters ? layout->graph->nodes[node].hint.rank : 0;
}

static void add_nodes(Layout *layout) {
    const Graph *graph = layout->graph;
    const uint32_t *order = shuffled(layout, graph->node_count);
    /* dot would run the long edges of a flow along the very side of a node. */
    const double air = layout->recipe.order ? 3 * CLEAR_OF_FRAME : 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const GraphNode *node = &graph->nodes[order[i]];
        Agnode_t *theirs = agnode(layout->root, text_format(layout->arena, "n%u", order[i]), 1);
        attribute_set(theirs, "shape",
                      node->taper > 0 || node->size.width > 2 * node->corner ? "box" : "circle");
        attribute_set(theirs, "width", inches(layout, node->size.width + air));
        attribute_set(theirs, "height", inches(layout, node->size.height + air));
        layout->nodes[order[i]] = theirs;
        layout->place[order[i]] = i;
        if (layout->clusters) {
            agsubnode(cluster_of(layout, node->hint.group), theirs, 1);
        }
        if (rank_of(layout, order[i]) > 0) {
            Agraph_t *rank =
                agsubg(layout->root, text_format(layout->arena, "rank%u", node->hint.rank), 1);
            attribute_set(rank, "rank", "same");
            agsubnode(rank, theirs, 1);
        }
    }
}

/* The deepest levels of a deep graph hold few nodes, and would each take a rank of their own. So
 * they turn back, beside the levels before. */
static uint32_t turning_depth(const Graph *graph) {
    enum { SHALLOWEST = 6 };
    const double tail = 1 / 3.0; /* the part of the nodes that may lie beyond the turn */
    const uint32_t depth = graph->nodes[(uint32_t)((1 - tail) * (graph->reached - 1))].depth;
    return depth > SHALLOWEST ? depth : SHALLOWEST;
}

static long level_of(const Layout *layout, uint32_t node) {
    if (layout->recipe.order) {
        return (long)layout->recipe.order[node];
    }
    const long turn = (long)turning_depth(layout->graph);
    return turn - labs(turn - (long)layout->graph->nodes[node].depth);
}

/* dot breaks cycles depth-first, which gives an automaton about as many ranks as states. It is
 * given the edges that run backwards in breadth-first order flipped instead. */
static bool is_flipped(const Layout *layout, const GraphEdge *edge) {
    const long from = level_of(layout, edge->from);
    const long to = level_of(layout, edge->to);
    return from > to || (from == to && layout->place[edge->from] > layout->place[edge->to]);
}

/* dot frees a block twice if it must find room for the label of an edge within a rank. So such an
 * edge only helps it to order the rank, and is routed by us. */
static bool is_routed_by_dot(const Layout *layout, const GraphEdge *edge) {
    const uint32_t rank = rank_of(layout, edge->from);
    const bool within_rank = !is_loop(edge) && rank > 0 && rank == rank_of(layout, edge->to);
    return layout->recipe.with_routes && !within_rank;
}

static void add_edge(Layout *layout, uint32_t index) {
    const GraphEdge *edge = &layout->graph->edges[index];
    const bool flipped = is_flipped(layout, edge);
    if (!layout->recipe.with_routes &&
        (edge->from == edge->to || (flipped && edge->opposite != NONE))) {
        return;
    }
    Agedge_t *theirs = agedge(layout->root, layout->nodes[flipped ? edge->to : edge->from],
                              layout->nodes[flipped ? edge->from : edge->to], NULL, 1);
    layout->edges[index] = theirs;
    const uint32_t *order = layout->recipe.order;
    /* Every other attempt at a flow keeps its main line straight, which may cost crossings. */
    if (order && layout->recipe.seed % 2 == 1 && order[edge->to] == order[edge->from] + 1) {
        attribute_set(theirs, "weight", "8");
    }
    if (is_routed_by_dot(layout, edge)) {
        const double air = order && layout->recipe.flow.x == 0 ? 16 : 2;
        attribute_set(theirs, "dir", flipped ? "back" : "forward");
        give_blank_label(
            layout, theirs,
            (Size){edge->label.width + air, edge->label.height + (is_loop(edge) ? 24 : 5)});
    }
}

/* Keeps the room before a start state free. */
static void add_start_markers(const Layout *layout) {
    for (uint32_t i = 0; i < layout->graph->node_count; i++) {
        if (layout->graph->nodes[i].initial) {
            Agnode_t *marker = agnode(layout->root, text_format(layout->arena, "start%u", i), 1);
            const Size caption = layout->graph->nodes[i].start_caption;
            attribute_set(marker, "shape", caption.width > 0 ? "box" : "point");
            if (caption.width > 0) {
                attribute_set(marker, "width", inches(layout, caption.width));
                attribute_set(marker, "height", inches(layout, caption.height));
            }
            attribute_set(agedge(layout->root, marker, layout->nodes[i], NULL, 1), "weight", "20");
        }
    }
}

static Point from_graphviz(pointf point) {
    return (Point){point.x, -point.y};
}

/* Graphviz ends an edge at a box's square corner, short of the rounded or pointed one. */
static Point onto_outline(const Drawing *drawing, uint32_t node, Point point) {
    return node_distance(drawing, node, point) < 1 && drawing->graph->nodes[node].taper == 0
               ? point
               : node_exit(drawing, node, direction(drawing->at[node], point));
}

static bool take_route(const Layout *layout, uint32_t index, const Drawing *drawing) {
    const GraphEdge *edge = &layout->graph->edges[index];
    Agedge_t *theirs = layout->edges[index];
    const bezier *curve = ED_spl(theirs) && ED_spl(theirs)->size == 1 ? ED_spl(theirs)->list : NULL;
    const bool flipped = is_flipped(layout, edge);
    if (!curve || curve->size < 4 || !(flipped ? curve->sflag : curve->eflag) ||
        !ED_label(theirs) || !ED_label(theirs)->set) {
        return false;
    }
    const size_t count = (size_t)curve->size;
    Point *points = NEW(layout->graph->arena, Point, count);
    for (size_t i = 0; i < count; i++) {
        points[i] = from_graphviz(curve->list[flipped ? count - 1 - i : i]);
    }
    const Point tip = from_graphviz(flipped ? curve->sp : curve->ep);
    const Point on_outline = onto_outline(drawing, edge->to, tip);
    points[0] = onto_outline(drawing, edge->from, points[0]);
    points[count - 1] = plus(points[count - 1], minus(on_outline, tip));
    Route *route = &drawing->routes[index];
    *route = spline_route(points, count, on_outline);
    route->label = spot_nearest_to(route, edge->label, from_graphviz(ED_label(theirs)->pos));
    return node_distance(drawing, edge->to, tip) < FURTHEST_TIP && isfinite(route->line.length);
}

static bool take_drawing(const Layout *layout, Drawing *drawing) {
    const Graph *graph = layout->graph;
    bool whole = true;
    *drawing = drawing_new(graph, layout->recipe.flow);
    for (uint32_t i = 0; i < graph->node_count; i++) {
        drawing->at[i] = from_graphviz(ND_coord(layout->nodes[i]));
        whole = whole && isfinite(drawing->at[i].x) && isfinite(drawing->at[i].y);
    }
    for (uint32_t i = 0; whole && i < graph->edge_count; i++) {
        whole = !is_routed_by_dot(layout, &graph->edges[i]) || take_route(layout, i, drawing);
    }
    return whole;
}

void require_engine(Arena *arena, const char *engine) {
    if (!has_engine(arena, engine)) {
        fail(arena, NERODE_ERROR_DRAWING,
             "Graphviz has no `%s` engine; drop --engine, or " NEATO_PLUGIN_ADVICE, engine);
    }
}

/* An engine cannot count its work, so this is fitted to its times. dot's follow the ranks that all
 * edges together pass through, where it gives each label a rank of its own. */
static double work_of(const Layout *layout) {
    const Graph *graph = layout->graph;
    if (!layout->recipe.with_routes) {
        return 150.0 * graph->node_count * graph->node_count;
    }
    double span = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        span += abs(ND_rank(layout->nodes[edge->from]) - ND_rank(layout->nodes[edge->to])) / 2.0;
    }
    return span * (8000 + 5 * span) * (layout->recipe.hurried ? 1 : 1 + span / 300);
}

bool run_engine(const Graph *graph, Recipe recipe, Drawing *drawing) {
    Arena *arena = arena_child(graph->arena);
    Layout layout = {arena,
                     graph,
                     recipe,
                     text_equal(recipe.engine, "dot"),
                     graph_new(arena),
                     NEW(arena, Agnode_t *, graph->node_count),
                     NEW(arena, Agedge_t *, graph->edge_count),
                     NEW(arena, uint32_t, graph->node_count),
                     NULL};
    if (recipe.with_routes && graph->group_labels) {
        layout.clusters = NEW(arena, Agraph_t *, graph->base->hints->group_count + 1);
    }
    set_graph_attributes(&layout);
    add_nodes(&layout);
    if (recipe.with_routes) {
        add_start_markers(&layout);
    }
    const uint32_t *order = shuffled(&layout, graph->edge_count);
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        add_edge(&layout, order[i]);
    }
    const bool done =
        lay_out_graph(arena, layout.root, recipe.engine) && take_drawing(&layout, drawing);
    spend(graph->effort, done ? work_of(&layout) : 0);
    arena_free(arena);
    return done;
}

const Point *engine_steps(const Graph *graph, Recipe recipe) {
    const double area_per_node = 1.6; /* in square steps */
    Drawing drawing;
    if (!run_engine(graph, recipe, &drawing)) {
        return NULL;
    }
    const Point centre = drawing_centre(&drawing);
    const Point ahead =
        text_equal(recipe.engine, "dot") ? recipe.flow : direction(drawing.at[0], centre);
    double squares = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        squares += dot_product(minus(drawing.at[i], centre), minus(drawing.at[i], centre));
    }
    /* A disc of area A has a mean squared radius of A / 2π. */
    const double wanted = area_per_node * graph->node_count / (2 * M_PI);
    const double scale = sqrt(wanted * graph->node_count / most(squares, 1e-9));
    const Point turn = times(turned((Point){ahead.x, -ahead.y}, recipe.flow), scale);
    const Point start = drawing.at[0];
    for (uint32_t i = 0; i < graph->node_count; i++) {
        drawing.at[i] = turned(minus(drawing.at[i], start), turn);
    }
    drawing_release(&drawing);
    return drawing.at;
}
