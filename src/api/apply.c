/* Running a command. */
#include "api/commands.h"
#include "api/findings.h"
#include "api/options.h"
#include "base/utf8.h"
#include "explain/result.h"
#include "explain/runner.h"
#include "model/duplicate.h"
#include "read/read.h"
#include "syntax/lists.h"

static const char NO_FILE[] = "/dev/null";

typedef struct {
    const char *command;
    const nerode_automaton *const *automata; /* or else */
    const char *const *paths;
    size_t input_count;
    const char *const *texts;
    size_t text_count;
    nerode_result *made;
} Request;

typedef struct {
    Arena *arena;
    const char *path;
    const ReadOptions *options;
    bool may_list;
    Input input;
} Load;

static void load(void *data) {
    Load *load = data;
    load->input.automaton = read_or_list_file(load->arena, load->path, load->options,
                                              load->may_list ? &load->input.contents : NULL);
}

/* With `forgiving`, a file that cannot be read is an input with an error. */
static Input input_from_file(Arena *arena, const char *path, const ReadOptions *options,
                             bool forgiving, bool may_list) {
    require(arena, path, "paths");
    Job *job = arena_job(arena);
    const char *name = text_equal(path, "-") ? "<stdin>" : utf8_mended(arena, path);
    Load file = {arena_child(arena), path, options, may_list, {.name = name}};
    if (attempt(job, load, &file) == NERODE_OK) {
        return file.input;
    }
    if (!forgiving || job->status == NERODE_ERROR_MEMORY) {
        fail_again(arena);
    }
    arena_free(file.arena);
    return (Input){.name = name, .error = text_copy(arena, job->error)};
}

/* A result needs its inputs in order to render a view. To keep an earlier result for that would
 * keep every result before it too, so that one's automaton is copied. */
static const Automaton *kept_alive(Arena *arena, const nerode_automaton *handle) {
    if (handle->shared->holds_result) {
        return automaton_duplicate(arena, handle->automaton);
    }
    atomic_fetch_add(&handle->shared->users, 1);
    arena_defer(arena, shared_arena_release, handle->shared);
    return handle->automaton;
}

static Input input_from_handle(Arena *arena, const nerode_automaton *handle, size_t index) {
    require(arena, handle, "automata");
    const char *source = handle->automaton->source;
    return (Input){.automaton = kept_alive(arena, handle),
                   .name =
                       source ? utf8_mended(arena, source) : text_format(arena, "#%zu", index + 1)};
}

static Input *gather_inputs(Arena *arena, const Request *request, ReadOptions options) {
    const Command *command = command_named(request->command);
    const bool may_list = has_trait(command, LISTS_DOCUMENTS);
    options.one_of_several = request->input_count > 1;
    Input *inputs = NEW(arena, Input, request->input_count);
    size_t from_stdin = 0;
    for (size_t i = 0; request->paths && i < request->input_count; i++) {
        from_stdin += request->paths[i] && text_equal(request->paths[i], "-");
    }
    if (from_stdin > 1) {
        fail(arena, NERODE_ERROR_USAGE,
             "standard input can be read only once; name a file for the other");
    }
    announce_stage(arena, "reading");
    for (size_t i = 0; i < request->input_count; i++) {
        if (request->paths && has_trait(command, TAKES_ABSENT_FILE) &&
            is_same_text(request->paths[i], NO_FILE)) {
            inputs[i] = (Input){.name = NO_FILE, .is_absent = true};
        } else if (request->paths) {
            const bool one_of_many = has_trait(command, TAKES_EACH_ALONE)
                                         ? request->input_count > 1
                                         : i > 0 && request->input_count > 2;
            inputs[i] = input_from_file(arena, request->paths[i], &options, one_of_many, may_list);
        } else {
            require(arena, request->automata, "automata");
            inputs[i] = input_from_handle(arena, request->automata[i], i);
        }
    }
    return inputs;
}

