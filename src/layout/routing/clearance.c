#include "layout/routing/clearance.h"

#include "layout/routing/curves.h"

/* Two things should be `wanted` apart. Less costs up to `weight`, and under `least` it is a fault.
 */
typedef struct {
    double wanted, least, weight;
} Clearance;

enum { NEVER = -1, MOST_EDGES_WITH_ROOM = 30 };
static const Clearance NODE_TO_NODE = {34, 15, 60};
static const Clearance ROUTE_TO_NODE = {16, 3, 12};
static const Clearance ROUTE_TO_START = {10, 3, 10};
static const Clearance ROUTE_BEHIND_START = {2, NEVER, 30}; /* it would wall the start in */
static const Clearance ROUTE_ALONG_ROUTE = {9, 1.5, 16};
static const Clearance ROUTE_TO_HEAD = {7, NEVER, 12};
static const Clearance TIP_TO_TIP = {11, NEVER, 16};
static const Clearance TIP_TO_TAIL = {7, NEVER, 7};
static const Clearance TAIL_TO_TAIL = {5, NEVER, 4};
static const Clearance LABEL_TO_NODE = {6, 0.5, 8}; /* and a tag to anything */
static const Clearance LABEL_TO_START = {14, 4, 12};
static const Clearance LABEL_TO_LABEL = {13, 3, 8};
static const Clearance LABELS_IN_A_LINE = {24, NEVER, 9}; /* they would read as one */
static const Clearance LABEL_TO_OWN_ROUTE = {2, 0.3, 4};
static const Clearance LABEL_TO_OWN_HEAD = {3, NEVER, 3};
static const Clearance LABEL_TO_ROUTE = {19, 8, 7.5};
static const Clearance PLATE_TO_ROUTE = {7, 3.5, 5};
static const Clearance PLATE_TO_NODE = {12, 6, 6};
static const Clearance PLATE_TO_OWN_HEAD = {9, 5, 6};

static const double FAULTS_IF_TOUCHING =
    8;                                   /* where some fault must stay, it should be a near miss */
static const double STRANGER_REACH = 24; /* no edge further from a label can seem to own it */
static const double OPEN_APPROACH = 600;
static const double FLAT_CROSSING_SINE = 0.5;
static const double FLAT_CROSSING_COST = 9;
static const double OVERHANG_COST = 200; /* at most: never enough to make a fault worth while */
static const double HALF_OVERHANG = 70;  /* at which it costs half of that */
static const double NEARER_TO_ANOTHER_COST = 4;
static const double YIELDING_LABEL_COST = 2;

static inline void require(Cost *cost, double room, Clearance clearance) {
    if (room < clearance.wanted) {
        const bool fault = room < clearance.least;
        const double depth = fault ? 1 - most(room, 0) / clearance.least : 0;
        cost->total += clearance.weight * (1 - most(room, 0) / clearance.wanted) +
                       FAULT_COST * (fault + FAULTS_IF_TOUCHING * depth * depth * depth * depth);
        cost->faults += fault;
    }
}

static inline void keep_off_line(Cost *cost, const Polyline *line, Box box, Clearance clearance) {
    require(cost, polyline_distance(line, box, clearance.wanted), clearance);
}

static inline void keep_apart(Cost *cost, Box a, Box b, Clearance clearance) {
    if (boxes_meet(box_grown(a, clearance.wanted), b)) {
        require(cost, box_distance(a, b), clearance);
    }
}

static double overhang_cost(const Drawing *drawing, Box box) {
    const Box *fence = drawing->fence;
    if (!fence) {
        return 0;
    }
    const double overhang = (most(0, most(fence->left - box.left, box.right - fence->right)) +
                             most(0, most(fence->top - box.top, box.bottom - fence->bottom)));
    return OVERHANG_COST * overhang / (overhang + HALF_OVERHANG);
}

static Box at_point(Point point) {
    return (Box){point.x, point.y, point.x, point.y};
}

static Box start_arrow_box(const Drawing *drawing, uint32_t node) {
    const StartArrow arrow = start_arrow_of(drawing, node);
    return box_with(start_caption_of(drawing, node), arrow.tip);
}

