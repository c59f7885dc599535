/* Two automata, or two states of one, compared. */
#ifndef NERODE_EXPLAIN_COMMANDS_EQUIV_H
#define NERODE_EXPLAIN_COMMANDS_EQUIV_H

#include "explain/commands/word_run.h"
#include "explain/diff/overlay.h"
#include "explain/operand.h"
#include "transform/equivalence.h"

typedef struct {
    const char *name;
    const Automaton *given; /* one-way */
    Groups origin;          /* of the compared states in `given`, if that was determinized */
    WordRun word_run;       /* of the word that shows a difference, on `given` */
} ComparedSide;

typedef struct {
    ComparedSide sides[2];
    Equivalence found;
    /* Under --pair, the automaton as it was given. Each side is that with another start. */
    const Automaton *whole;
    /* For acceptors that differ: whether the one that accepts the word accepts all that the other
     * does. */
    Inclusion inclusion;
} EquivalenceCheck;

/* Of the first input and another: file names without their folders, unless that makes them alike.
 */
void name_sides(const Explanation *explanation, size_t index, const char *names[2]);

/* Fails unless both are acceptors or both are transducers. */
void require_comparable(const Explanation *explanation, const Automaton *first,
                        const Automaton *second);

/* The operands are the first input and the one at `index`, made deterministic. With `traced`, the
 * check keeps what figures need. */
EquivalenceCheck check_equivalence(const Explanation *explanation, const Operand operands[2],
                                   size_t index, bool traced);

/* Prepares the input at `index` itself, and compares it with the first. */
EquivalenceCheck check_against_key(const Explanation *explanation, Operand key, size_t index,
                                   bool traced);

/* Of the two inputs, or of the two states that --pair names. */
EquivalenceCheck check_as_asked(const Explanation *explanation, bool traced);

/* For acceptors that differ. */
static inline size_t accepting_side(const EquivalenceCheck *check) {
    return check->sides[0].word_run.run.accepted ? 0 : 1;
}

/* Adds the verdict and the word to a record, or gives them as a line. */
void record_check(const Explanation *explanation, const EquivalenceCheck *check, Value *record);
void record_inclusion(const Explanation *explanation, const EquivalenceCheck *check, Value *record);
Rich equiv_answer(const Explanation *explanation, const EquivalenceCheck *check);

/* As finding_text(), but where outputs are words it gives only the last, which is the one that
 * differs. */
Rich concise_finding(const Explanation *explanation, const EquivalenceCheck *check);

/* The two with their states matched, or NULL if they share too little for that to help. */
const Overlay *overlay_if_alike(const Explanation *explanation, const EquivalenceCheck *check);

void explain_marking(Explanation *explanation, Operand key);

Rich verdict_title(const Explanation *explanation, const EquivalenceCheck *check);

/* The sentence that says how the automata differ, or that they do not. */
Rich finding_text(const Explanation *explanation, const EquivalenceCheck *check);

/* That one language contains the other, or a word that shows that neither does. NULL if that does
 * not apply or is not known. */
Rich inclusion_text(const Explanation *explanation, const EquivalenceCheck *check);
void mention_inclusion(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check);

/* The runs of the word on the automata that were compared, rather than on those given. */
void run_on_compared(const Explanation *explanation, const EquivalenceCheck *check,
                     WordRun runs[2]);

/* Lights the path of the word in each diagram, and says where it ends. */
void show_runs(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
               Diagram *const diagrams[2], const WordRun runs[2]);

/* How to tell which states behave alike. */
Rich matching_key(const Explanation *explanation);

/* How to read the table of pairs. */
void mention_table_rule(const Explanation *explanation, Frame *frame,
                        const EquivalenceCheck *check);

/* Fills `diagrams`, the second arranged like the first, with matching states in the same places. */
void draw_alike(const Explanation *explanation, const Automaton *const sides[2],
                Diagram *diagrams[2]);

void add_equiv_figure(Explanation *explanation, const EquivalenceCheck *check);
void add_equiv_steps(Explanation *explanation, const EquivalenceCheck *check);

/* Says what was done to the two in order to compare them, if anything. */
void mention_conversions(const Explanation *explanation, Frame *frame,
                         const EquivalenceCheck *check);

/* ---- equiv_runs.c ---- */

/* The table of the two runs, symbol by symbol. `runs` is NULL for those on the automata as given.
 */
void add_runs_table(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
                    const WordRun runs[2]);

/* ---- equiv_states.c: under --pair ---- */

/* The diagram that the next two mark up. */
Diagram *diagram_for_states(const Explanation *explanation, const EquivalenceCheck *check);

/* Adds the diagram with the states of one pair marked, and with `with_moves` their moves. */
void add_marked_pair(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
                     Diagram *diagram, StatePair pair, bool with_moves);

/* Adds the diagram with both runs, or with the states that behave alike. Returns the sentence that
 * explains its marks, or NULL. */
Rich add_marked_verdict(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
                        Diagram *diagram);

/* What the marks of add_marked_pair() mean. */
Rich looks_key(const Explanation *explanation, const EquivalenceCheck *check);

void add_states_figure(Explanation *explanation, const EquivalenceCheck *check);

#endif
