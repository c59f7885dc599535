/* libnerode: read finite automata, transform them, and draw what happened.
 *
 * Ownership. What comes back through an out-parameter is yours, and has one function that frees
 * it; free things in any order. What is returned directly is borrowed, and lasts as long as the
 * object it came from. Inputs are never changed. Every free function accepts NULL.
 *
 * Errors. A function that can fail returns a nerode_status. On failure its out-parameters are
 * NULL, nothing has leaked, and nerode_error() says what went wrong and what to do. A NULL where
 * such a function needs a pointer, an out-parameter included, is NERODE_ERROR_USAGE.
 *
 * Options are set by name on a context, with the names and values of the command line, so a later
 * release can add some without breaking a caller. All text is UTF-8.
 *
 * Threads. Graphviz keeps global state: reading DOT and rendering anything that needs a layout
 * must not run in two threads at once, even with separate contexts. Other calls are safe on
 * objects that no other thread is using, and nerode_cancel() is safe at any time.
 *
 * The host's state. Results do not depend on the locale. A call leaves the locale, the signal mask,
 * the sequences of drand48() and random(), and libcgraph's error level and agerrors() as it found
 * them. The rest is Graphviz's doing, and cannot be undone:
 * - While a layout runs, other threads see LC_NUMERIC as "C", and must not draw random numbers.
 * - A layout resets what lcong48() has set, and reseeds rand() where that is apart from random().
 * - The default label of nodes in libcgraph becomes "\N", as it does in gvContext().
 * - aglasterr() may give a message that was meant for this library.
 * - Graphviz's plugins and the caches of the fonts stay until the process ends.
 *
 * Where the process can end. The library's own code never exits or aborts. Graphviz, Pango and
 * GLib do when memory runs out, and Graphviz can crash inside a layout. A host that must survive
 * that should read DOT and render pictures in a child process, forked before the first layout. */
#ifndef NERODE_H
#define NERODE_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define NERODE_API __attribute__((visibility("default")))
#else
#define NERODE_API
#endif

#define NERODE_VERSION "1.2.0"

/* The index of nothing: no such state, or the symbol of an ε-move. */
#define NERODE_NONE ((size_t)-1)

typedef struct nerode_context nerode_context;
typedef struct nerode_builder nerode_builder;
typedef struct nerode_automaton nerode_automaton;
typedef struct nerode_result nerode_result;

/* Later releases may add values to this and every other enumeration. */
typedef enum {
    NERODE_OK = 0,
    NERODE_ERROR_USAGE,     /* an unknown command, option or value, or a wrong argument */
    NERODE_ERROR_INPUT,     /* the input is not an automaton that can be read safely */
    NERODE_ERROR_OPERATION, /* the command makes no sense for this automaton */
    NERODE_ERROR_LIMIT,     /* the work is beyond one of the documented limits */
    NERODE_ERROR_MEMORY,
    NERODE_ERROR_IO,
    NERODE_ERROR_DRAWING,  /* Graphviz, cairo or libpng failed */
    NERODE_ERROR_CANCELLED /* see nerode_cancel() */
} nerode_status;

typedef enum {
    NERODE_DFA,
    NERODE_NFA,
    NERODE_ENFA,
    NERODE_MEALY,
    NERODE_MOORE,
    NERODE_TWO_WAY
} nerode_kind;

typedef enum {
    NERODE_VIEW_RESULT,   /* the result, annotated */
    NERODE_VIEW_EXPLAIN,  /* one figure: the input, marked up, beside the result */
    NERODE_VIEW_STEPS,    /* one figure for each step of the algorithm */
    NERODE_VIEW_EXERCISE, /* the task, the input and an empty table; nothing of the result */
    NERODE_VIEW_SOLUTION  /* one figure: all the working and the result */
} nerode_view;

typedef enum {
    NERODE_MESSAGE_NOTE,    /* something was done on the way, such as determinizing first */
    NERODE_MESSAGE_WARNING, /* a guess was made */
    NERODE_MESSAGE_STAGE    /* what comes next, for a progress display; "" before output */
} nerode_message_kind;

