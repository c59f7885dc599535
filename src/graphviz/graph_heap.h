/* A heap for one huge graph, which is freed whole: agclose() takes a third as long as parsing to
 * free a graph piece by piece. Only Graphviz before 9 lets a graph have its own heap. */
#ifndef NERODE_GRAPHVIZ_GRAPH_HEAP_H
#define NERODE_GRAPHVIZ_GRAPH_HEAP_H

#include <stddef.h>

void *heap_open(void);
void *heap_alloc(void *heap, size_t size); /* zeroed */
void *heap_resize(void *heap, void *block, size_t old_size, size_t size);
void heap_free(void *heap, void *block);
void heap_close(void *heap);

#endif
