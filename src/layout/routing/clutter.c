#include "layout/routing/clutter.h"

#include "layout/routing/curves.h"

/* Two things should be `wanted` apart. Less costs up to `weight`, and under `least` it is a fault.
 */
typedef struct {
    double wanted, least, weight;
} Clearance;

enum { NEVER = -1, MOST_EDGES_WITH_ROOM = 30 };
static const Clearance STATE_TO_STATE = {36, 22, 20};
static const Clearance ROUTE_TO_STATE = {13, 3, 10};
static const Clearance ROUTE_TO_START = {10, 3, 10};
static const Clearance ROUTE_BEHIND_START = {2, NEVER, 30}; /* it would wall the start in */
static const Clearance ROUTE_ALONG_ROUTE = {9, 1.5, 16};
static const Clearance ROUTE_TO_HEAD = {7, NEVER, 12};
static const Clearance TIP_TO_TIP = {11, NEVER, 16};
static const Clearance TIP_TO_TAIL = {7, NEVER, 7};
static const Clearance TAIL_TO_TAIL = {5, NEVER, 3};
static const Clearance LABEL_TO_STATE = {6, 0.5, 8};
static const Clearance LABEL_TO_START = {14, 4, 12};
static const Clearance LABEL_TO_LABEL = {13, 3, 8};
static const Clearance LABELS_IN_A_LINE = {24, NEVER, 9}; /* they would read as one */
static const Clearance LABEL_TO_OWN_ROUTE = {2, 0.3, 4};
static const Clearance LABEL_TO_OWN_HEAD = {3, NEVER, 3};
static const Clearance LABEL_TO_ROUTE = {19, 8, 7.5};
static const Clearance PLATE_TO_ROUTE = {7, 3.5, 5};
static const Clearance PLATE_TO_STATE = {12, 6, 6};
static const Clearance PLATE_TO_OWN_HEAD = {9, 5, 6};
static const Clearance NOTE_TO_ANYTHING = {4, 0.5, 16};

static const double STRANGER_REACH = 24; /* no edge further from a label can seem to own it */
static const double OPEN_APPROACH = 600;
static const double FLAT_CROSSING_SINE = 0.5;
static const double FLAT_CROSSING_COST = 9;
static const double HALF_OVERHANG = 70; /* at which it costs half of the most that it can */
static const double NEARER_TO_ANOTHER_COST = 4;

static void require(Clutter *clutter, double room, Clearance clearance) {
    if (room < clearance.wanted) {
        const bool fault = room < clearance.least;
        clutter->cost +=
            clearance.weight * (1 - most(room, 0) / clearance.wanted) + (fault ? FAULT_COST : 0);
        clutter->faults += fault;
    }
}

static void keep_off_line(Clutter *clutter, const Polyline *line, Box box, Clearance clearance) {
    require(clutter, polyline_distance(line, box, clearance.wanted), clearance);
}

static void keep_apart(Clutter *clutter, Box a, Box b, Clearance clearance) {
    if (boxes_meet(box_grown(a, clearance.wanted), b)) {
        require(clutter, box_distance(a, b), clearance);
    }
}

static double overhang_cost(const Drawing *drawing, Box box) {
    const Box *fence = drawing->fence;
    if (!fence) {
        return 0;
    }
    const double overhang = (most(0, most(fence->left - box.left, box.right - fence->right)) +
                             most(0, most(fence->top - box.top, box.bottom - fence->bottom)));
    /* Never enough to make a fault worth while. */
    return FAULT_COST * overhang / (overhang + HALF_OVERHANG) / 2;
}

static Box at_point(Point point) {
    return (Box){point.x, point.y, point.x, point.y};
}

static Box start_arrow_box(const Drawing *drawing, uint32_t node) {
    const StartArrow arrow = start_arrow_of(drawing, node);
    return box_of_segment(arrow.tail, arrow.tip);
}

