/* A search for good orders of elimination: a beam over the sets of removed states that keeps, for
 * each set, the graph of least total width. It models only the widths of labels, so it is cheap. */
#ifndef NERODE_TRANSFORM_REGEX_ORDER_H
#define NERODE_TRANSFORM_REGEX_ORDER_H

#include "transform/regex/eliminate.h"

typedef LIST(Numbers) Orders;

/* Whole orders, best first; or one empty order where the automaton is too large to search.
 * `effort` is about the number of basic operations to spend. */
Orders search_orders(Arena *arena, const Framed *framed, size_t effort);

#endif
