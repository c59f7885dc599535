/* Automata to and from text, for tests. */
#ifndef NERODE_TESTS_SAMPLES_H
#define NERODE_TESTS_SAMPLES_H

#include "support/fixture.h"
#include "write/document.h"

#include <jansson.h>

/* In any input format. `options` may be NULL. */
const Automaton *parsed(Arena *arena, const char *text, const ReadOptions *options);

/* The message with which reading fails. */
const char *refusal(Arena *arena, const char *text, size_t size, const ReadOptions *options);

/* One of tests/course, without its extension. */
const Automaton *course(Arena *arena, const char *name);

/* All of it on a line: "dfa >p *q | p a q, q b q". Outputs follow a slash, and ε is "<eps>". */
const char *outline(Arena *arena, const Automaton *automaton);

/* Freed with the arena. */
nerode_context *new_context(Arena *arena);

/* Runs a command through the public API. `options` are pairs of a name and a value, ending in NULL;
 * `second` and `text` may be NULL. */
typedef struct {
    const char *command;
    const Automaton *first, *second;
    const char *text;
    nerode_view view;
    const char *options[9];
} Request;

/* A failure fails the test, unless there is an `error` to take its message. */
Buffer rendered(Arena *arena, Request request, const char **error);

/* The report with the frames of the view. */
const Report *report_of(Arena *arena, Request request);

/* Parsed, and freed with the arena. */
json_t *json_of(Arena *arena, const char *text);

/* A member as compact text. The path is keys and indices parted by dots: "steps.2.partition". */
const char *json_at(Arena *arena, json_t *root, const char *path);

#endif
