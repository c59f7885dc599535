/* The names of the unknowns in the equations of an automaton. */
#ifndef NERODE_EXPLAIN_COMMANDS_ARDEN_UNKNOWNS_H
#define NERODE_EXPLAIN_COMMANDS_ARDEN_UNKNOWNS_H

#include "explain/explanation.h"
#include "model/regex.h"

typedef struct {
    Rich *names;        /* of each unknown */
    bool need_key;      /* they do not tell their states */
    const State *order; /* the states, as their equations are listed */
    /* The letters in which the rule is stated. */
    Rich any, loop, rest;
} Unknowns;

/* No name can be taken for a symbol, or for another state. */
Unknowns name_unknowns(const Explanation *explanation, const Automaton *automaton);

/* With the unknowns beside their states, if the names do not tell them. */
Diagram *diagram_with_unknowns(const Explanation *explanation, const Automaton *automaton,
                               const Unknowns *unknowns);

/* "X0 stands for the words that are accepted from q0, and so on." */
Rich meaning_of_unknowns(const Explanation *explanation, const Automaton *automaton,
                         const Unknowns *unknowns);

/* "Arden's rule: X = αX + β ⟹ X = α*β" */
Rich rule_text(const Explanation *explanation, const Automaton *automaton,
               const Unknowns *unknowns);

/* A node that is part of no expression, for regex_rich() to write as a name. */
Regex stand_in(RegexPool *pool, uint32_t index);

#endif