/* The version of the library that is running, which may be later than NERODE_VERSION. */
NERODE_API const char *nerode_version(void);

/* ---- Contexts: options, messages and the last error ---- */

NERODE_API nerode_status nerode_context_new(nerode_context **out);
NERODE_API void nerode_context_free(nerode_context *context);

/* Sets a long option of the command line, without its dashes: ("theme", "print"). A switch takes
 * "true" or "false", and NULL means "true". */
NERODE_API nerode_status nerode_set(nerode_context *context, const char *option, const char *value);

/* Gives an option its default again, whether or not it was set. */
NERODE_API nerode_status nerode_unset(nerode_context *context, const char *option);

/* Makes the call that is running on this context fail soon with NERODE_ERROR_CANCELLED, and every
 * later one until nerode_resume(). It may be called from any thread, a signal handler or the
 * message handler. One layout of Graphviz's, which takes a few seconds at most, runs to its end. */
NERODE_API void nerode_cancel(nerode_context *context);
NERODE_API void nerode_resume(nerode_context *context);

/* The message of the last call on this context, as "FILE:LINE: error: what, and what to do";
 * empty if it succeeded. It lasts until the next call. */
NERODE_API const char *nerode_error(const nerode_context *context);

/* Receives messages, worded like errors. It must not call the library with the same context.
 * Without a handler nothing is printed. */
typedef void nerode_message_handler(nerode_message_kind kind, const char *text, void *data);
NERODE_API void nerode_on_message(nerode_context *context, nerode_message_handler *handler,
                                  void *data);

/* ---- Getting an automaton ---- */

/* Reads DOT, a transition table, TikZ, Mermaid, JFLAP, AT&T text, JSON or one of our PNGs, and
 * finds an automaton in a LaTeX or Markdown document. The format is recognized, unless the option
 * "from" names it: "dot", "table", "tikz", "mermaid", "jff", "att", "json" or "png". The path "-"
 * is standard input. */
NERODE_API nerode_status nerode_read_file(nerode_context *context, const char *path,
                                          nerode_automaton **out);

/* The same from memory. `name` stands for the input in messages, and may be NULL. */
NERODE_API nerode_status nerode_read_memory(nerode_context *context, const void *bytes, size_t size,
                                            const char *name, nerode_automaton **out);

/* An automaton that owns itself, so that one from nerode_result_automaton() can outlive its result.
 * It keeps the author's hints on the picture. */
NERODE_API nerode_status nerode_automaton_copy(nerode_context *context,
                                               const nerode_automaton *automaton,
                                               nerode_automaton **out);

NERODE_API void nerode_automaton_free(nerode_automaton *automaton);

enum { NERODE_INITIAL = 1, NERODE_ACCEPTING = 2 };

NERODE_API nerode_status nerode_builder_new(nerode_context *context, nerode_kind kind,
                                            nerode_builder **out);
NERODE_API void nerode_builder_free(nerode_builder *builder);

/* Adds a state, or adds `flags` to it. `output` is for Moore machines, and otherwise NULL. */
NERODE_API nerode_status nerode_builder_add_state(nerode_context *context, nerode_builder *builder,
                                                  const char *name, unsigned flags,
                                                  const char *output);

/* Adds a symbol to the alphabet, whether or not a transition uses it. */
NERODE_API nerode_status nerode_builder_add_symbol(nerode_context *context, nerode_builder *builder,
                                                   const char *symbol);

/* Adds a transition, and any state or symbol that is new. A NULL symbol is ε. `output` is a Mealy
 * machine's output, a two-way automaton's "L" or "R", and otherwise NULL. */
NERODE_API nerode_status nerode_builder_add_transition(nerode_context *context,
                                                       nerode_builder *builder, const char *from,
                                                       const char *symbol, const char *to,
                                                       const char *output);

/* The automaton built so far. Fails if it has no initial state or is not of the builder's kind. */
NERODE_API nerode_status nerode_builder_finish(nerode_context *context,
                                               const nerode_builder *builder,
                                               nerode_automaton **out);

