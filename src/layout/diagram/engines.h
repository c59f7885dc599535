/* Graphviz's layout engines, through libgvc. The graph that they see is built afresh from nodes
 * and edges: it holds no text, so no font, file or link of a user's can reach them. */
#ifndef NERODE_LAYOUT_DIAGRAM_ENGINES_H
#define NERODE_LAYOUT_DIAGRAM_ENGINES_H

#include "layout/routing/drawing.h"

typedef struct {
    const char *engine;
    uint32_t seed; /* 0 keeps the breadth-first order, and any other shuffles it */
    Point flow;
    bool with_routes;      /* dot: leave room for labels, and keep its splines */
    const uint32_t *order; /* dot: of the nodes along the flow, or NULL for breadth-first */
    bool hurried;          /* dot: fewer passes */
} Recipe;

/* Loads Graphviz and its plugins ahead of their first use. Only dot must be there. */
void start_engines(Arena *arena);

/* Returns false if the engine failed, is missing or lost an edge. */
bool run_engine(const Graph *graph, Recipe recipe, Drawing *drawing);

/* The engine's positions, turned to read from the start and scaled to the steps of a placement;
 * NULL if it failed. */
const Point *engine_steps(const Graph *graph, Recipe recipe);

/* Fails if it is missing. Other engines have stand-ins, but not the one that the user asks for. */
void require_engine(Arena *arena, const char *engine);

#endif
