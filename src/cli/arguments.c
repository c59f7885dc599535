/* Options and operands, in any order. */
#include "cli/cli.h"

#include <getopt.h>
#include <string.h>

/* getopt_long() gives OPERAND for an operand. The codes of long options begin above all letters. */
enum { MOST_OPTIONS = 96, OPERAND = 1, FIRST_LONG_CODE = 256 };

typedef struct {
    struct option names[MOST_OPTIONS + 1];
    char letters[2 * MOST_OPTIONS + 3];
} GetoptTables;

static int code_of(size_t index) {
    const char letter = any_option_at(index)->letter;
    return letter ? letter : FIRST_LONG_CODE + (int)index;
}

static const nerode_option_info *option_with_code(int code) {
    size_t i = 0;
    while (code_of(i) != code) {
        i++;
    }
    return any_option_at(i);
}

static GetoptTables getopt_tables(void) {
    /* Operands come in their place, and a missing value is told from an unknown option. */
    GetoptTables tables = {.letters = "-:"};
    char *letters = tables.letters + strlen(tables.letters);
    for (size_t i = 0; any_option_at(i) && i < MOST_OPTIONS; i++) {
        const nerode_option_info *option = any_option_at(i);
        tables.names[i] = (struct option){
            option->name, option->value ? required_argument : no_argument, NULL, code_of(i)};
        if (option->letter) {
            *letters++ = option->letter;
        }
        if (option->letter && option->value) {
            *letters++ = ':';
        }
    }
    return tables;
}

static bool succeeded(const nerode_context *context, nerode_status status) {
    if (status != NERODE_OK) {
        complain("%s", nerode_error(context));
    }
    return status == NERODE_OK;
}

/* getopt_long() takes abbreviations, which a later option could make ambiguous and so break a
 * script. Returns false, having complained, unless a long option is spelled out. */
static bool check_spelling(nerode_context *context, const char *word) {
    char name[64] = {0};
    const size_t size = strcspn(word + 2, "=");
    memcpy(name, word + 2, size < sizeof name ? size : sizeof name - 1);
    return any_option_named(name) || succeeded(context, nerode_set(context, name, NULL));
}

static bool choose_view(Arguments *arguments, const nerode_option_info *option) {
    if (arguments->view_option && arguments->view != option->view) {
        complain("error: --%s and --%s are two views; choose one", arguments->view_option,
                 option->name);
        return false;
    }
    arguments->view = option->view;
    arguments->view_option = option->name;
    return true;
}

static bool take_option(nerode_context *context, Arguments *arguments,
                        const nerode_option_info *option) {
    if (option->view != NERODE_VIEW_RESULT) {
        return choose_view(arguments, option);
    }
    switch (option->letter) {
    case 'o':
        arguments->output = optarg;
        return true;
    case 'h':
        arguments->help = true;
        arguments->help_in_full = arguments->operand_count == 0;
        return true;
    case 'V':
        arguments->version = true;
        return true;
    default:
        arguments->compares_states |= strcmp(option->name, "pair") == 0;
        return succeeded(context, nerode_set(context, option->name, option->value ? optarg : NULL));
    }
}

static void complain_of_option(int code, const char *word) {
    if (code == ':') {
        complain("error: %s needs a value", word);
    } else if (word[1] == '-') {
        complain("error: %.*s takes no value", (int)strcspn(word, "="), word);
    } else {
        complain("error: there is no option -%c; long options take two dashes, and an operand "
                 "that begins with a dash goes after --",
                 optopt > ' ' && optopt <= '~' ? optopt : '?');
    }
}

/* Gathers the operands at the front of argv, over arguments that are done with. */
static bool take_all(nerode_context *context, int argc, char **argv, Arguments *arguments) {
    const GetoptTables tables = getopt_tables();
    opterr = 0;
    for (;;) {
        const char *word = optind < argc ? argv[optind] : "";
        if (strncmp(word, "--", 2) == 0 && word[2] != '\0' && !check_spelling(context, word)) {
            return false;
        }
        const int code = getopt_long(argc, argv, tables.letters, tables.names, NULL);
        if (code == -1) {
            break;
        }
        if (code == OPERAND) {
            argv[arguments->operand_count++] = optarg;
        } else if (code == ':' || code == '?') {
            complain_of_option(code, word);
            return false;
        } else if (!take_option(context, arguments, option_with_code(code))) {
            return false;
        }
    }
    while (optind < argc) {
        argv[arguments->operand_count++] = argv[optind++];
    }
    return true;
}

bool parse_arguments(nerode_context *context, int argc, char **argv, Arguments *arguments) {
    *arguments = (Arguments){.operands = (const char *const *)argv, .output = "-"};
    if (!take_all(context, argc, argv, arguments)) {
        return false;
    }
    if (arguments->operand_count > 0 && strcmp(*arguments->operands, "help") == 0) {
        arguments->help = arguments->help_in_full = true;
        arguments->operands++;
        arguments->operand_count--;
    }
    if (arguments->operand_count == 0) {
        return true;
    }
    arguments->operand_count--;
    return succeeded(context,
                     nerode_command_find(context, *arguments->operands++, &arguments->command));
}
