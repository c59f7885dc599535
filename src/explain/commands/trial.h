/* One word on one automaton, in words and in figures. */
#ifndef NERODE_EXPLAIN_COMMANDS_TRIAL_H
#define NERODE_EXPLAIN_COMMANDS_TRIAL_H

#include "explain/story.h"
#include "transform/run.h"

typedef struct {
    const Automaton *automaton;
    Strings letters;
    Numbers word; /* NONE for a letter outside the alphabet */
    Run run;
} Trial;

Trial try_word(const Story *story, const Automaton *automaton, Strings letters, bool traced);

/* The first `count` letters. */
Rich letters_text(const Story *story, const Trial *trial, size_t count);

/* "accepted", "rejected", or the output; with the reason if the run broke off. */
Rich verdict_text(const Story *story, const Trial *trial);

/* For each configuration, whether it is on the way to acceptance; all of them if there is none. */
const bool *telling_path(const Story *story, const Trial *trial);

void light_path(const Story *story, Diagram *diagram, const Trial *trial);

/* The frames of `run` for one word. `words` is how many share the sequence. */
void add_run_figure(Story *story, const Trial *trial, const Diagram *base);
void add_run_steps(Story *story, const Trial *trial, const Diagram *base, size_t words);

/* A two-way run: its instantaneous descriptions up to configuration `last`, and its crossing
 * sequences so far. */
Rich descriptions_text(const Story *story, const Trial *trial, size_t last);
Table *crossing_table(const Story *story, const Trial *trial, size_t last);

#endif