static inline void add_state(Clutter *clutter, const Drawing *drawing, uint32_t index,
                             const GraphEdge *edge, const Route *route) {

    const GraphNode *node = &drawing->graph->nodes[index];
    if (!(node->presence & edge->presence)) {
        return;
    }
    const Box core = node_core(drawing, index);
    const double beyond = node->corner + ROUTE_TO_STATE.wanted;
    if (index != edge->from && index != edge->to &&
        boxes_meet(box_grown(core, beyond), route->line.bounds)) {
        require(clutter, polyline_distance(&route->line, core, beyond) - node->corner,
                ROUTE_TO_STATE);
    }
    if (node->initial) {
        const StartArrow arrow = start_arrow_of(drawing, index);
        const double approach = index == 0 && drawing->start_leads ? OPEN_APPROACH : 0;
        const Point behind = plus(arrow.tail, times(drawing->start_sides[index], approach));
        keep_off_line(clutter, &route->line, box_of_segment(arrow.tail, arrow.tip), ROUTE_TO_START);
        keep_off_line(clutter, &route->line, box_of_segment(arrow.tail, behind),
                      ROUTE_BEHIND_START);
    }
}

static void add_states(Clutter *clutter, const Drawing *drawing, const GraphEdge *edge,
                       const Route *route) {
    for (uint32_t i = 0; i < drawing->graph->node_count; i++) {
        add_state(clutter, drawing, i, edge, route);
    }
}

/* Two routes that run side by side, or graze each other, are hard to tell apart. */
static double nearest_approach(const Route *a, const Route *b) {

    double nearest = ROUTE_ALONG_ROUTE.wanted;
    for (size_t i = 0; i < WAYPOINTS; i++) {
        nearest = polyline_distance(&b->line, at_point(a->line.waypoints[i]), nearest);
        nearest = polyline_distance(&a->line, at_point(b->line.waypoints[i]), nearest);
    }
    return nearest;
}

static void add_route(Clutter *clutter, const Route *a, const Route *b) {
    const Crossings found = crossings_of(&a->line, &b->line);
    if (found.crossings > 0) {
        clutter->crossings += found.crossings;
        clutter->cost += CROSSING_COST * (double)found.crossings +
                         FLAT_CROSSING_COST * most(0, 1 - found.flattest / FLAT_CROSSING_SINE);
    }
    if (found.crossings == 0 || found.flattest < FLAT_CROSSING_SINE / 4) {
        require(clutter, nearest_approach(a, b), ROUTE_ALONG_ROUTE);
    }
    keep_off_line(clutter, &a->line, at_point(head_base(b)), ROUTE_TO_HEAD);
    keep_off_line(clutter, &b->line, at_point(head_base(a)), ROUTE_TO_HEAD);
    keep_apart(clutter, at_point(a->tip), at_point(b->tip), TIP_TO_TIP);
    keep_apart(clutter, at_point(a->tip), at_point(b->line.points[0]), TIP_TO_TAIL);
    keep_apart(clutter, at_point(b->tip), at_point(a->line.points[0]), TIP_TO_TAIL);
    keep_apart(clutter, at_point(a->line.points[0]), at_point(b->line.points[0]), TAIL_TO_TAIL);
}

static bool shows_with(const Graph *graph, uint32_t edge, uint32_t other) {
    return other != edge && (graph->edges[edge].presence & graph->edges[other].presence);
}

Clutter route_clutter(const Drawing *drawing, uint32_t edge, const Route *route, double limit) {
    const Graph *graph = drawing->graph;
    const Box near = box_grown(route->line.bounds, TIP_TO_TIP.wanted);
    Clutter clutter = {.cost = overhang_cost(drawing, route->line.bounds)};
    add_states(&clutter, drawing, &graph->edges[edge], route);
    for (uint32_t i = 0; i < graph->edge_count && clutter.cost < limit; i++) {
        if (boxes_meet(near, drawing->routes[i].line.bounds) && shows_with(graph, edge, i)) {
            add_route(&clutter, route, &drawing->routes[i]);
        }
    }
    return clutter;
}