/* ---- Inspecting an automaton ----
 * States, symbols and transitions are numbered from 0 in input order. An index out of range gives
 * NULL, false or NERODE_NONE. */

NERODE_API nerode_kind nerode_automaton_kind(const nerode_automaton *automaton);
NERODE_API size_t nerode_state_count(const nerode_automaton *automaton);
NERODE_API const char *nerode_state_name(const nerode_automaton *automaton, size_t state);
NERODE_API bool nerode_state_is_initial(const nerode_automaton *automaton, size_t state);
NERODE_API bool nerode_state_is_accepting(const nerode_automaton *automaton, size_t state);
/* NULL unless the automaton is a Moore machine. */
NERODE_API const char *nerode_state_output(const nerode_automaton *automaton, size_t state);
NERODE_API size_t nerode_symbol_count(const nerode_automaton *automaton);
NERODE_API const char *nerode_symbol_name(const nerode_automaton *automaton, size_t symbol);
NERODE_API size_t nerode_transition_count(const nerode_automaton *automaton);
NERODE_API size_t nerode_transition_from(const nerode_automaton *automaton, size_t transition);
/* NERODE_NONE for an ε-move. */
NERODE_API size_t nerode_transition_symbol(const nerode_automaton *automaton, size_t transition);
NERODE_API size_t nerode_transition_to(const nerode_automaton *automaton, size_t transition);
/* As given to nerode_builder_add_transition(). */
NERODE_API const char *nerode_transition_output(const nerode_automaton *automaton,
                                                size_t transition);

/* ---- Running a command ---- */

/* Runs a command of the command line ("minimize", "equiv", ...) under the context's options.
 * `texts` are the words of "run" or the expression of "from-regex". "equiv" compares the first
 * automaton with each of the others. */
NERODE_API nerode_status nerode_apply(nerode_context *context, const char *command,
                                      const nerode_automaton *const *automata,
                                      size_t automaton_count, const char *const *texts,
                                      size_t text_count, nerode_result **out);

/* The same, reading the automata from files. When "equiv" is given more than two, one that cannot
 * be read or compared is counted by nerode_result_failures() and the rest go on. */
NERODE_API nerode_status nerode_apply_to_files(nerode_context *context, const char *command,
                                               const char *const *paths, size_t path_count,
                                               const char *const *texts, size_t text_count,
                                               nerode_result **out);

NERODE_API void nerode_result_free(nerode_result *result);

/* The automaton that the command gave, or NULL. It can be passed to nerode_apply(). */
NERODE_API const nerode_automaton *nerode_result_automaton(const nerode_result *result);

/* False when "equiv" found a difference or "run" rejected a word. */
NERODE_API bool nerode_result_verdict(const nerode_result *result);

/* The answer in words, or NULL: the expression of "regex", the lines of "equiv", "run", "info". */
NERODE_API const char *nerode_result_answer(const nerode_result *result);

NERODE_API size_t nerode_result_failures(const nerode_result *result);

/* Classes say which input states each state of the result stands for: the merged states of
 * "minimize" and "classes", the subsets of "determinize". Class k belongs to result state k. */
NERODE_API size_t nerode_class_count(const nerode_result *result);
NERODE_API size_t nerode_class_size(const nerode_result *result, size_t index);
NERODE_API const char *nerode_class_member(const nerode_result *result, size_t index,
                                           size_t member);

/* ---- The findings of "run" and "equiv" ----
 * The result owns these records. Later releases may add members at the ends of the two *_info. */

/* The symbols of a word, or a set of states. */
typedef struct {
    const char *const *names;
    size_t count;
} nerode_names;

typedef enum {
    NERODE_RUN_FINISHED, /* the whole word was read */
    NERODE_RUN_STUCK,    /* there was no move */
    NERODE_RUN_FELL_OFF, /* a two-way automaton left the word at its start */
    NERODE_RUN_LOOPS     /* a two-way automaton never halts */
} nerode_run_end;

