/* libcgraph as the rest of the program sees it. Its differences between Graphviz 2.42 and 13 or
 * later, and its lack of const, stop here. */
#ifndef NERODE_GRAPHVIZ_CGRAPH_COMPAT_H
#define NERODE_GRAPHVIZ_CGRAPH_COMPAT_H

#include "base/arena.h"

#include <cgraph.h>
#include <stdbool.h>

/* Silences Graphviz and sets earlier errors aside until the arena goes. Call it before a parse. */
void graphviz_begin(Arena *arena);

/* Return values cannot be trusted: a failed parse can give a graph, and a failed layout 0. */
bool graphviz_failed(void);
const char *graphviz_last_error(Arena *arena);

/* For a graph that is about to be read and will be huge; see graph_heap.h. */
void use_own_heap(Agdisc_t *discipline);

/* An empty directed graph, closed with the arena. */
Agraph_t *graph_new(Arena *arena);
void graph_close_with(Arena *arena, Agraph_t *graph);

/* NULL if nothing in the graph has the attribute. `kind` is AGRAPH, AGNODE or AGEDGE. */
Agsym_t *attribute_find(Agraph_t *graph, int kind, const char *name);
void attribute_default(Agraph_t *graph, int kind, const char *name, const char *value);

/* Empty if it is not set. */
const char *attribute_get(void *object, Agsym_t *attribute);
void attribute_set(void *object, const char *name, const char *value);
void attribute_set_html(void *object, const char *name, const char *html);

/* Only for a value that attribute_get() has just returned. */
bool attribute_is_html(const char *value);

#endif