/* A reader gives a label to the line that is nearest to its edge, or to its middle. */
static void add_stranger(Clutter *clutter, const Route *owner, LabelSpot spot,
                         const Polyline *stranger) {
    if (spot.side == SIDE_MIDDLE) {
        keep_off_line(clutter, stranger, spot.ink, PLATE_TO_ROUTE);
        return;
    }
    const Size size = box_size(spot.ink);
    const double half = (size.width + size.height) / 2;
    const double room = polyline_distance(stranger, spot.ink, STRANGER_REACH);
    require(clutter, room, LABEL_TO_ROUTE);
    if (room < least(half / 2, STRANGER_REACH)) {
        const Box centre = at_point(box_centre(spot.ink));
        const double own = polyline_distance(&owner->line, centre, 2 * half);
        const double other = polyline_distance(stranger, centre, own);
        clutter->cost += other < own ? NEARER_TO_ANOTHER_COST * (1 - other / own / 2) : 0;
    }
}

static bool is_placed(LabelSpot spot) {
    return spot.ink.left < spot.ink.right;
}

bool crowds(const Route *route, LabelSpot spot) {
    const double least_room =
        (spot.side == SIDE_MIDDLE ? PLATE_TO_ROUTE : LABEL_TO_ROUTE).least + 1;
    return polyline_distance(&route->line, spot.ink, least_room) < least_room;
}

double intrusion_cost(const Drawing *drawing, uint32_t edge, const Route *route, double most_each,
                      double limit) {
    const Box near = box_grown(route->line.bounds, STRANGER_REACH);
    double cost = 0;
    for (uint32_t i = 0; i < drawing->graph->edge_count && cost < limit; i++) {
        const Route *other = &drawing->routes[i];
        if (boxes_meet(near, other->label.ink) && is_placed(other->label) &&
            shows_with(drawing->graph, edge, i)) {
            Clutter clutter = {0};
            add_stranger(&clutter, other, other->label, &route->line);
            cost += least(clutter.cost, most_each);
        }
    }
    return cost;
}

static inline void add_state_by_label(Clutter *clutter, const Drawing *drawing, uint32_t index,
                                      const GraphEdge *edge, const LabelSpot *spot) {
    const Clearance clearance = spot->side == SIDE_MIDDLE ? PLATE_TO_STATE : LABEL_TO_STATE;
    const GraphNode *node = &drawing->graph->nodes[index];
    if (!(node->presence & edge->presence)) {
        return;
    }
    const Box core = node_core(drawing, index);
    if (boxes_meet(box_grown(core, node->corner + clearance.wanted), spot->ink)) {
        require(clutter, box_distance(spot->ink, core) - node->corner, clearance);
    }
    if (node->initial) {
        keep_apart(clutter, spot->ink, start_arrow_box(drawing, index), LABEL_TO_START);
    }
    if (drawing->notes) {
        keep_apart(clutter, spot->ink, drawing->notes[index], NOTE_TO_ANYTHING);
    }
}

Clutter node_clutter(const Drawing *drawing, uint32_t node) {
    const Graph *graph = drawing->graph;
    const GraphNode *own = &graph->nodes[node];
    const Box outline = box_around(drawing->at[node], own->size);
    Clutter clutter = {
        .cost = 2 * overhang_cost(drawing, own->initial
                                              ? box_union(outline, start_arrow_box(drawing, node))
                                              : outline)};
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const Route *route = &drawing->routes[i];
        add_state(&clutter, drawing, node, &graph->edges[i], route);
        if (is_placed(route->label)) {
            add_state_by_label(&clutter, drawing, node, &graph->edges[i], &route->label);
        }
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        const double room = box_distance(node_core(drawing, node), node_core(drawing, i)) -
                            graph->nodes[node].corner - graph->nodes[i].corner;
        require(&clutter, i == node ? INFINITY : room, STATE_TO_STATE);
    }
    return clutter;
}

