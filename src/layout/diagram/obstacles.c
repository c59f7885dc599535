#include "layout/diagram/obstacles.h"

#include "layout/position/authored.h"
#include "layout/route/clutter.h"
#include "layout/route/router.h"

static const char *name_of(const Graph *graph, uint32_t shape) {
    return quoted(
        graph->arena,
        rich_plain(graph->arena, graph->base->nodes.items[graph->shapes[shape].node].label));
}

static bool is_hinted(const Link *link) {
    return link->hint.bend.given || link->hint.loop_side.given;
}

/* The first shape that the link runs through, or NONE. */
static uint32_t shape_in_the_way(const Sketch *sketch, uint32_t index) {
    const Graph *graph = sketch->graph;
    const Link *link = &graph->links[index];
    for (uint32_t i = 0; i < graph->shape_count; i++) {
        const Shape *shape = &graph->shapes[i];
        if (i != link->from && i != link->to && (shape->presence & link->presence) &&
            polyline_distance(&sketch->routes[index].line, shape_core(sketch, i), shape->corner) <
                shape->corner) {
            return i;
        }
    }
    return NONE;
}

bool warn_of_obstacles(const Sketch *sketch) {
    const Graph *graph = sketch->graph;
    const AuthoredForm authored = authored_form(graph, sketch->flow);
    if (authored.binding && authored.collision[0] != NONE) {
        warn_at(graph->arena, (Location){0},
                "the states %s and %s are placed on top of each other, so the second was moved; "
                "move them apart",
                name_of(graph, authored.collision[0]), name_of(graph, authored.collision[1]));
        return true;
    }
    for (uint32_t i = 0; i < graph->link_count && can_route_carefully(graph); i++) {
        const Link *link = &graph->links[i];
        const uint32_t shape =
            authored.binding || is_hinted(link) ? shape_in_the_way(sketch, i) : NONE;
        if (shape != NONE) {
            warn_at(graph->arena, (Location){0},
                    "the hints make the edge from %s to %s run through %s; %s",
                    name_of(graph, link->from), name_of(graph, link->to), name_of(graph, shape),
                    is_hinted(link) ? "change its bend or side, or move that state"
                                    : "move that state");
            return true;
        }
    }
    return false;
}

void note_blocked_link(const Sketch *sketch) {
    const Graph *graph = sketch->graph;
    for (uint32_t i = 0; i < graph->link_count && can_route_carefully(graph); i++) {
        const Link *link = &graph->links[i];
        /* dot keeps its splines off the states, though their coarse polylines may cut corners. */
        const uint32_t shape =
            sketch->routes[i].kind == COURSE_SPLINE ? NONE : shape_in_the_way(sketch, i);
        if (shape != NONE) {
            note_at(graph->arena, (Location){0},
                    "there was no room for the edge from %s to %s, which runs through %s; try "
                    "--engine dot, --brief or --focus",
                    name_of(graph, link->from), name_of(graph, link->to), name_of(graph, shape));
            return;
        }
    }
}
