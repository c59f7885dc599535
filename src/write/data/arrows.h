/* The arrows of a state diagram, and texts for them and its states that read back exactly. */
#ifndef NERODE_WRITE_DATA_ARROWS_H
#define NERODE_WRITE_DATA_ARROWS_H

#include "model/options.h"
#include "syntax/stamp.h"
#include "syntax/written.h"
#include "write/data/stored.h"

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    const char **symbols, **outputs; /* spelled */
    Buffer label;
} Labeller;

Labeller new_labeller(Arena *arena, const Automaton *automaton);

/* The name, and after a slash any Moore output. */
const char *state_label(const Labeller *labeller, State state);

/* The same for a format in which the labels outweigh the declared kind: a slash in a name is in
 * quotes, so that it is no output. */
const char *unmistakable_state_label(const Labeller *labeller, State state);

/* Of moves that share their states, in the order of compare_by_arc(). Inputs with one output share
 * a line. The text lasts until the next call. */
const char *arrow_label(Labeller *labeller, const Transition *moves, size_t count);

/* The same in the author's order, and with the line breaks between moves. It is empty if the edge
 * was bare. */
const char *strand_label(Labeller *labeller, const Strand *strand);

/* State by state, one arrow for each target, in the order of their first symbols; or with `split`,
 * one for each move. */
typedef void ArrowVisitor(void *data, const Transition *moves, size_t count);
void visit_arrows(Arena *arena, const Automaton *automaton, bool split, ArrowVisitor *visit,
                  void *data);

/* That of --title, or else the author's; or NULL. */
const char *title_to_store(Arena *arena, const Automaton *automaton, const DrawOptions *options);

/* What `accept` must say, where double circles do not. Otherwise NULL. */
const char *accept_text(Arena *arena, const Automaton *automaton);

Stamp stamp_for(const Labeller *labeller);

#endif
