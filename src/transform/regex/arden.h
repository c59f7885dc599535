/* Solving the equations of an automaton by substitution and Arden's rule (1961): the least solution
 * of X = αX + β is α*β, and it is the only one unless α holds the empty word.
 *
 * The unknown of a state stands for the words that are accepted from it. Its equation lists the
 * edges that leave the state, so to solve for it and substitute is to eliminate the state. */
#ifndef NERODE_TRANSFORM_REGEX_ARDEN_H
#define NERODE_TRANSFORM_REGEX_ARDEN_H

#include "model/regex.h"

/* Unknown q is that of state q. The one after the last state's is the language as a whole. */
typedef uint32_t Unknown;

typedef struct {
    Regex factor;
    Unknown unknown; /* NONE in the constant term */
} Term;

/* The sum has at most one term for each unknown, and none if it is ∅. */
typedef struct {
    Unknown unknown;
    LIST(Term) terms;
} Equation;

typedef struct {
    Equation before, after;
} Rewording;

typedef enum { BY_RULE, BY_SUBSTITUTION } Justification;

typedef struct {
    Justification by;
    Equation solved; /* what the rule gives, or what is substituted */
    LIST(Rewording) changes;
} SolvingStep;

typedef struct {
    Equation *first; /* for each unknown */
    LIST(SolvingStep) steps;
} SolvingTrace;

typedef struct {
    RegexPool *pool;
    Regex regex;
    /* The start's unknown if there is just one, and otherwise that of the language. Its equation
     * stays to the end, while any other goes once it has been substituted. */
    Unknown goal;
    const bool *needed; /* for each unknown: the goal depends on it, as its state is accessible */
    Numbers order;      /* in which the needed states were solved for */
} SolvedSystem;

/* The states in `first` are solved for first, and otherwise a lone start is last. With `shorten`
 * factors are simplified. `trace` may be NULL. */
SolvedSystem solve_equations(Arena *arena, const Automaton *automaton, const Numbers *first,
                             bool shorten, SolvingTrace *trace);

/* ∅ if it has no such term. */
Regex factor_of(const Equation *equation, Unknown unknown);

#endif