static bool shows_with_node(const Graph *graph, uint32_t edge, uint32_t node) {
    return graph->edges[edge].presence & graph->nodes[node].presence;
}

static void add_route_and_node(Cost *cost, const Drawing *drawing, uint32_t edge,
                               const Route *route, uint32_t node) {
    const Graph *graph = drawing->graph;
    if (node != graph->edges[edge].from && node != graph->edges[edge].to &&
        shows_with_node(graph, edge, node)) {
        const double corner = graph->nodes[node].corner;
        const double to_core = polyline_distance(&route->line, node_core(drawing, node),
                                                 corner + ROUTE_TO_NODE.wanted + route->line.error);
        require(cost, to_core - corner - route->line.error, ROUTE_TO_NODE);
        spend(graph->effort, 1 + (double)route->line.count / 2);
    }
}

static void add_route_and_start(Cost *cost, const Drawing *drawing, uint32_t edge,
                                const Route *route, uint32_t start) {
    if (shows_with_node(drawing->graph, edge, start)) {
        const StartArrow arrow = start_arrow_of(drawing, start);
        const double approach = start == 0 && drawing->start_leads ? OPEN_APPROACH : 0;
        const Point behind = plus(arrow.tail, times(drawing->start_sides[start], approach));
        keep_off_line(cost, &route->line, start_arrow_box(drawing, start), ROUTE_TO_START);
        keep_off_line(cost, &route->line, box_of_segment(arrow.tail, behind), ROUTE_BEHIND_START);
    }
}

static void add_nodes_by_route(Cost *cost, const Space *space, uint32_t edge, const Route *route) {
    Hits hits = boxes_near(&space->nodes, box_grown(route->line.bounds, ROUTE_TO_NODE.wanted));
    for (uint32_t node = next_hit(&hits); node != NONE; node = next_hit(&hits)) {
        add_route_and_node(cost, space->drawing, edge, route, node);
    }
    for (size_t i = 0; i < space->starts.count; i++) {
        add_route_and_start(cost, space->drawing, edge, route, space->starts.items[i]);
    }
}

/* Two routes that run side by side, or graze each other, are hard to tell apart. */
static double nearest_approach(const Polyline *a, const Polyline *b, Encounter encounter) {
    double nearest = ROUTE_ALONG_ROUTE.wanted;
    for (size_t i = 0; i < WAYPOINTS; i++) {
        if (a->waypoints[i].segment & encounter.own) {
            nearest = gap_to_point(b, encounter.theirs, a->waypoints[i].point, nearest);
        }
        if (b->waypoints[i].segment & encounter.theirs) {
            nearest = gap_to_point(a, encounter.own, b->waypoints[i].point, nearest);
        }
    }
    return nearest;
}

static void add_crossings(Cost *cost, Encounter encounter) {
    cost->crossings += encounter.crossings;
    cost->total += CROSSING_COST * (double)encounter.crossings +
                   FLAT_CROSSING_COST * most(0, 1 - encounter.flattest / FLAT_CROSSING_SINE);
}

static inline void keep_points_apart(Cost *cost, Point a, Point b, Clearance clearance) {
    if (dot_product(minus(a, b), minus(a, b)) < clearance.wanted * clearance.wanted) {
        require(cost, distance(a, b), clearance);
    }
}

static bool includes_last(const Polyline *line, SegmentSet segments) {
    return segments >> (line->count - 1);
}