typedef struct {
    nerode_names word;
    bool accepted;
    nerode_run_end end;
    nerode_names states; /* that it was in last */
    nerode_names output; /* a Moore machine's begins with that of the start state */
} nerode_run_info;

typedef struct {
    const char *error; /* why this automaton could not be compared, or NULL */
    bool equivalent;
    /* If they differ: a shortest word that shows it, which may be empty, and what each makes of it.
     * Index 0 is the first automaton of the call, and index 1 the other. */
    nerode_names word;
    bool accepts[2];         /* of acceptors */
    nerode_names outputs[2]; /* of Mealy and Moore machines */
} nerode_comparison_info;

/* One for each word of "run". NULL past the end, and for other commands. */
NERODE_API const nerode_run_info *nerode_run_at(const nerode_result *result, size_t index);

/* One for each automaton of "equiv" after the first, or one for the states of the option "pair".
 * NULL past the end, and for other commands. */
NERODE_API const nerode_comparison_info *nerode_comparison_at(const nerode_result *result,
                                                              size_t index);

/* ---- Rendering ----
 * The option "format" picks the format; else the extension of the path does; else it is DOT for a
 * plain automaton and text for the rest. Drawing options are those of the context given here. */

/* The bytes are followed by a NUL that `size` does not count. `size` may be NULL. */
NERODE_API nerode_status nerode_render(nerode_context *context, const nerode_result *result,
                                       nerode_view view, char **bytes, size_t *size);
NERODE_API void nerode_bytes_free(char *bytes);

/* Replaces the file only once the new one is complete. The path "-" is standard output. With %d or
 * %02d in the path, each step goes to its own file, counted from 1. */
NERODE_API nerode_status nerode_render_file(nerode_context *context, const nerode_result *result,
                                            nerode_view view, const char *path);

/* ---- The table of commands and options, for front ends ----
 * The library owns these records, and may add members at their ends. */

typedef struct {
    const char *name;
    const char *operands; /* as in a usage line: "FILE WORD..." */
    const char *summary;
    const char *example;
    /* With the option "pair", "equiv" takes just one automaton instead. */
    size_t min_automata, max_automata; /* a maximum of NERODE_NONE is no maximum */
    size_t min_texts, max_texts;
} nerode_command_info;

typedef struct {
    const char *name;
    const char *value;   /* a name for the value, or NULL for a switch */
    const char *choices; /* "color|print|dark", or NULL when the value is free */
    const char *group;   /* a heading for help texts */
    const char *summary;
    nerode_view view; /* that it asks for; NERODE_VIEW_RESULT if it is no view */
    char letter;      /* its short form on the command line, or NUL */
} nerode_option_info;

/* NULL past the end. */
NERODE_API const nerode_command_info *nerode_command_at(size_t index);
NERODE_API const nerode_option_info *nerode_option_at(size_t index);

/* The options that a front end deals with itself, and that nerode_set() does not take: the views,
 * the output file, help and version. NULL past the end. */
NERODE_API const nerode_option_info *nerode_front_option_at(size_t index);

/* Fails, naming the nearest command, if there is none of this name. The record is not freed. */
NERODE_API nerode_status nerode_command_find(nerode_context *context, const char *name,
                                             const nerode_command_info **out);

NERODE_API bool nerode_command_takes(const char *command, const char *option);

/* Not every command has an exercise and a solution. */
NERODE_API bool nerode_command_has_view(const char *command, nerode_view view);

/* Those of the option's choices that apply to the command, as "a|b". NULL if the option has no
 * choices, or the command does not take it. */
NERODE_API const char *nerode_command_choices(const char *command, const char *option);

/* Fails if an option that was set does not apply to this command, view and output path (which may
 * be NULL), and gives a note for one that is accepted but has no effect there. The other functions
 * ignore such options in silence, so that one context can serve them all. */
NERODE_API nerode_status nerode_check_options(nerode_context *context, const char *command,
                                              nerode_view view, const char *path);

#ifdef __cplusplus
}
#endif

#endif
