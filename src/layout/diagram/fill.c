#include "layout/diagram/fill.h"

#include "layout/diagram/groups.h"
#include "layout/panels.h"
#include "layout/routing/clearance.h"
#include "layout/routing/curves.h"
#include "layout/routing/labels.h"
#include "layout/routing/router.h"

static const double MARGIN = 3;

/* An edge that goes on from one frame to the next should not jump. One that is left alone has
 * nothing to go round any more. */
static const Preference *preferences_after(const Drawing *before, const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    Preference *preferences = NEW(graph->arena, Preference, graph->edge_count);
    size_t present = 0;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        present += graph->edges[i].presence != 0;
    }
    for (uint32_t i = 0; present > 1 && i < graph->edge_count; i++) {
        preferences[i] = preference_of(drawing, i);
        preferences[i].precedent = precedent_for(&graph->edges[i], before, i, false);
    }
    return preferences;
}

/* `before` is the drawing of the frame before, or NULL. */
static Drawing rerouted(const Drawing *whole, const Variant *variant, const Drawing *before) {
    Drawing kept = drawing_copy(whole);
    kept.graph = graph_of_variant(whole->graph, variant);
    kept.preferences = before ? preferences_after(before, &kept) : kept.preferences;
    Drawing fresh = drawing_copy(&kept);
    route_edges(&fresh);
    const Cost cost = drawing_clearance(&fresh);
    if (cost.faults > 0) {
        follow_nodes(&kept);
        complete_routes(&kept);
    }
    const bool keeps = cost.faults > 0 && is_better(drawing_clearance(&kept), cost);
    drawing_release(keeps ? &fresh : &kept);
    return keeps ? kept : fresh;
}

VariantDrawings drawings_of(const Drawing *drawing, const Variant *variants, size_t count) {
    const Graph *graph = drawing->graph;
    Drawing whole = *drawing;
    bool reroutes = graph->base->kind == DIAGRAM_REWRITTEN && graph->scale <= SCALE_ROUTED;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        reroutes = reroutes && drawing->routes[i].kind != ROUTE_SPLINE;
    }
    place_notes(&whole, graph->scale <= SCALE_LABELLED);
    Drawing *of_variant = NEW(graph->arena, Drawing, count);
    Box bounds = reroutes ? EMPTY_BOX : drawing_bounds(&whole);
    for (size_t i = 0; i < count; i++) {
        const double limit = begin_even_share(graph->effort, count - i);
        of_variant[i] =
            reroutes ? rerouted(&whole, &variants[i], i > 0 ? &of_variant[i - 1] : NULL) : whole;
        end_share(graph->effort, limit);
        bounds = reroutes ? box_union(bounds, drawing_bounds(&of_variant[i])) : bounds;
    }
    const PlacedGroups groups = frames_of_groups(&whole);
    for (size_t i = 0; i < groups.count; i++) {
        bounds = box_union(bounds, groups.items[i].box);
    }
    return (VariantDrawings){of_variant, box_grown(bounds, MARGIN)};
}

/* In the place of the first edge into the node, which is the one from nearest the start. */
static StartArrow borrowed_arrow(const Drawing *drawing, uint32_t node) {
    const Graph *graph = drawing->graph;
    Point side = {-1, 0};
    for (uint32_t i = graph->edge_count; i-- > 0;) {
        if (graph->edges[i].to == node) {
            side = direction(drawing->at[node], drawing->routes[i].tip);
        }
    }
    const Point tip = node_exit(drawing, node, side);
    const double length = 0.65 * START_ARROW_LENGTH; /* to keep clear of where the edge began */
    return (StartArrow){plus(tip, times(side, length)), tip};
}