static void add_nearness(Cost *cost, const Space *space, const Route *a, Encounter encounter) {
    const Route *b = &space->drawing->routes[encounter.edge];
    if (encounter.crossings == 0 || encounter.flattest < FLAT_CROSSING_SINE / 4) {
        require(cost, nearest_approach(&a->line, &b->line, encounter), ROUTE_ALONG_ROUTE);
    }
    if (includes_last(&b->line, encounter.theirs)) {
        require(cost, gap_to_point(&a->line, encounter.own, head_base(b), ROUTE_TO_HEAD.wanted),
                ROUTE_TO_HEAD);
    }
    if (includes_last(&a->line, encounter.own)) {
        require(cost, gap_to_point(&b->line, encounter.theirs, head_base(a), ROUTE_TO_HEAD.wanted),
                ROUTE_TO_HEAD);
    }
    keep_points_apart(cost, a->tip, b->tip, TIP_TO_TIP);
    keep_points_apart(cost, a->tip, b->line.points[0], TIP_TO_TAIL);
    keep_points_apart(cost, b->tip, a->line.points[0], TIP_TO_TAIL);
    keep_points_apart(cost, a->line.points[0], b->line.points[0], TAIL_TO_TAIL);
    spend(space->graph->effort, 3);
}

/* Against the nodes, and the routes of the edges numbered below `end`. The crossings come first,
 * since most routes are lost by them. */
static Cost clearance_among(const Space *space, uint32_t edge, const Route *route, uint32_t end,
                            double limit) {
    Cost cost = {.total = overhang_cost(space->drawing, route->line.bounds)};
    const size_t count = find_encounters(space, edge, &route->line, TIP_TO_TIP.wanted,
                                         (limit - cost.total) / CROSSING_COST);
    for (size_t i = 0; i < count; i++) {
        if (space->encounters[i].edge < end) {
            add_crossings(&cost, space->encounters[i]);
        }
    }
    if (cost.total < limit) {
        add_nodes_by_route(&cost, space, edge, route);
    }
    for (size_t i = 0; i < count && cost.total < limit; i++) {
        if (space->encounters[i].edge < end) {
            add_nearness(&cost, space, route, space->encounters[i]);
        }
    }
    return cost;
}

Cost route_clearance(const Space *space, uint32_t edge, const Route *route, double limit) {
    return clearance_among(space, edge, route, space->graph->edge_count, limit);
}

/* A reader gives a label to the line that is nearest to its edge, or to its middle. `room` is what
 * the stranger leaves to the label. */
