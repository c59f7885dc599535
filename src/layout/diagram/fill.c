#include "layout/diagram/fill.h"

#include "layout/panels.h"
#include "layout/route/clutter.h"
#include "layout/route/curves.h"
#include "layout/route/labels.h"
#include "layout/route/router.h"

static const double MARGIN = 3;

/* A link that goes on from one frame to the next should not jump. One that is left alone has
 * nothing to go round any more. */
static const Wish *wishes_after(const Sketch *before, const Sketch *sketch) {
    const Graph *graph = sketch->graph;
    Wish *wishes = NEW(graph->arena, Wish, graph->link_count);
    size_t present = 0;
    for (uint32_t i = 0; i < graph->link_count; i++) {
        present += graph->links[i].presence != 0;
    }
    for (uint32_t i = 0; present > 1 && i < graph->link_count; i++) {
        wishes[i] = wish_of(sketch, i);
        wishes[i].precedent = precedent_for(&graph->links[i], before, i, false);
    }
    return wishes;
}

/* `before` is the drawing of the frame before, or NULL. */
static Sketch rerouted(const Sketch *whole, const Variant *variant, const Sketch *before) {
    Sketch kept = sketch_copy(whole);
    kept.graph = graph_of_variant(whole->graph, variant);
    kept.wishes = before ? wishes_after(before, &kept) : kept.wishes;
    Sketch fresh = sketch_copy(&kept);
    route_links(&fresh);
    if (sketch_clutter(&fresh).faults == 0) {
        return fresh;
    }
    reroute_links(&kept);
    return sketch_clutter(&kept).cost < sketch_clutter(&fresh).cost ? kept : fresh;
}

Drawings drawings_of(const Sketch *sketch, const Variant *variants, size_t count) {
    const Graph *graph = sketch->graph;
    Sketch whole = *sketch;
    bool reroutes = graph->base->kind == DIAGRAM_REWRITTEN && can_route_carefully(graph);
    for (uint32_t i = 0; i < graph->link_count; i++) {
        reroutes = reroutes && sketch->routes[i].kind != COURSE_SPLINE;
    }
    place_notes(&whole, can_label_carefully(graph));
    Sketch *sketches = NEW(graph->arena, Sketch, count);
    Box bounds = reroutes ? EMPTY_BOX : sketch_bounds(&whole);
    for (size_t i = 0; i < count; i++) {
        sketches[i] =
            reroutes ? rerouted(&whole, &variants[i], i > 0 ? &sketches[i - 1] : NULL) : whole;
        bounds = reroutes ? box_union(bounds, sketch_bounds(&sketches[i])) : bounds;
    }
    return (Drawings){sketches, box_grown(bounds, MARGIN)};
}

/* In the place of the first link into the shape, which is the one from nearest the start. */
static StartArrow borrowed_arrow(const Sketch *sketch, uint32_t shape) {
    const Graph *graph = sketch->graph;
    Point side = {-1, 0};
    for (uint32_t i = graph->link_count; i-- > 0;) {
        if (graph->links[i].to == shape) {
            side = direction(sketch->at[shape], sketch->routes[i].tip);
        }
    }
    const Point tip = shape_exit(sketch, shape, side);
    const double length = 0.65 * START_ARROW_LENGTH; /* to keep clear of where the link began */
    return (StartArrow){plus(tip, times(side, length)), tip};
}

static void fill_node(const Sketch *sketch, uint32_t index, const Node *node, PlacedNode *placed) {
    const Shape *shape = &sketch->graph->shapes[index];
    const Point centre = sketch->at[index];
    const double label = box_size(placed->label.box).height;
    const double output = box_size(placed->output.box).height;
    placed->centre = centre;
    placed->width = shape->size.width;
    placed->height = shape->size.height;
    placed->corner = shape->corner;
    placed->rule = centre.y + (label - output) / 2;
    put_text_in(&placed->label,
                box_around((Point){centre.x, centre.y - output / 2 - (output > 0)}, (Size){0, 0}));
    put_text_in(&placed->output, box_around((Point){centre.x, centre.y + label / 2}, (Size){0, 0}));
    if (node->note) {
        put_text_in(&placed->note, sketch->notes[index]);
        placed->note.box = sketch->notes[index];
    }
    if (node->initial) {
        const StartArrow arrow =
            node->borrows_place ? borrowed_arrow(sketch, index) : start_arrow_of(sketch, index);
        placed->start = straight_arrow(sketch->graph->arena, arrow.tail, arrow.tip);
    }
}

/* Lines are flush on the side of their link, so that none of them stands away from it. */
static Align alignment_at(const Route *route) {
    const double slanted = 0.12;
    const double sideways = tangent_at(route, route->label.at).left.x * sign_of(route->label.side);
    if (fabs(sideways) < (route->kind == COURSE_LOOP ? 0.4 : slanted)) {
        return ALIGN_CENTRE;
    }
    return sideways > 0 ? ALIGN_LEFT : ALIGN_RIGHT;
}

static Course course_of(const Route *route) {
    static const LabelSide sides[] = {LABEL_SIDE_RIGHT, LABEL_SIDE_ANY, LABEL_SIDE_LEFT};
    return (Course){route->kind, route->degrees, route->label.at,
                    sides[route->label.side - SIDE_RIGHT]};
}

static void fill_edge(Arena *arena, const Route *route, bool shown, PlacedEdge *edge) {
    const Point *points = route->spline ? route->spline : route->curve;
    const size_t count = route->spline ? route->spline_count : COUNT_OF(route->curve);
    edge->arrow = (Arrow){arena_copy(arena, points, count, sizeof *points), count, route->tip};
    edge->course = course_of(route);
    edge->on_plate = shown && route->label.side == SIDE_MIDDLE && edge->label.line_count > 0;
    /* This variant's label may be smaller than the one that there is room for. */
    const LabelSpot spot =
        label_spot(route, ink_size(&edge->label), route->label.at, route->label.side);
    edge->label.align = edge->label.line_count > 1 ? alignment_at(route) : ALIGN_CENTRE;
    put_text_in(&edge->label, box_around_ink(spot.ink));
}

void fill_panels(const Drawings *drawings, const Variant *variants, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Sketch *sketch = &drawings->sketches[i];
        const Graph *graph = sketch->graph;
        const Diagram *diagram = variants[i].diagram;
        PlacedPanel *panel = variants[i].panel;
        for (uint32_t shape = 0; shape < graph->shape_count; shape++) {
            const uint32_t node = graph->shapes[shape].node;
            fill_node(sketch, shape, &diagram->nodes.items[node], &panel->nodes[node]);
        }
        for (uint32_t link = 0; link < graph->link_count; link++) {
            const uint32_t edge = graph->links[link].edge;
            fill_edge(graph->arena, &sketch->routes[link],
                      diagram->edges.items[edge].role.emphasis != EMPHASIS_HIDDEN,
                      &panel->edges[edge]);
        }
        panel->box = drawings->bounds;
        move_panel(panel, (Point){-drawings->bounds.left, -drawings->bounds.top});
    }
}
