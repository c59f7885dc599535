/* The moves between two states, as the author's edges wrote them. */
#ifndef NERODE_SYNTAX_WRITTEN_H
#define NERODE_SYNTAX_WRITTEN_H

#include "model/automaton.h"

/* The moves of one of the author's edges, or those that are left. */
typedef struct {
    Moves moves;                /* sorted by output */
    const WrittenEdge *written; /* NULL if nerode's own label will do */
    const AuthorStyle *style;
} Strand;

typedef LIST(Strand) Strands;

/* `arc` has moves from one state to another, sorted by output. An edge of the author's counts if
 * all its moves are among them. Moves that look alike and need no label of their own share a
 * strand. */
Strands strands_of(Arena *arena, const Automaton *automaton, Moves arc);

/* Whether it has more to say than its moves, which nerode's own label gives. */
bool has_own_label(const WrittenEdge *edge);

/* For each of its moves, whether a line of the label begins with it. NULL if the label is not such
 * a list: a line breaks within a move, bars part the moves, or a Mealy move has no output. */
const bool *line_starts(Arena *arena, const WrittenEdge *edge);

/* Whether the text, however its lines are broken, shows each symbol and output of the edge. */
bool spells_moves(Arena *arena, const char *text, const WrittenEdge *edge);

/* The author's edge that has this move, or else the first between its states. NULL if none. */
const WrittenEdge *written_edge_of_move(const Automaton *automaton, State from, Symbol symbol,
                                        State to);

#endif
