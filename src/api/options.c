#include "api/options.h"

#include "api/commands.h"
#include "api/files.h"
#include "api/front_options.h"
#include "api/option_values.h"
#include "base/suggest.h"
#include "model/limits.h"
#include "read/formats.h"
#include "write/formats.h"

#include <string.h>

static const char OWN[] = "Options of the command";
static const char READING[] = "Reading";
static const char WRITING[] = "Writing";
static const char GENERAL[] = "General";

#define STORED(name, taker) .member = offsetof(Options, name), .take = (taker)
#define SWITCH(name) STORED(name, take_switch)
#define TEXT(name) STORED(name, take_text)
#define PARSED(name, list, taker) STORED(name, taker), .info.choices = (list)
#define CHOICE(name, list, first) PARSED(name, list, take_choice), .lowest = (first)
#define NUMBER(name, low, high) \
    STORED(name, take_number_in_range), .lowest = (low), .highest = (high)
#define CHANGES(aspects) .changes = (aspects)
#define LETTER(short_form) .info.letter = (short_form)

#define OPTION(heading, long_form, value_name, help, where, ...) \
    {.info.group = (heading),                                    \
     .info.name = (long_form),                                   \
     .info.value = (value_name),                                 \
     .info.summary = (help),                                     \
     .scope = (where),                                           \
     __VA_ARGS__},
static const OptionRow OPTIONS[] = {
#include "api/options.def"
};

size_t option_count(void) {
    return COUNT_OF(OPTIONS);
}

const nerode_option_info *nerode_option_at(size_t index) {
    return index < COUNT_OF(OPTIONS) ? &OPTIONS[index].info : NULL;
}

static const OptionRow *option_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        if (text_equal(name, OPTIONS[i].info.name)) {
            return &OPTIONS[i];
        }
    }
    return NULL;
}

Options default_options(void) {
    return (Options){.command = {.max_states = DEFAULT_MAX_STATES, .seed = 1}};
}

/* The options point into `given`, and never into `arena`, which is for errors and scratch. */
static Options parsed(Arena *arena, const char *const *given) {
    Options options = default_options();
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        if (given[i]) {
            OPTIONS[i].take(arena, &OPTIONS[i], given[i], (char *)&options + OPTIONS[i].member);
        }
    }
    return options;
}

static const char *choices_for(const Command *command, const OptionRow *row) {
    const bool names_method = row->member == offsetof(Options, command.algorithm);
    return names_method && command->methods ? command->methods : row->info.choices;
}

static bool is_foreign_choice(const Command *command, const OptionRow *row, const char *value) {
    return row->info.choices && !is_one_of(value, choices_for(command, row));
}

Options *options_copy(Arena *arena, const nerode_context *context, const Command *command) {
    const char *given[COUNT_OF(OPTIONS)];
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        const char *value = context->given[i];
        const bool applies = value && !is_foreign_choice(command, &OPTIONS[i], value);
        given[i] = applies ? text_copy(arena, value) : NULL;
    }
    const Options options = parsed(arena, given);
    return arena_copy(arena, &options, 1, sizeof options);
}

static const OptionRow *require_option(Arena *arena, const char *name) {
    require(arena, name, "option");
    if (option_named(name)) {
        return option_named(name);
    }
    refuse_front_option(arena, name);
    Strings names = {0};
    for (size_t i = 0; nerode_front_option_at(i); i++) {
        PUSH(arena, names, text_format(arena, "--%s", nerode_front_option_at(i)->name));
    }
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        PUSH(arena, names, text_format(arena, "--%s", OPTIONS[i].info.name));
    }
    if (*name == '-' && option_named(name + strspn(name, "-"))) {
        fail(arena, NERODE_ERROR_USAGE, "%s has too many dashes; the option's name is %s",
             quoted(arena, name), quoted(arena, name + strspn(name, "-")));
    }
    const char *typed = text_format(arena, "--%s", name);
    fail(arena, NERODE_ERROR_USAGE, "there is no option %s; did you mean %s?", quoted(arena, typed),
         nearest_names(arena, typed, names.items, names.count, 2));
}

typedef struct {
    const char *option, *value;
} Setting;

static void release_text(void *text) {
    arena_release(*(char **)text);
}

