/* The command line. It knows the library only through nerode.h. */
#ifndef NERODE_CLI_CLI_H
#define NERODE_CLI_CLI_H

#include "nerode.h"

enum { EXIT_YES, EXIT_NO, EXIT_TROUBLE };

typedef struct {
    const nerode_command_info *command; /* NULL if none was named */
    const char *const *operands;
    size_t operand_count;
    const char *output;
    nerode_view view;
    const char *view_option; /* the one that chose the view, or NULL */
    bool help, version;
    bool help_in_full;    /* it was asked for before the command, as the front ends do */
    bool compares_states; /* so that one automaton is enough */
} Arguments;

/* The front end's options and then the library's. NULL past the end, or if none has the name. */
const nerode_option_info *any_option_at(size_t index);
const nerode_option_info *any_option_named(const char *name);

/* Sets the context's options. Prints the error and returns false if the arguments are wrong. */
bool parse_arguments(nerode_context *context, int argc, char **argv, Arguments *arguments);

void print_overview(void);
void print_command_help(const nerode_command_info *command, bool in_full);

/* On standard error, after the program's name. */
void complain(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Prints notes and warnings, and shows on a terminal what a long run is doing. */
void show_message(nerode_message_kind kind, const char *text, void *data);
void show_message_without_progress(nerode_message_kind kind, const char *text, void *data);

/* From here on, only warnings and progress are shown. */
void hide_notes(void);
void stop_progress(void);

#endif
