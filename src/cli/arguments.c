/* Options and operands, in any order. */
#include "cli/cli.h"

#include <getopt.h>
#include <string.h>

enum { MOST_OPTIONS = 96, OPERAND = 1, EXPLAIN = 256, STEPS, FIRST_OF_LIBRARY };

static void list_options(struct option *options) {
    static const struct option own[] = {{"output", required_argument, NULL, 'o'},
                                        {"explain", no_argument, NULL, EXPLAIN},
                                        {"steps", no_argument, NULL, STEPS},
                                        {"help", no_argument, NULL, 'h'},
                                        {"version", no_argument, NULL, 'V'}};
    size_t count = sizeof own / sizeof *own;
    memcpy(options, own, sizeof own);
    for (size_t i = 0; nerode_option_at(i) && count + 1 < MOST_OPTIONS; i++) {
        const nerode_option_info *option = nerode_option_at(i);
        options[count++] =
            (struct option){option->name, option->value ? required_argument : no_argument, NULL,
                            FIRST_OF_LIBRARY + (int)i};
    }
}

static bool succeeded(const nerode_context *context, nerode_status status) {
    if (status != NERODE_OK) {
        complain("%s", nerode_error(context));
    }
    return status == NERODE_OK;
}

static bool is_option(const struct option *options, const char *name) {
    while (options->name && strcmp(options->name, name) != 0) {
        options++;
    }
    return options->name != NULL;
}

/* getopt_long() takes abbreviations, which a later option could make ambiguous and so break a
 * script. Returns false, having complained, unless a long option is spelled out. */
static bool check_spelling(nerode_context *context, const struct option *options,
                           const char *word) {
    char name[64] = {0};
    const size_t size = strcspn(word + 2, "=");
    memcpy(name, word + 2, size < sizeof name ? size : sizeof name - 1);
    return is_option(options, name) || succeeded(context, nerode_set(context, name, NULL));
}

static bool choose_view(Arguments *arguments, nerode_view view) {
    if (arguments->view != NERODE_VIEW_RESULT && arguments->view != view) {
        complain("error: --explain and --steps are two views; choose one");
        return false;
    }
    arguments->view = view;
    return true;
}

static bool take_option(nerode_context *context, Arguments *arguments, int code, const char *word) {
    switch (code) {
    case 'o':
        arguments->output = optarg;
        return true;
    case 'h':
    case 'V':
        *(code == 'h' ? &arguments->help : &arguments->version) = true;
        return true;
    case EXPLAIN:
    case STEPS:
        return choose_view(arguments, code == STEPS ? NERODE_VIEW_STEPS : NERODE_VIEW_EXPLAIN);
    case 'T':
        return succeeded(context, nerode_set(context, "format", optarg));
    case 'q':
        return succeeded(context, nerode_set(context, "quiet", NULL));
    case ':':
        complain("error: %s needs a value", word);
        return false;
    case '?':
        if (word[1] == '-') {
            complain("error: %.*s takes no value", (int)strcspn(word, "="), word);
        } else {
            complain("error: there is no option -%c; long options take two dashes, and an operand "
                     "that begins with a dash goes after --",
                     optopt > ' ' && optopt <= '~' ? optopt : '?');
        }
        return false;
    default:
        return succeeded(
            context,
            nerode_set(context, nerode_option_at((size_t)(code - FIRST_OF_LIBRARY))->name, optarg));
    }
}

/* Gathers the operands at the front of argv, over arguments that are done with. */
static bool take_all(nerode_context *context, int argc, char **argv, Arguments *arguments) {
    struct option options[MOST_OPTIONS] = {{0}};
    list_options(options);
    opterr = 0;
    for (;;) {
        const char *word = optind < argc ? argv[optind] : "";
        if (strncmp(word, "--", 2) == 0 && word[2] != '\0' &&
            !check_spelling(context, options, word)) {
            return false;
        }
        const int code = getopt_long(argc, argv, "-:o:T:qhV", options, NULL);
        if (code == -1) {
            break;
        }
        if (code == OPERAND) {
            argv[arguments->operand_count++] = optarg;
        } else if (!take_option(context, arguments, code, word)) {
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
        arguments->help = true;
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
