/* What the opaque types of nerode.h hold. */
#ifndef NERODE_API_OBJECTS_H
#define NERODE_API_OBJECTS_H

#include "explain/explanation.h"

#include <locale.h>
#include <stdatomic.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

struct nerode_context {
    Job job;
    Arena *arena; /* for the options' texts */
    Options options;
    const char **given; /* for each option of the table its value, or NULL */
    nerode_message_handler *handler;
    void *handler_data;
    locale_t own_locale, host_locale; /* a call runs in "C", and the handler in the host's */
};

/* An arena that goes when the last object that needs it does. */
typedef struct {
    Arena *arena;
    atomic_size_t users;
    bool holds_result; /* with its inputs, and not just one automaton */
} SharedArena;

struct nerode_automaton {
    SharedArena *shared;
    const Automaton *automaton;
};

struct nerode_result {
    SharedArena *shared;
    Explanation explanation; /* without frames: a view is told again when it is rendered */
    nerode_automaton automaton;
    LIST(nerode_run_info) runs;
    LIST(nerode_comparison_info) comparisons;
};

#endif
