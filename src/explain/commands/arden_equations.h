/* Equations as a course writes them, in lines that are aligned at their signs. */
#ifndef NERODE_EXPLAIN_COMMANDS_ARDEN_EQUATIONS_H
#define NERODE_EXPLAIN_COMMANDS_ARDEN_EQUATIONS_H

#include "explain/commands/arden_unknowns.h"
#include "transform/regex/arden.h"

typedef struct {
    Explanation *explanation;
    const Automaton *automaton;
    const SolvedSystem *system;
    Unknowns unknowns;
    Numbers listed;   /* the unknowns that have an equation, as they are listed */
    uint32_t *rank;   /* of each unknown in that list */
    Strings names_of; /* by node of the pool: its name if it is an unknown or a constant */
    bool cut;         /* some side was too long to be written in full */
} Notation;

Notation notation_for(Explanation *explanation, const Automaton *automaton,
                      const SolvedSystem *system);

/* The α and the β of an equation that the rule applies to, as "α = a and β = bX1". */
Rich rule_instance(Notation *notation, const Equation *given);

typedef struct {
    Rich left; /* NULL where it continues the line above */
    Rich right;
    Rich reason; /* or NULL */
    Role role;
} EquationLine;

typedef LIST(EquationLine) EquationLines;

void add_equation(Notation *notation, EquationLines *lines, const Equation *equation,
                  Emphasis emphasis);

/* Every equation as it is first written. Those that are not needed are faint. */
EquationLines first_lines(Notation *notation, const SolvingTrace *trace);

typedef enum {
    SHOW_RESULT,  /* only what the equation becomes */
    SHOW_WORKING, /* and before that, the step as it is first written, with its brackets */
    SHOW_ALL      /* and before that, the equation as it was */
} Fullness;

/* The lines of one equation that a step changes. The terms that it leaves alone are quiet. */
void add_change(Notation *notation, EquationLines *lines, const SolvingStep *step,
                const Rewording *change, Fullness fullness);

/* Adds them as a panel, and says in the caption if some are left out or cut short. `heading` may be
 * NULL. */
void add_lines(Notation *notation, Frame *frame, const EquationLines *lines, Rich heading);

#endif
