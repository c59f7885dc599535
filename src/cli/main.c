#include "cli/cli.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* The first line of standard input, so that `nerode regex` can be piped back in. */
static nerode_status apply_to_line(nerode_context *context, const char *command,
                                   nerode_result **result) {
    /* More than the library takes, so a line that is cut here is refused there. */
    static char line[16 << 20];
    const bool read = fgets(line, sizeof line, stdin) != NULL;
    line[strcspn(line, "\r\n")] = '\0';
    return nerode_apply_to_files(context, command, NULL, 0, (const char *[]){line}, read, result);
}

static nerode_status apply(nerode_context *context, const Arguments *arguments,
                           nerode_result **result) {
    static const char *const standard_input[] = {"-"};
    const nerode_command_info *command = arguments->command;
    const size_t count = arguments->operand_count;
    const size_t files =
        command->max_texts > 0 && count > command->max_automata ? command->max_automata : count;
    if (count == 0 && command->max_automata == 0 && command->max_texts > 0 &&
        !isatty(STDIN_FILENO)) {
        return apply_to_line(context, command->name, result);
    }
    const bool takes_one = command->min_automata == 1 || arguments->compares_states;
    if (count == 0 && takes_one && command->max_texts == 0) {
        if (isatty(STDIN_FILENO)) {
            complain("note: no file is named, so the automaton is read from the terminal; end it "
                     "with Ctrl-D");
            nerode_on_message(context, show_message_without_progress, NULL);
        }
        return nerode_apply_to_files(context, command->name, standard_input, 1, NULL, 0, result);
    }
    return nerode_apply_to_files(context, command->name, arguments->operands, files,
                                 arguments->operands + files, count - files, result);
}

static nerode_status produce(nerode_context *context, const Arguments *arguments,
                             nerode_result **result) {
    nerode_status status =
        nerode_check_options(context, arguments->command->name, arguments->view, arguments->output);
    if (arguments->view == NERODE_VIEW_EXERCISE) {
        /* A note on the input can tell part of the answer, such as that the language is empty. */
        hide_notes();
    }
    if (status == NERODE_OK) {
        status = apply(context, arguments, result);
    }
    return status == NERODE_OK
               ? nerode_render_file(context, *result, arguments->view, arguments->output)
               : status;
}

static int run_command(nerode_context *context, const Arguments *arguments) {
    nerode_result *result = NULL;
    int status = EXIT_TROUBLE;
    if (produce(context, arguments, &result) != NERODE_OK) {
        stop_progress();
        complain("%s", nerode_error(context));
    } else if (nerode_result_failures(result) > 0) {
        complain("error: %zu of the files could not be %s; their lines say why",
                 nerode_result_failures(result),
                 arguments->command->min_automata > 1 ? "compared" : "read");
    } else {
        const bool is_secret = arguments->view == NERODE_VIEW_EXERCISE;
        status = is_secret || nerode_result_verdict(result) ? EXIT_YES : EXIT_NO;
    }
    nerode_result_free(result);
    return status;
}

static int run(nerode_context *context, int argc, char **argv) {
    Arguments arguments;
    if (!parse_arguments(context, argc, argv, &arguments)) {
        return EXIT_TROUBLE;
    }
    if (arguments.version) {
        printf("nerode %s\n", nerode_version());
    } else if (arguments.help && arguments.command) {
        print_command_help(arguments.command, arguments.help_in_full);
    } else if (arguments.help) {
        print_overview();
    } else if (arguments.command) {
        return run_command(context, &arguments);
    } else {
        complain("error: name a command, as in `nerode draw FILE -o picture.svg`; `nerode --help` "
                 "lists them");
        return EXIT_TROUBLE;
    }
    return fflush(stdout) == 0 ? EXIT_YES : EXIT_TROUBLE;
}

int main(int argc, char **argv) {
    /* A closed pipe and a file over its quota are errors like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    nerode_context *context = NULL;
    if (nerode_context_new(&context) != NERODE_OK) {
        complain("error: out of memory");
        return EXIT_TROUBLE;
    }
    nerode_on_message(context, show_message, NULL);
    const int status = run(context, argc, argv);
    nerode_context_free(context);
    return status;
}
