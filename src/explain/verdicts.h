/* What a verdict is worth: whether it holds only because nothing is accepted or everything is, and
 * what it leaves out. */
#ifndef NERODE_EXPLAIN_VERDICTS_H
#define NERODE_EXPLAIN_VERDICTS_H

#include "explain/explanation.h"
#include "transform/language.h"

/* Adds "vacuous" to the data. Unless an automaton is meant to be that way, or all of the `count`
 * have one state, a warning says that `verdict` is empty and names the way to a real one. */
void report_empty_verdict(Explanation *explanation, Extreme extreme, const char *verdict,
                          const Automaton *const *given, size_t count);

/* Whether both are compared by their traces, and neither has a symbol that could make one. */
bool have_only_bare_arrows(const Automaton *first, const Automaton *second);

/* The remark is a line of the plain answer, and the end of the last caption. */
void add_remark(Explanation *explanation, Rich remark);
void show_remark(Explanation *explanation);

/* Remarks on what two machines say or differ in, and no comparison of their moves can see. */
void remark_on_statecharts(Explanation *explanation, const Automaton *first,
                           const Automaton *second);

/* Remarks on the first accessible move that leads to another state that both name by a word. */
void remark_on_names(Explanation *explanation, const Automaton *const sides[2],
                     const char *const names[2]);

/* In a course, states that no word reaches are usual. In a machine, or where they are named by
 * words, they point to a wrong start or to a second machine in the file. */
void remark_on_inaccessible(Explanation *explanation, const Automaton *const sides[2],
                            const char *const names[2]);

#endif
