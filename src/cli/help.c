/* --help, from the library's tables of commands and options. */
#include "cli/cli.h"

#include <stdio.h>
#include <string.h>

enum { WIDTH = 79, OPTION_WIDTH = 24, VIEW_WIDTH = 10 };

static void print_in_paragraph(const char *prefix, const char *name, size_t *column) {
    const size_t size = strlen(prefix) + strlen(name);
    if (*column + size > WIDTH) {
        putchar('\n');
        *column = 0;
    }
    printf("%s%s", prefix, name);
    *column += size;
}

static void print_command_names(void) {
    size_t column = WIDTH;
    for (size_t i = 0; nerode_command_at(i); i++) {
        print_in_paragraph("  ", nerode_command_at(i)->name, &column);
    }
}

static void print_views(void) {
    for (size_t i = 0; any_option_at(i); i++) {
        const nerode_option_info *option = any_option_at(i);
        if (option->view != NERODE_VIEW_RESULT) {
            printf("  --%-*s%s\n", VIEW_WIDTH, option->name, option->summary);
        }
    }
}

void print_overview(void) {
    fputs("Examples:\n"
          "  nerode minimize dfa.dot --explain -o classes.svg   which states merge\n"
          "  nerode regex dfa.dot --steps -o steps.png          state elimination\n"
          "  nerode reverse dfa.dot | nerode minimize -T text   commands pipe\n"
          "  nerode equiv key.dot answer.jff                    a word that differs\n"
          "\n"
          "Usage: nerode COMMAND [OPTION...] [FILE...]\n"
          "Transforms finite automata (DOT, tables, TikZ, JFLAP, ...) and draws the work.\n"
          "\n"
          "Commands:",
          stdout);
    print_command_names();
    printf("\n\n");
    print_views();
    printf("  -o FILE     Write to FILE; its extension picks the format\n"
           "  -T FORMAT   Write in one of these formats:\n"
           "      %s\n"
           "\n"
           "More: nerode COMMAND --help, or man nerode. Exit status: 0 yes, 1 no, 2 error.\n",
           any_option_named("format")->choices);
}

static void print_option(const nerode_option_info *option) {
    const char letter[] = {'-', option->letter, ',', ' ', '\0'};
    const char *value = option->choices ? option->choices : option->value;
    const int width = printf("  %s--%s%s%s", option->letter ? letter : "", option->name,
                             value ? " " : "", value ? value : "");
    printf("%s%*s%s\n", width >= OPTION_WIDTH ? "\n" : "",
           width >= OPTION_WIDTH ? OPTION_WIDTH : OPTION_WIDTH - width, "", option->summary);
}

static void print_under_heading(const nerode_option_info *option, const char **heading) {
    if (strcmp(*heading, option->group) != 0) {
        *heading = option->group;
        printf("\n%s:\n", *heading);
    }
    print_option(option);
}

/* The table begins with the options that belong to single commands. */
static bool is_shared(const nerode_option_info *option) {
    return strcmp(option->group, nerode_option_at(0)->group) != 0;
}

static void print_options(const nerode_command_info *command, bool shared) {
    const char *heading = "";
    for (size_t i = 0; nerode_option_at(i); i++) {
        nerode_option_info option = *nerode_option_at(i);
        if (is_shared(&option) == shared && nerode_command_takes(command->name, option.name)) {
            option.choices = nerode_command_choices(command->name, option.name);
            print_under_heading(&option, &heading);
        }
    }
}

static void print_shared_names(const nerode_command_info *command) {
    size_t column = WIDTH;
    printf("\nFor reading and drawing; `nerode --help %s` describes these:", command->name);
    for (size_t i = 0; nerode_option_at(i); i++) {
        const nerode_option_info *option = nerode_option_at(i);
        if (is_shared(option) && nerode_command_takes(command->name, option->name)) {
            print_in_paragraph("  --", option->name, &column);
        }
    }
    putchar('\n');
}

void print_command_help(const nerode_command_info *command, bool in_full) {
    printf("Usage: nerode %s [OPTION...] %s\n%s.\n\nExample:\n  %s\n", command->name,
           command->operands, command->summary, command->example);
    print_options(command, false);
    const char *heading = "";
    for (size_t i = 0; nerode_front_option_at(i); i++) {
        const nerode_option_info *option = nerode_front_option_at(i);
        if (option->group && nerode_command_has_view(command->name, option->view)) {
            print_under_heading(option, &heading);
        }
    }
    if (in_full) {
        print_options(command, true);
    } else {
        print_shared_names(command);
    }
}
