/* The diagram of an automaton, and ways to mark it up. Node q is state q. */
#ifndef NERODE_EXPLAIN_DIAGRAM_H
#define NERODE_EXPLAIN_DIAGRAM_H

#include "explain/explanation.h"

/* Fails if it would be too large to draw. */
void check_picture_size(const Explanation *explanation, size_t nodes, size_t edges);

Diagram *diagram_of(const Explanation *explanation, const Automaton *automaton);

/* Arranged as far as can be like the diagram of the input, each state near its origins. */
Diagram *diagram_like(const Explanation *explanation, const Derived *result, const Diagram *input);

/* For a result of two inputs. The second may be NULL. */
Diagram *diagram_like_both(const Explanation *explanation, const Derived *result,
                           const Diagram *first, const Diagram *second);

/* A copy to mark up, laid out exactly like the original. */
Diagram *variant_of(const Explanation *explanation, const Diagram *diagram);

void sort_edges(Diagram *diagram);
Edge *edge_between(const Diagram *diagram, uint32_t from, uint32_t to);

/* For group_steps(). */
size_t diagram_weight(const Diagram *diagram);

/* With a tag beside the node where colour alone would not tell `class_count` classes apart. */
void mark_class(const Explanation *explanation, Node *node, uint32_t group, uint32_t class_count);
bool numbers_classes(const Explanation *explanation, uint32_t class_count);

void mark_states(Diagram *diagram, const Numbers *states, Emphasis emphasis);

/* Passes an emphasis on from the nodes that have it to their edges. */
void spread_to_edges(Diagram *diagram, Emphasis emphasis);

/* Marks the states, and their edges, as removed. */
void mark_removed(Diagram *diagram, const Numbers *states);

/* The edges of the transitions [first, end), in input order. */
void mark_transitions(Diagram *diagram, const Automaton *automaton, size_t first, size_t end,
                      Emphasis emphasis);

typedef LIST(Transition) MoveList;

/* Adds the moves on one symbol from any of the states. */
void gather_moves(const Explanation *explanation, MoveList *list, const Automaton *automaton,
                  const Numbers *states, Symbol symbol);

/* Puts the edges of these moves of the diagram's subject in focus. Any other symbols on those edges
 * stay quiet. The outputs of the moves are not looked at. */
void focus_moves(const Explanation *explanation, Diagram *diagram, const MoveList *moves);

/* Shows only the first `count` transitions, in input order. */
void show_first_transitions(const Explanation *explanation, Diagram *diagram,
                            const Automaton *automaton, size_t count);

/* Turns a node into a faint question mark: the place of a state that a later step will make. */
void mark_pending(Node *node);

void colour_states(Diagram *diagram, uint32_t group);

#endif
