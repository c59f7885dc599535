/* One word on one automaton, in words and in figures. */
#ifndef NERODE_EXPLAIN_COMMANDS_WORD_RUN_H
#define NERODE_EXPLAIN_COMMANDS_WORD_RUN_H

#include "explain/diagram.h"
#include "transform/run.h"

typedef struct {
    const Automaton *automaton;
    Strings letters;
    Numbers word; /* NONE for a letter outside the alphabet */
    Run run;
} WordRun;

WordRun start_word_run(const Explanation *explanation, const Automaton *automaton, Strings letters,
                       bool traced);

/* The first `count` letters. */
Rich letters_text(const Explanation *explanation, const WordRun *word_run, size_t count);

/* The index of the first letter outside the alphabet, or the length of the word. */
size_t first_unknown_letter(const WordRun *word_run);

/* "accepted", "rejected", or the output; with the reason if the run broke off. In prose the output
 * is quoted. */
Rich verdict_text(const Explanation *explanation, const WordRun *word_run);
Rich verdict_in_prose(const Explanation *explanation, const WordRun *word_run);

/* Sentences on where the run ends, and what follows for the word. */
Rich ending_text(const Explanation *explanation, const WordRun *word_run);

/* Whether the word is accepted by one path among the runs of an automaton with choices. */
bool has_accepting_path(const WordRun *word_run);

/* Names the states of that path. `word` is the word as the caption gives it. */
Rich path_sentence(const Explanation *explanation, const WordRun *word_run, Rich word);

/* The configurations of a path that accepts, or of every path if none does. */
Numbers deciding_path(const Explanation *explanation, const WordRun *word_run);

MoveList moves_into(const Explanation *explanation, const WordRun *word_run,
                    const Numbers *configurations);

/* Their states and the moves into them; or those of deciding_path(). */
void highlight_configurations(const Explanation *explanation, Diagram *diagram,
                              const WordRun *word_run, const Numbers *configurations);
void highlight_path(const Explanation *explanation, Diagram *diagram, const WordRun *word_run);

/* The frames of `run` for one word. `words` is how many share the sequence. */
void add_run_figure(Explanation *explanation, const WordRun *word_run, const Diagram *base);
void add_run_steps(Explanation *explanation, const WordRun *word_run, const Diagram *base,
                   size_t words);

/* A two-way run: its instantaneous descriptions up to configuration `last`, and its crossing
 * sequences so far. */
Rich descriptions_text(const Explanation *explanation, const WordRun *word_run, size_t last);
Table *crossing_table(const Explanation *explanation, const WordRun *word_run, size_t last);

#endif
