/* Whether two deterministic automata behave alike, and which of their states do. */
#ifndef NERODE_TRANSFORM_EQUIVALENCE_H
#define NERODE_TRANSFORM_EQUIVALENCE_H

#include "transform/compare.h"
#include "transform/minimize/methods.h"

typedef struct {
    /* Both over their joint alphabet. Beside a Mealy machine, a Moore machine is made one too. */
    const Automaton *compared[2];
    bool first_output_ignored; /* because of that conversion */
    Comparison comparison;
} Equivalence;

/* Both are acceptors or both are transducers. `every_pair` is as for compare_states(). */
Equivalence decide_equivalence(Arena *arena, const Automaton *first, const Automaton *second,
                               bool every_pair);

/* The same automaton with this state as its only start. */
const Automaton *started_at(Arena *arena, const Automaton *automaton, State state);

/* For one automaton started at two states. Both sides are as started_at() gave them, and have no
 * origins, or both are determinized. A pair that holds one state twice is not followed. */
Equivalence decide_for_states(Arena *arena, const Derived sides[2], bool every_pair);

/* For equivalent states of a deterministic automaton that were compared with `every_pair`: the
 * classes that the pairs make. A state that is paired with no other has none. */
Partition paired_classes(Arena *arena, const Equivalence *equivalence);

/* For equivalent automata that were compared with `every_pair`: the classes of states that behave
 * alike, numbered the same on both sides. An inaccessible state has no class, nor has a dead one
 * where the first automaton is partial. */
void shared_classes(Arena *arena, const Equivalence *equivalence, Partition classes[2]);

/* The two compared automata side by side as one, to tell which symbols behave alike in both. */
const Automaton *joint_moves(Arena *arena, const Equivalence *equivalence);

#endif
