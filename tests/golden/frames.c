/* `frames COMMAND ...` takes nerode's arguments, and dumps the frames that a picture would be made
 * of: in the view that is named, or else in all that the command has. It stands in for
 * layout/page/frames.c, so the frames come the library's own way and nothing is laid out. */
#include "layout/page/frames.h"
#include "cli/cli.h"
#include "explain/names/set_names.h"
#include "golden/dump.h"

#include <stdio.h>
#include <stdlib.h>

static Dump dump;
static const char *view_name;

/* The call of the library ends here, with a status that it gives for nothing else in this program.
 */
Workshop *workshop_new(Arena *arena, const Frame *frames, size_t count,
                       const DrawOptions *options) {
    put_format(&dump.out, "\n== %s\n", view_name);
    dump_frames(&dump, frames, count);
    const Frame *lettered =
        options->fit.width > 0 ? with_letters_for_sets(arena, frames, count, options) : NULL;
    if (lettered) {
        put_format(&dump.out, "\n== %s, with letters for sets\n", view_name);
        dump_frames(&dump, lettered, count);
    }
    fail(arena, NERODE_ERROR_CANCELLED, "the frames have been dumped");
}

/* These two are for the linker: nothing gets as far as calling them. */
const PlacedFrame *place_in(Workshop *workshop, const Frame *frames, size_t count) {
    (void)workshop, (void)frames, (void)count;
    abort();
}

double text_size_of(const PlacedFrame *placed) {
    (void)placed;
    abort();
}

typedef struct {
    Arena *arena;
    nerode_context *context;
    Arguments arguments;
} Session;

static void require_status(const Session *session, nerode_status status, nerode_status wanted) {
    if (status != wanted) {
        fail(session->arena, NERODE_ERROR_USAGE, "%s", nerode_error(session->context));
    }
}

static void dump_view(const Session *session, const nerode_result *result, nerode_view view,
                      const char *name) {
    const Arguments *arguments = &session->arguments;
    const bool wanted = arguments->view_option
                            ? view == arguments->view
                            : nerode_check_options(session->context, arguments->command->name, view,
                                                   NULL) == NERODE_OK;
    if (wanted) {
        char *bytes = NULL;
        view_name = name;
        require_status(session, nerode_render(session->context, result, view, &bytes, NULL),
                       NERODE_ERROR_CANCELLED);
    }
}

static void free_result(void *result) {
    nerode_result_free(result);
}

static const nerode_result *result_of(const Session *session) {
    const Arguments *arguments = &session->arguments;
    const nerode_command_info *command = arguments->command;
    const size_t count = arguments->operand_count;
    const size_t files = count > command->max_automata ? command->max_automata : count;
    nerode_result *result = NULL;
    require_status(session,
                   nerode_check_options(session->context, command->name, arguments->view, NULL),
                   NERODE_OK);
    require_status(session,
                   nerode_apply_to_files(session->context, command->name, arguments->operands,
                                         files, arguments->operands + files, count - files,
                                         &result),
                   NERODE_OK);
    arena_defer(session->arena, free_result, result);
    return result;
}

static void dump_views(void *data) {
    const Session *session = data;
    const nerode_result *result = result_of(session);
    dump = dump_new(session->arena);
    dump_view(session, result, NERODE_VIEW_RESULT, "plain");
    for (size_t i = 0; nerode_front_option_at(i); i++) {
        const nerode_option_info *option = nerode_front_option_at(i);
        if (option->view != NERODE_VIEW_RESULT) {
            dump_view(session, result, option->view, option->name);
        }
    }
    fputs(buffer_text(&dump.out), stdout);
}

int main(int argc, char **argv) {
    static Job job;
    Session session = {.arena = arena_new(&job)};
    const bool dumped = session.arena && nerode_context_new(&session.context) == NERODE_OK &&
                        nerode_set(session.context, "format", "svg") == NERODE_OK &&
                        parse_arguments(session.context, argc, argv, &session.arguments) &&
                        session.arguments.command &&
                        attempt(&job, dump_views, &session) == NERODE_OK;
    if (!dumped) {
        fprintf(stderr, "frames: nothing was dumped. %s\n", job.error);
    }
    arena_free(session.arena);
    nerode_context_free(session.context);
    return dumped ? EXIT_YES : EXIT_TROUBLE;
}
