/* Two automata, compared. */
#ifndef NERODE_EXPLAIN_COMMANDS_DUEL_H
#define NERODE_EXPLAIN_COMMANDS_DUEL_H

#include "explain/commands/trial.h"
#include "transform/compare.h"

typedef struct {
    const char *name;
    const Automaton *given;    /* one-way */
    const Automaton *compared; /* deterministic, over the joint alphabet */
    Trial trial;               /* of the word that shows a difference, on `given` */
} Contender;

typedef struct {
    Contender sides[2];
    Comparison comparison;
    bool first_output_ignored; /* Mealy against Moore */
} Duel;

/* What the word shows, or that there is none. */
Rich finding_text(const Story *story, const Duel *duel);

void add_duel_figure(Story *story, const Duel *duel);
void add_duel_steps(Story *story, const Duel *duel);

#endif
