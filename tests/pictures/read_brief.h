/* An abridged figure, read as a person would: from its labels, legends and remarks alone. */
#ifndef NERODE_TESTS_PICTURES_READ_BRIEF_H
#define NERODE_TESTS_PICTURES_READ_BRIEF_H

#include "support/samples.h"

typedef struct {
    const char *from, *input, *to, *output; /* the input is NULL for "else" */
} ReadMove;

typedef struct {
    Arena *arena;
    const Diagram *diagram;
    const Table *rules, *names;
    const char *unsaid_output;
    LIST(ReadMove) moves;
} BriefReader;

Strings split_at(Arena *arena, const char *text, const char *between);

bool has_text(const Strings *texts, const char *text);

BriefReader read_brief(Arena *arena, const Frame *frame, size_t diagram_panel);

/* NULL if the legend does not have it. */
const char *look_up_in_legend(const BriefReader *reader, const char *form);

const char *node_as_read(const BriefReader *reader, size_t node);

/* Every transition that the reader finds, with "else" spread over the alphabet. */
Names recovered_moves(const BriefReader *reader, const Names *alphabet);

/* The reader finds exactly the moves of the states that have an outline, and their marks. */
void check_recovery(const BriefReader *reader, const Automaton *automaton);

#endif