static void fill_node(const Drawing *drawing, uint32_t index, const Node *shown,
                      PlacedNode *placed) {
    const GraphNode *node = &drawing->graph->nodes[index];
    const Point centre = drawing->at[index];
    const double label = box_size(placed->label.box).height;
    const double output = box_size(placed->output.box).height;
    placed->centre = centre;
    placed->width = node->size.width;
    placed->height = node->size.height;
    placed->corner = node->corner;
    placed->taper = node->taper;
    placed->rule = centre.y + (label - output) / 2;
    put_text_in(&placed->label,
                box_around((Point){centre.x, centre.y - output / 2 - (output > 0)}, (Size){0, 0}));
    put_text_in(&placed->output, box_around((Point){centre.x, centre.y + label / 2}, (Size){0, 0}));
    if (shown->note) {
        put_text_in(&placed->note, drawing->notes[index]);
        placed->note.box = drawing->notes[index];
    }
    if (shown->initial) {
        const StartArrow arrow =
            shown->borrows_place ? borrowed_arrow(drawing, index) : start_arrow_of(drawing, index);
        placed->start = straight_arrow(drawing->graph->arena, arrow.tail, arrow.tip);
        put_text_in(&placed->start_caption, start_caption_of(drawing, index));
    }
}

/* Lines are flush on the side of their edge, so that none of them stands away from it. */
static Align alignment_at(const Route *route) {
    const double slanted = 0.12;
    const double sideways = tangent_at(route, route->label.at).left.x * sign_of(route->label.side);
    if (fabs(sideways) < (route->kind == ROUTE_LOOP ? 0.4 : slanted)) {
        return ALIGN_CENTRE;
    }
    return sideways > 0 ? ALIGN_LEFT : ALIGN_RIGHT;
}

static RouteSpec spec_of(const Route *route) {
    static const LabelSide sides[] = {LABEL_SIDE_RIGHT, LABEL_SIDE_ANY, LABEL_SIDE_LEFT};
    return (RouteSpec){route->kind, route->degrees, route->label.at,
                       sides[route->label.side - SIDE_RIGHT]};
}

static void fill_edge(Arena *arena, const Route *route, bool shown, PlacedEdge *edge) {
    const Point *points = route->spline ? route->spline : route->curve;
    const size_t count = route->spline ? route->spline_count : COUNT_OF(route->curve);
    edge->arrow = (Arrow){arena_copy(arena, points, count, sizeof *points), count, route->tip};
    edge->route = spec_of(route);
    edge->on_plate = shown && route->label.side == SIDE_MIDDLE && edge->label.line_count > 0;
    /* This variant's label may be smaller than the one that there is room for. */
    const LabelSpot spot =
        label_spot(route, ink_size(&edge->label), route->label.at, route->label.side);
    edge->label.align = edge->label.line_count > 1 ? alignment_at(route) : ALIGN_CENTRE;
    put_text_in(&edge->label, box_around_ink(spot.ink));
}

/* Where a label found no spot off a frame, the frame's line gives way. */
static void part_frames_at_labels(PlacedPanel *panel) {
    for (size_t i = 0; i < panel->group_count * panel->edge_count; i++) {
        PlacedEdge *edge = &panel->edges[i / panel->group_count];
        edge->on_plate |= edge->label.line_count > 0 &&
                          frame_cuts(panel->groups[i % panel->group_count].box, edge->label.box);
    }
}

void fill_panels(const VariantDrawings *drawings, const Variant *variants, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Drawing *drawing = &drawings->of_variant[i];
        const Graph *graph = drawing->graph;
        const Diagram *diagram = variants[i].diagram;
        PlacedPanel *panel = variants[i].panel;
        for (uint32_t node = 0; node < graph->node_count; node++) {
            const uint32_t at = graph->nodes[node].in_diagram;
            fill_node(drawing, node, &diagram->nodes.items[at], &panel->nodes[at]);
        }
        for (uint32_t edge = 0; edge < graph->edge_count; edge++) {
            const uint32_t at = graph->edges[edge].in_diagram;
            fill_edge(graph->arena, &drawing->routes[edge],
                      diagram->edges.items[at].role.emphasis != EMPHASIS_HIDDEN, &panel->edges[at]);
        }
        const PlacedGroups groups = frames_of_groups(drawing);
        panel->groups = groups.items;
        panel->group_count = groups.count;
        part_frames_at_labels(panel);
        panel->box = drawings->bounds;
        move_panel(panel, (Point){-drawings->bounds.left, -drawings->bounds.top});
    }
}
