#include "api/commands.h"

#include "base/suggest.h"
#include "explain/commands.h"
#include "explain/exercises/tasks.h"

#include <string.h>

/* The fewest and the most automata, and the same for texts. */
#define ONE_FILE 1, 1, 0, 0
#define TWO_FILES 2, 2, 0, 0
#define COUNTS(...) __VA_ARGS__

#define EXERCISE(pose, solve) pose, solve
#define NO_EXERCISE NULL, NULL

/* It follows the options of a command that takes --algorithm. */
#define METHODS(list) , .methods = (list)

#define COMMAND(name, operands, counts, explain, subject, options, trait_set, exercise, summary, \
                example)                                                                         \
    {{name, operands, summary, example, counts},                                                 \
     explain,                                                                                    \
     exercise,                                                                                   \
     options,                                                                                    \
     .topic = SAY_##subject,                                                                     \
     .traits = (trait_set)},
static const Command COMMANDS[] = {
#include "explain/commands.def"
};

const Command *command_named(const char *name) {
    for (size_t i = 0; name && i < COUNT_OF(COMMANDS); i++) {
        if (text_equal(name, COMMANDS[i].info.name)) {
            return &COMMANDS[i];
        }
    }
    return NULL;
}

const Command *require_command(Arena *arena, const char *name) {
    require(arena, name, "command");
    const Command *command = command_named(name);
    if (!command && strpbrk(name, "./")) {
        fail(arena, NERODE_ERROR_USAGE,
             "a command must come before %s, as in `nerode draw FILE -o picture.svg`; `nerode "
             "--help` lists them all",
             quoted(arena, name));
    }
    if (!command) {
        const char *names[COUNT_OF(COMMANDS)];
        for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
            names[i] = COMMANDS[i].info.name;
        }
        fail(arena, NERODE_ERROR_USAGE,
             "there is no command %s; did you mean %s? `nerode --help` lists them all",
             quoted(arena, name), nearest_names(arena, name, names, COUNT_OF(names), 2));
    }
    return command;
}

static bool has_view(const Command *command, nerode_view view) {
    return command->pose || !is_for_teaching(view);
}

void require_view_of(Arena *arena, const Command *command, nerode_view view) {
    if (has_view(command, view)) {
        return;
    }
    Buffer others = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (COMMANDS[i].pose) {
            put_format(&others, "%s%s", others.size > 0 ? ", " : "", COMMANDS[i].info.name);
        }
    }
    fail(arena, NERODE_ERROR_USAGE, "`%s` has no --%s; the commands that have one are %s",
         command->info.name, view == NERODE_VIEW_EXERCISE ? "exercise" : "solution", others.data);
}

bool nerode_command_has_view(const char *command, nerode_view view) {
    const Command *found = command ? command_named(command) : NULL;
    return found && view <= NERODE_VIEW_SOLUTION && has_view(found, view);
}

const nerode_command_info *nerode_command_at(size_t index) {
    return index < COUNT_OF(COMMANDS) ? &COMMANDS[index].info : NULL;
}

typedef struct {
    const char *name;
    const nerode_command_info *found;
} Lookup;

static void look_up(Call *call) {
    Lookup *lookup = call->arguments;
    lookup->found = &require_command(call->arena, lookup->name)->info;
}

nerode_status nerode_command_find(nerode_context *context, const char *name,
                                  const nerode_command_info **out) {
    if (!out) {
        return refuse_null(context, "out");
    }
    Lookup lookup = {name, NULL};
    const nerode_status status = run_call(context, look_up, &lookup);
    *out = lookup.found;
    return status;
}
