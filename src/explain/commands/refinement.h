/* What the steps of the minimization methods share. */
#ifndef NERODE_EXPLAIN_COMMANDS_REFINEMENT_H
#define NERODE_EXPLAIN_COMMANDS_REFINEMENT_H

#include "explain/diagram.h"
#include "transform/minimize/minimize.h"

typedef struct {
    Explanation *explanation;
    const MinimizeTrace *trace;
    const Automaton *total; /* what the method worked on */
    const Diagram *input;
    /* For each of the trace's classes, the Role group that it ends with. Those beyond
     * `result_groups` have no colour in the result. */
    const uint32_t *final_group;
    uint32_t result_groups;
    bool colours_single_states;

    /* For each state of `total`, its class so far. When a class splits, one part keeps the number.
     */
    uint32_t *class_of;
    uint32_t class_count;
    const uint32_t *group_of_class; /* set by choose_class_groups() */
} Refinement;

/* The method that --algorithm names, or the one that suits the view. Fails if it cannot be used. */
Algorithm chosen_algorithm(const Explanation *explanation, const Automaton *dfa);

/* Given the numbers that `class_of` will end with, gives each the group that it has in the result.
 */
void choose_class_groups(Refinement *refinement, const uint32_t *last_class_of);

/* The Role group of each state of `total`, as its class now stands. */
const uint32_t *current_groups(const Refinement *refinement);

/* The input's state for one of `total`; NONE for the one that takes the missing moves. */
State drawn_state(const Refinement *refinement, State state);

Diagram *coloured_input(const Refinement *refinement);

/* A state or a set as a table writes it: with the tag of its class, if classes have tags. */
Rich tagged_text(const Refinement *refinement, Rich text, uint32_t group);

/* Says what the tags are, if so many classes have them. */
void explain_tags(const Explanation *explanation, Frame *frame, uint32_t class_count);

/* Adds a state's move as the diagram has it, if both its ends are drawn. */
void gather_drawn_move(const Refinement *refinement, MoveList *moves, State from, Symbol symbol);

/* The classes so far, in the order of their first states. */
Groups current_classes(const Refinement *refinement);

/* Adds the classes so far to the frame's data, and returns them as text. */
Rich record_partition(const Refinement *refinement, Frame *frame);

/* Two states and the word that tells them apart, as data. */
Value separation_value(const Refinement *refinement, State p, State q, const Numbers *word);

/* How missing moves are dealt with, and what the empty word tells apart. */
void describe_start(const Refinement *refinement, Frame *frame);

/* The states that are in one class so far. */
Numbers class_members(const Refinement *refinement, uint32_t id);

/* "πk" */
Rich round_name(const Explanation *explanation, size_t round);

/* The triangle with every mark, and the other pairs in their class's colour. */
Table *finished_triangle(Refinement *refinement);

/* Hopcroft's method, gone through again from its trace. */
typedef struct {
    Refinement *refinement;
    bool *waiting;    /* for each class */
    Numbers splitter; /* its states when it was taken */
} HopcroftReplay;

HopcroftReplay start_hopcroft_replay(Refinement *refinement);
void replay_hopcroft_step(HopcroftReplay *replay, const HopcroftStep *step);

void add_moore_steps(Refinement *refinement);
void add_table_steps(Refinement *refinement);
void add_hopcroft_steps(Refinement *refinement);
void add_brzozowski_steps(Refinement *refinement);

#endif