/* NULL is the default. The context changes only once nothing can fail any more. */
static void give_value(Call *call, const OptionRow *row, const char *value) {
    nerode_context *context = call->context;
    const size_t index = (size_t)(row - OPTIONS);
    const char **given = arena_copy(call->arena, context->given, COUNT_OF(OPTIONS), sizeof *given);
    const char **unused = NEW(call->arena, const char *, 1);
    arena_defer(call->arena, release_text, unused);
    given[index] = *unused = value ? text_copy(context->arena, value) : NULL;
    context->options = parsed(call->arena, given);
    *unused = context->given[index];
    context->given[index] = given[index];
    context->job.quiet = context->options.quiet;
    context->job.strict = context->options.strict;
}

static void set_option(Call *call) {
    const Setting *setting = call->arguments;
    const OptionRow *row = require_option(call->arena, setting->option);
    give_value(call, row, canonical_value(call->arena, row, setting->value));
}

nerode_status nerode_set(nerode_context *context, const char *option, const char *value) {
    return run_call(context, set_option, &(Setting){option, value});
}

static void unset_option(Call *call) {
    const Setting *setting = call->arguments;
    give_value(call, require_option(call->arena, setting->option), NULL);
}

nerode_status nerode_unset(nerode_context *context, const char *option) {
    return run_call(context, unset_option, &(Setting){.option = option});
}

static bool takes(const Command *command, const OptionRow *row) {
    const char *group = row->info.group;
    if (row->scope == IN_PLAIN_DOT) {
        return has_trait(command, GIVES_AUTOMATON);
    }
    return is_one_of(row->info.name, command->options) ||
           (group != OWN && (group != READING || command->info.max_automata > 0));
}

bool nerode_command_takes(const char *command, const char *option) {
    return command_named(command) && option && option_named(option) &&
           takes(command_named(command), option_named(option));
}

const char *nerode_command_choices(const char *command, const char *option) {
    return nerode_command_takes(command, option)
               ? choices_for(command_named(command), option_named(option))
               : NULL;
}

typedef struct {
    const char *command;
    nerode_view view;
    const char *path;
} Use;

static void refuse_if_foreign(Arena *arena, const Output *output, const OptionRow *row,
                              const char *value) {
    const char *command = output->command->info.name;
    if (!takes(output->command, row)) {
        fail(arena, NERODE_ERROR_USAGE,
             "--%s does not apply to `%s`; `nerode %s --help` lists its options", row->info.name,
             command, command);
    }
    if (is_foreign_choice(output->command, row, value)) {
        fail(arena, NERODE_ERROR_USAGE, "--%s %s does not apply to `%s`, which takes %s",
             row->info.name, value, command, choices_for(output->command, row));
    }
    if (!is_in_scope(output, row->scope)) {
        fail(arena, NERODE_ERROR_USAGE,
             "--%s does not apply to this %s output; drop it, or choose another format with -T "
             "or -o",
             row->info.name, output->format->name);
    }
}

static void note_if_idle(Arena *arena, const Output *output, const OptionRow *row) {
    if (row->changes && !(row->changes & aspects_of(output))) {
        note_at(arena, (Location){0}, "--%s has no effect on this %s output", row->info.name,
                output->format->name);
    }
}

static void check_use(Call *call) {
    Arena *arena = call->arena;
    const Use *use = call->arguments;
    const Options *options = &call->context->options;
    const Command *command = require_command(arena, use->command);
    require_view(arena, use->view);
    require_view_of(arena, command, use->view);
    const Format *format =
        chosen_format(arena, options->format, use->path, gives_plain_automaton(command, use->view));
    const Output output = {command, use->view, format, &options->draw,
                           is_colour_terminal(use->path)};
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        if (call->context->given[i]) {
            refuse_if_foreign(arena, &output, &OPTIONS[i], call->context->given[i]);
        }
    }
    for (size_t i = 0; i < COUNT_OF(OPTIONS) && can_be_written(&output); i++) {
        if (call->context->given[i]) {
            note_if_idle(arena, &output, &OPTIONS[i]);
        }
    }
}

nerode_status nerode_check_options(nerode_context *context, const char *command, nerode_view view,
                                   const char *path) {
    return run_call(context, check_use, &(Use){command, view, path});
}