/* A large diagram has no room to spare for parting labels that stand in a line. */
static void add_other_label(Clutter *clutter, const Graph *graph, Box own, Box other) {
    const double shared_height = least(own.bottom, other.bottom) - most(own.top, other.top);
    keep_apart(clutter, own, other, LABEL_TO_LABEL);
    if (graph->edge_count <= MOST_EDGES_WITH_ROOM &&
        2 * shared_height > least(box_size(own).height, box_size(other).height)) {
        keep_apart(clutter, own, other, LABELS_IN_A_LINE);
    }
}

Clutter label_clutter(const Drawing *drawing, uint32_t edge, const Route *route, LabelSpot spot,
                      double limit) {
    const Graph *graph = drawing->graph;
    Clutter clutter = {0};
    if (!is_placed(spot)) {
        return clutter;
    }
    clutter.cost = overhang_cost(drawing, spot.ink);
    const Box head = box_of_segment(head_base(route), route->tip);
    if (spot.side == SIDE_MIDDLE) {
        keep_apart(&clutter, spot.ink, head, PLATE_TO_OWN_HEAD);
    } else {
        keep_apart(&clutter, spot.ink, box_grown(head, 2), LABEL_TO_OWN_HEAD);
        keep_off_line(&clutter, &route->line, spot.ink, LABEL_TO_OWN_ROUTE);
    }
    for (uint32_t i = 0; i < graph->node_count; i++) {
        add_state_by_label(&clutter, drawing, i, &graph->edges[edge], &spot);
    }
    const Box near = box_grown(spot.ink, STRANGER_REACH);
    for (uint32_t i = 0; i < graph->edge_count && clutter.cost < limit; i++) {
        const Route *other = &drawing->routes[i];
        if (boxes_meet(near, other->label.ink) && shows_with(graph, edge, i)) {
            add_other_label(&clutter, graph, spot.ink, other->label.ink);
        }
        if (boxes_meet(near, other->line.bounds) && shows_with(graph, edge, i)) {
            add_stranger(&clutter, route, spot, &other->line);
        }
    }
    return clutter;
}

double note_clutter(const Drawing *drawing, uint32_t node, Box note) {
    const Graph *graph = drawing->graph;
    Clutter clutter = {0};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        keep_apart(&clutter, note, drawing->notes[i], NOTE_TO_ANYTHING);
        if (graph->nodes[i].initial) {
            keep_apart(&clutter, note, box_grown(start_arrow_box(drawing, i), 2), NOTE_TO_ANYTHING);
        }
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const Route *route = &drawing->routes[i];
        if (graph->edges[i].presence & graph->nodes[node].presence) {
            keep_off_line(&clutter, &route->line, note, NOTE_TO_ANYTHING);
            /* Hiding a label or an arrowhead is worse than hiding a piece of line. */
            keep_apart(&clutter, note, route->label.ink, LABEL_TO_LABEL);
            keep_apart(&clutter, note, route->label.ink, NOTE_TO_ANYTHING);
            keep_apart(&clutter, note, box_of_segment(head_base(route), route->tip),
                       NOTE_TO_ANYTHING);
        }
    }
    return clutter.cost;
}

Clutter drawing_clutter(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    Clutter total = {0};
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const Route *route = &drawing->routes[i];
        if (!graph->edges[i].presence) {
            continue;
        }
        const Clutter label = label_clutter(drawing, i, route, route->label, INFINITY);
        total.cost += label.cost;
        total.faults += label.faults;
        add_states(&total, drawing, &graph->edges[i], route);
        const Box near = box_grown(route->line.bounds, TIP_TO_TIP.wanted);
        for (uint32_t j = 0; j < i; j++) {
            if (boxes_meet(near, drawing->routes[j].line.bounds) && shows_with(graph, i, j)) {
                add_route(&total, route, &drawing->routes[j]);
            }
        }
    }
    return total;
}