static void add_stranger(Cost *cost, const Route *owner, LabelSpot spot, const Polyline *stranger,
                         double room) {
    room -= room < STRANGER_REACH ? stranger->error : 0;
    if (spot.side == SIDE_MIDDLE) {
        require(cost, room, PLATE_TO_ROUTE);
        return;
    }
    const Size size = box_size(spot.ink);
    const double half = (size.width + size.height) / 2;
    require(cost, room, LABEL_TO_ROUTE);
    if (room < least(half / 2, STRANGER_REACH)) {
        const Box centre = at_point(box_centre(spot.ink));
        const double own = polyline_distance(&owner->line, centre, 2 * half);
        const double other = polyline_distance(stranger, centre, own);
        cost->total += other < own ? NEARER_TO_ANOTHER_COST * (1 - other / own / 2) : 0;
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

Intrusion route_intrusion(const Space *space, uint32_t edge, const Route *route) {
    Intrusion intrusion = {0};
    Hits hits = boxes_near(&space->labels, box_grown(route->line.bounds, STRANGER_REACH));
    for (uint32_t i = next_hit(&hits); i != NONE; i = next_hit(&hits)) {
        const Route *other = &space->drawing->routes[i];
        if (is_placed(other->label) && shows_with(space->graph, edge, i)) {
            Cost cost = {0};
            add_stranger(&cost, other, other->label, &route->line,
                         polyline_distance(&route->line, other->label.ink, STRANGER_REACH));
            add_cost(&intrusion.if_they_stay, cost);
            intrusion.if_they_yield += least(cost.total, YIELDING_LABEL_COST);
            spend(space->graph->effort, 2 + (double)route->line.count / 3);
        }
    }
    return intrusion;
}

static void add_label_and_node(Cost *cost, const Drawing *drawing, uint32_t edge, LabelSpot spot,
                               uint32_t node) {
    if (shows_with_node(drawing->graph, edge, node)) {
        require(cost,
                box_distance(spot.ink, node_core(drawing, node)) -
                    drawing->graph->nodes[node].corner,
                spot.side == SIDE_MIDDLE ? PLATE_TO_NODE : LABEL_TO_NODE);
        if (drawing->notes) {
            keep_apart(cost, spot.ink, drawing->notes[node], LABEL_TO_NODE);
        }
    }
}

static void add_label_and_start(Cost *cost, const Drawing *drawing, uint32_t edge, LabelSpot spot,
                                uint32_t start) {
    if (shows_with_node(drawing->graph, edge, start)) {
        keep_apart(cost, spot.ink, start_arrow_box(drawing, start), LABEL_TO_START);
    }
}

static void add_nodes_by_label(Cost *cost, const Space *space, uint32_t edge, LabelSpot spot) {
    Hits hits = boxes_near(&space->nodes, box_grown(spot.ink, 2 * STRANGER_REACH));
    for (uint32_t node = next_hit(&hits); node != NONE; node = next_hit(&hits)) {
        add_label_and_node(cost, space->drawing, edge, spot, node);
    }
    for (size_t i = 0; i < space->starts.count; i++) {
        add_label_and_start(cost, space->drawing, edge, spot, space->starts.items[i]);
    }
}

/* A large diagram has no room to spare for parting labels that stand in a line. */
static void add_other_labels(Cost *cost, const Space *space, uint32_t edge, Box own) {
    Hits hits = boxes_near(&space->labels, box_grown(own, STRANGER_REACH));
    for (uint32_t i = next_hit(&hits); i != NONE; i = next_hit(&hits)) {
        if (!shows_with(space->graph, edge, i)) {
            continue;
        }
        const Box other = space->drawing->routes[i].label.ink;
        const double shared_height = least(own.bottom, other.bottom) - most(own.top, other.top);
        keep_apart(cost, own, other, LABEL_TO_LABEL);
        if (space->graph->edge_count <= MOST_EDGES_WITH_ROOM &&
            2 * shared_height > least(box_size(own).height, box_size(other).height)) {
            keep_apart(cost, own, other, LABELS_IN_A_LINE);
        }
    }
}

/* The segments of one edge come one after the other. */
static void add_routes_by_label(Cost *cost, const Space *space, uint32_t edge, const Route *route,
                                LabelSpot spot, double limit) {
    Hits hits = boxes_near(&space->segments, box_grown(spot.ink, STRANGER_REACH));
    size_t tests = hits.words / 4;
    for (uint32_t hit = next_hit(&hits); hit != NONE && cost->total < limit;) {
        const uint32_t other = hit / MOST_SEGMENTS;
        const Polyline *line = &space->drawing->routes[other].line;
        double room = STRANGER_REACH;
        for (; hit / MOST_SEGMENTS == other; hit = next_hit(&hits), tests += 2) {
            room = segment_gap(line, hit % MOST_SEGMENTS, spot.ink, room);
        }
        if (room < STRANGER_REACH && shows_with(space->graph, edge, other)) {
            add_stranger(cost, route, spot, line, room);
        }
    }
    spend(space->graph->effort, (double)tests);
}

Cost label_clearance(const Space *space, uint32_t edge, const Route *route, LabelSpot spot,
                     double limit) {
    Cost cost = {0};
    if (!is_placed(spot)) {
        return cost;
    }
    spend(space->graph->effort, 10);
    cost.total = overhang_cost(space->drawing, spot.ink);
    add_routes_by_label(&cost, space, edge, route, spot, limit);
    if (cost.total >= limit) {
        return cost;
    }
    spend(space->graph->effort, 14);
    const Box head = box_of_segment(head_base(route), route->tip);
    if (spot.side == SIDE_MIDDLE) {
        keep_apart(&cost, spot.ink, head, PLATE_TO_OWN_HEAD);
    } else {
        keep_apart(&cost, spot.ink, box_grown(head, 2), LABEL_TO_OWN_HEAD);
        keep_off_line(&cost, &route->line, spot.ink, LABEL_TO_OWN_ROUTE);
    }
    add_nodes_by_label(&cost, space, edge, spot);
    add_other_labels(&cost, space, edge, spot.ink);
    return cost;
}

/* Against the nodes numbered below `end`. */
static void add_other_nodes(Cost *cost, const Space *space, uint32_t node, uint32_t end) {
    const GraphNode *nodes = space->graph->nodes;
    const Box core = node_core(space->drawing, node);
    Hits hits =
        boxes_near(&space->nodes, box_grown(core, nodes[node].corner + NODE_TO_NODE.wanted));
    for (uint32_t i = next_hit(&hits); i < end; i = next_hit(&hits)) {
        const double room =
            box_distance(core, node_core(space->drawing, i)) - nodes[node].corner - nodes[i].corner;
        require(cost, i == node ? INFINITY : room, NODE_TO_NODE);
    }
}

Cost node_clearance(const Space *space, uint32_t node) {
    const Drawing *drawing = space->drawing;
    const bool initial = space->graph->nodes[node].initial;
    const Box outline = box_around(drawing->at[node], space->graph->nodes[node].size);
    const Box whole = initial ? box_union(outline, start_arrow_box(drawing, node)) : outline;
    const Box near = box_grown(whole, initial ? OPEN_APPROACH : STRANGER_REACH);
    Cost cost = {.total = 2 * overhang_cost(drawing, whole)};
    Hits hits = boxes_near(&space->segments, near);
    for (uint32_t hit = next_hit(&hits), last = NONE; hit != NONE; hit = next_hit(&hits)) {
        const uint32_t edge = hit / MOST_SEGMENTS;
        if (edge != last) {
            add_route_and_node(&cost, drawing, edge, &drawing->routes[edge], node);
        }
        if (edge != last && initial) {
            add_route_and_start(&cost, drawing, edge, &drawing->routes[edge], node);
        }
        last = edge;
    }
    hits = boxes_near(&space->labels, near);
    for (uint32_t edge = next_hit(&hits); edge != NONE; edge = next_hit(&hits)) {
        add_label_and_node(&cost, drawing, edge, drawing->routes[edge].label, node);
        if (initial) {
            add_label_and_start(&cost, drawing, edge, drawing->routes[edge].label, node);
        }
    }
    add_other_nodes(&cost, space, node, space->graph->node_count);
    return cost;
}

double note_clearance(const Drawing *drawing, uint32_t node, Box note) {
    const Graph *graph = drawing->graph;
    Cost cost = {0};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        keep_apart(&cost, note, drawing->notes[i], LABEL_TO_NODE);
        if (graph->nodes[i].initial) {
            keep_apart(&cost, note, box_grown(start_arrow_box(drawing, i), 2), LABEL_TO_NODE);
        }
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const Route *route = &drawing->routes[i];
        if (shows_with_node(graph, i, node)) {
            keep_off_line(&cost, &route->line, note, LABEL_TO_NODE);
            /* Hiding a label or an arrowhead is worse than hiding a piece of line. */
            keep_apart(&cost, note, route->label.ink, LABEL_TO_LABEL);
            keep_apart(&cost, note, route->label.ink, LABEL_TO_NODE);
            keep_apart(&cost, note, box_of_segment(head_base(route), route->tip), LABEL_TO_NODE);
        }
    }
    return cost.total;
}

Cost drawing_clearance(const Drawing *drawing) {
    Drawing same = *drawing;
    const Space space = open_space(&same);
    Cost cost = {0};
    for (uint32_t i = 0; i < space.graph->edge_count; i++) {
        const Route *route = &drawing->routes[i];
        if (space.graph->edges[i].presence) {
            add_cost(&cost, label_clearance(&space, i, route, route->label, INFINITY));
            add_cost(&cost, clearance_among(&space, i, route, i, INFINITY));
        }
    }
    /* How near nodes stand is the choice of the placement, as long as it is no fault. */
    Cost of_nodes = {0};
    for (uint32_t i = 0; i < space.graph->node_count; i++) {
        add_other_nodes(&of_nodes, &space, i, i);
    }
    add_cost(&cost, (Cost){FAULT_COST * (double)of_nodes.faults, of_nodes.faults, 0});
    close_space(&space);
    return cost;
}
