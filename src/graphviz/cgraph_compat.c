#include "graphviz/cgraph_compat.h"

#include "base/buffer.h"
#include "graphviz/graph_heap.h"

#include <graphviz_version.h>
#include <stdlib.h>

/* No header tells 8 from 9, so the Makefile defines GRAPHVIZ_BEFORE_9. */
#define GRAPHVIZ_13_OR_LATER (GVPLUGIN_VERSION >= 8)

/* What a host that uses libcgraph itself had before. */
typedef struct {
    agerrlevel_t shown_from;
    int worst;
    char *message; /* of the last error, or NULL */
} HostErrors;

static void restore_errors(void *data) {
    const HostErrors *host = data;
    agreseterrors();
    if (host->worst >= (int)AGERR) {
        agerr(AGERR, "%s", host->message ? host->message : "");
    }
    free(host->message);
    agseterr(host->shown_from);
}

void graphviz_begin(Arena *arena) {
    HostErrors *host = NEW(arena, HostErrors, 1);
    /* No agseterrf() callback: on 2.42 a long message crashes on the way to it. */
    host->shown_from = agseterr(AGMAX);
    host->worst = agreseterrors();
    host->message = host->worst >= (int)AGERR ? aglasterr() : NULL;
    arena_defer(arena, restore_errors, host);
}

bool graphviz_failed(void) {
    return agerrors() >= (int)AGERR;
}

const char *graphviz_last_error(Arena *arena) {
    char *message = aglasterr();
    if (!message) {
        return "";
    }
    arena_defer(arena, free, message);
    return message;
}

#if GRAPHVIZ_BEFORE_9
static void *open_heap(Agdisc_t *discipline) {
    (void)discipline;
    return heap_open();
}

/* Closing such a graph leaks the headers of its dictionaries, about a kilobyte. */
void use_own_heap(Agdisc_t *discipline) {
    static Agmemdisc_t own = {open_heap, heap_alloc, heap_resize, heap_free, heap_close};
    discipline->mem = &own;
}
#else
void use_own_heap(Agdisc_t *discipline) {
    (void)discipline;
}
#endif

static void close_graph(void *graph) {
    agclose(graph);
}

void graph_close_with(Arena *arena, Agraph_t *graph) {
    arena_defer(arena, close_graph, graph);
}

Agraph_t *graph_new(Arena *arena) {
    Agraph_t *graph = agopen("automaton", Agdirected, NULL);
    graph_close_with(arena, graph);
    return graph;
}

Agsym_t *attribute_find(Agraph_t *graph, int kind, const char *name) {
    return agattr(graph, kind, (char *)name, NULL);
}

void attribute_default(Agraph_t *graph, int kind, const char *name, const char *value) {
    agattr(graph, kind, (char *)name, (char *)value);
}

const char *attribute_get(void *object, Agsym_t *attribute) {
    const char *value = attribute ? agxget(object, attribute) : NULL;
    return value ? value : "";
}

void attribute_set(void *object, const char *name, const char *value) {
    agsafeset(object, (char *)name, (char *)value, "");
}

void attribute_set_html(void *object, const char *name, const char *html) {
#if GRAPHVIZ_13_OR_LATER
    attribute_set(object, name, ""); /* or the default for the others would be HTML too */
    agsafeset_html(object, (char *)name, html, "");
#else
    char *marked = agstrdup_html(agraphof(object), (char *)html);
    agsafeset(object, (char *)name, marked, "");
    agstrfree(agraphof(object), marked);
#endif
}

bool attribute_is_html(const char *value) {
    return *value != '\0' && aghtmlstr((char *)value);
}
