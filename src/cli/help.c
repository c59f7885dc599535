/* --help, from the library's tables of commands and options. */
#include "cli/cli.h"

#include <stdio.h>
#include <string.h>

enum { WIDTH = 79, OPTION_WIDTH = 24 };

static void print_command_names(void) {
    size_t column = WIDTH;
    for (size_t i = 0; nerode_command_at(i); i++) {
        const char *name = nerode_command_at(i)->name;
        if (column + strlen(name) + 2 > WIDTH) {
            putchar('\n');
            column = 0;
        }
        printf("  %s", name);
        column += strlen(name) + 2;
    }
}

static const char *choices_of(const char *name) {
    size_t i = 0;
    while (strcmp(nerode_option_at(i)->name, name) != 0) {
        i++;
    }
    return nerode_option_at(i)->choices;
}

void print_overview(void) {
    fputs("Examples:\n"
          "  nerode minimize dfa.dot --explain -o classes.svg   which states merge\n"
          "  nerode regex dfa.dot --steps -o steps.png          state elimination\n"
          "  nerode reverse dfa.dot | nerode minimize -T text   commands pipe\n"
          "  nerode equiv key.dot answer.jff                    a word that differs\n"
          "\n"
          "Usage: nerode COMMAND [OPTION...] [FILE...]\n"
          "Transforms finite automata (DOT, tables, JFLAP, JSON) and draws what happened.\n"
          "\n"
          "Commands:",
          stdout);
    print_command_names();
    printf("\n\n"
           "  --explain   one figure: the input, marked up, beside the result\n"
           "  --steps     one figure for each step of the algorithm\n"
           "  -o FILE     write to FILE; its extension picks the format\n"
           "  -T FORMAT   %s\n"
           "\n"
           "More: nerode COMMAND --help, or man nerode. Exit status: 0 yes, 1 no, 2 error.\n",
           choices_of("format"));
}

static void print_option(const nerode_option_info *option) {
    const char *letter = strcmp(option->name, "format") == 0  ? "-T, "
                         : strcmp(option->name, "quiet") == 0 ? "-q, "
                                                              : "";
    const char *value = option->choices ? option->choices : option->value;
    const int width =
        printf("  %s--%s%s%s", letter, option->name, value ? " " : "", value ? value : "");
    printf("%s%*s%s\n", width >= OPTION_WIDTH ? "\n" : "",
           width >= OPTION_WIDTH ? OPTION_WIDTH : OPTION_WIDTH - width, "", option->summary);
}

void print_command_help(const nerode_command_info *command) {
    printf("Usage: nerode %s [OPTION...] %s\n%s.\n\nExample:\n  %s\n\nViews and output:\n",
           command->name, command->operands, command->summary, command->example);
    printf("  %-*sOne figure: the input, marked up, beside the result\n", OPTION_WIDTH - 2,
           "--explain");
    printf("  %-*sOne figure for each step of the algorithm\n", OPTION_WIDTH - 2, "--steps");
    printf("  %-*sWrite to FILE; with %%d in it, a file for each step\n", OPTION_WIDTH - 2,
           "-o, --output FILE");
    const char *group = "";
    for (size_t i = 0; nerode_option_at(i); i++) {
        const nerode_option_info *option = nerode_option_at(i);
        if (!nerode_command_takes(command->name, option->name)) {
            continue;
        }
        if (strcmp(group, option->group) != 0) {
            group = option->group;
            printf("\n%s:\n", group);
        }
        print_option(option);
    }
}
