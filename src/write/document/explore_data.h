/* The diagrams of a frame as JSON, for the script of the page to explore. Each is a record:
 *
 *   kind              as in an automaton's JSON; null if it is a drawing that cannot run a word
 *   heading, epsilon  texts to show
 *   symbols, outputs  pairs of a name and how it is shown; of a drawing, the labels of its arrows
 *   states            name, shown, inFull (if the picture shortens it), initial, accepting, output,
 *                     and the node that draws it
 *   moves             [from, symbol, to, output], and in a drawing the edge too
 *   edges             [from, to] as states, and then as nodes
 *   origin, source    for each state, those that it stands for in the diagram of that number
 *
 * Numbers are indices, and -1 is none. */
#ifndef NERODE_WRITE_DOCUMENT_EXPLORE_DATA_H
#define NERODE_WRITE_DOCUMENT_EXPLORE_DATA_H

#include "explain/frame.h"

void put_diagrams_json(Buffer *out, const Report *report, const Frame *frame, Language language);

#endif
