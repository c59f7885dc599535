/* What the parts of the search for a shorthand share. Moves are numbered as they are sorted. */
#ifndef NERODE_TRANSFORM_SHORTHAND_PLANNER_H
#define NERODE_TRANSFORM_SHORTHAND_PLANNER_H

#include "transform/shorthand/notation.h"

/* What a move does, whatever its state and symbol. */
typedef struct {
    State to; /* NONE for a loop, but not in a sink */
    uint32_t output;
} Effect;

typedef enum { BY_STATE, BY_SYMBOL, AXIS_COUNT } Axis;

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    Duty *duties;
    const bool *sinks;
    uint32_t *effect_of; /* for each move */
    Groups by_effect;
    uint32_t *counts[AXIS_COUNT]; /* scratch, all zero between uses */
    bool thicket; /* so many arrows would be left that one sharer fewer makes a rule */
    Shorthand found;
} Planner;

static inline Effect effect_of_move(const Planner *planner, const Transition *move) {
    const bool loops = move->from == move->to && !planner->sinks[move->to];
    return (Effect){loops ? NONE : move->to, move->output};
}

static inline Effect effect_at(const Planner *planner, uint32_t effect) {
    return effect_of_move(planner,
                          &planner->automaton->sorted[*group_members(&planner->by_effect, effect)]);
}

static inline bool enters_sink(const Planner *planner, Effect effect) {
    return effect.to != NONE && planner->sinks[effect.to];
}

/* For each state that has a move on every symbol, and no "else" yet. It stands for at least
 * `fewest` symbols. */
void choose_elses(Planner *planner, uint32_t fewest);

/* An "else" that too few states share to be a rule is given up, so that its moves can join others.
 */
void list_elses(Planner *planner);

/* A few unusual moves into a sink are worth seeing, and stay drawn. */
void list_shared_moves(Planner *planner);

#endif