static const Input *labelled(Arena *arena, Input *inputs, size_t count, const char *list) {
    const Strings labels = list ? split_list(arena, list, ",") : (Strings){0};
    if (list && labels.count != count) {
        fail(arena, NERODE_ERROR_USAGE,
             "--label gives %zu names for %zu files; give one for each, parted by commas, and put "
             "a name that has a comma in single quotes",
             labels.count, count);
    }
    for (size_t i = 0; i < labels.count; i++) {
        inputs[i].name = unquoted(arena, labels.items[i]);
    }
    return inputs;
}

/* With --pair, the two things to compare are states of one automaton. */
static void check_counts(Arena *arena, const Command *command, const Options *options,
                         const Request *request) {
    const nerode_command_info *info = &command->info;
    const bool compares_states = has_trait(command, COMPARES_WITH_KEY) && options->command.pair;
    if (compares_states && request->input_count > 1) {
        fail(arena, NERODE_ERROR_USAGE,
             "--pair compares two states of one automaton, and %zu are named; name one, or leave "
             "out --pair",
             request->input_count);
    }
    const bool few = request->input_count < (compares_states ? 1 : info->min_automata) ||
                     request->text_count < info->min_texts;
    if (few || request->input_count > info->max_automata || request->text_count > info->max_texts) {
        fail(arena, NERODE_ERROR_USAGE, "too %s operands; the usage is `nerode %s %s [-o OUTPUT]`",
             few ? "few" : "many", info->name, info->operands);
    }
}

static void apply(Call *call) {
    Request *request = call->arguments;
    Arena *arena = call->arena;
    nerode_result *result = NEW(arena, nerode_result, 1);
    const Command *command = require_command(arena, request->command);
    const Options *options = options_copy(arena, call->context, command);
    check_counts(arena, command, options, request);
    const char **texts = NEW(arena, const char *, request->text_count);
    for (size_t i = 0; i < request->text_count; i++) {
        require(arena, request->texts ? request->texts[i] : NULL, "texts");
        texts[i] = utf8_composed(arena, text_copy(arena, request->texts[i]));
    }
    const char *labels =
        nerode_command_takes(command->info.name, "label") ? options->command.labels : NULL;
    const Input *inputs =
        labelled(arena, gather_inputs(arena, request, options->read), request->input_count, labels);
    result->explanation = (Explanation){.arena = arena,
                                        .command = command,
                                        .topic = command->topic,
                                        .options = options,
                                        .inputs = inputs,
                                        .input_count = request->input_count,
                                        .texts = texts,
                                        .text_count = request->text_count};
    for (size_t i = 0; i < request->input_count && has_trait(command, NEEDS_DISJOINT_SYMBOLS);
         i++) {
        warn_of_guard(&result->explanation, result->explanation.inputs[i].automaton);
    }
    announce_stage(arena, command->info.name);
    run_explainer(&result->explanation);
    gather_findings(arena, result);
    result->shared = share_arena(call);
    result->shared->holds_result = true;
    result->automaton = (nerode_automaton){result->shared, result->explanation.report.automaton};
    request->made = result;
}

static nerode_status run_request(nerode_context *context, Request request, nerode_result **out) {
    if (!out) {
        return refuse_null(context, "out");
    }
    const nerode_status status = run_call(context, apply, &request);
    *out = request.made;
    return status;
}

nerode_status nerode_apply(nerode_context *context, const char *command,
                           const nerode_automaton *const *automata, size_t automaton_count,
                           const char *const *texts, size_t text_count, nerode_result **out) {
    return run_request(
        context, (Request){command, automata, NULL, automaton_count, texts, text_count, NULL}, out);
}

nerode_status nerode_apply_to_files(nerode_context *context, const char *command,
                                    const char *const *paths, size_t path_count,
                                    const char *const *texts, size_t text_count,
                                    nerode_result **out) {
    return run_request(context,
                       (Request){command, NULL, paths, path_count, texts, text_count, NULL}, out);
}
