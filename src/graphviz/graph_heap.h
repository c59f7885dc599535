/* A heap for one huge graph, which is freed whole: agclose() takes a third as long as parsing to
 * free a graph piece by piece. Only Graphviz before 9 lets a graph have its own heap. */
#ifndef NERODE_GRAPHVIZ_GRAPH_HEAP_H
#define NERODE_GRAPHVIZ_GRAPH_HEAP_H

#include <stddef.h>

/* `state` is what this returns. */
void *heap_open(void);
void *heap_alloc(void *state, size_t size); /* zeroed */
void *heap_resize(void *state, void *block, size_t old_size, size_t size);
void heap_free(void *state, void *block);
void heap_close(void *state);

#endif
