#include "support/samples.h"

#include "api/commands.h"
#include "explain/runner.h"
#include "layout/fit/fit.h"
#include "read/read.h"
#include "write/formats.h"

#include <stdlib.h>
#include <string.h>

const Automaton *parsed(Arena *arena, const char *text, const ReadOptions *options) {
    return read_bytes(arena, text, strlen(text), "input", options ? options : &(ReadOptions){0});
}

typedef struct {
    Arena *arena;
    const char *text;
    size_t size;
    const ReadOptions *options;
} Attempt;

static void try_reading(void *data) {
    const Attempt *input = data;
    read_bytes(input->arena, input->text, input->size, "input", input->options);
}

const char *refusal(Arena *arena, const char *text, size_t size, const ReadOptions *options) {
    Attempt input = {arena, text, size > 0 ? size : strlen(text),
                     options ? options : &(ReadOptions){0}};
    if (attempt(arena_job(arena), try_reading, &input) == NERODE_OK) {
        fail_msg("this was read, but should have been refused:\n%s", text);
    }
    return text_copy(arena, arena_job(arena)->error);
}

const Automaton *course(Arena *arena, const char *name) {
    return read_file(arena, text_format(arena, "tests/course/%s.dot", name), &(ReadOptions){0});
}

const char *outline(Arena *arena, const Automaton *automaton) {
    Buffer text = {.arena = arena};
    put_text(&text, kind_keyword(automaton->kind));
    for (State q = 0; q < state_count(automaton); q++) {
        put_format(&text, " %s%s%s", is_initial(automaton, q) ? ">" : "",
                   is_accepting(automaton, q) ? "*" : "", state_name(automaton, q));
        if (automaton->kind == NERODE_MOORE) {
            put_format(&text, "/%s", output_name(automaton, automaton->info.items[q].output));
        }
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->sorted[i];
        put_format(&text, "%s %s %s", i == 0 ? " |" : ",", state_name(automaton, move->from),
                   move->symbol == EPSILON ? "<eps>" : symbol_name(automaton, move->symbol));
        if (has_move_outputs(automaton)) {
            put_format(&text, "/%s", output_name(automaton, move->output));
        }
        put_format(&text, " %s", state_name(automaton, move->to));
    }
    return text.data;
}

static void free_context(void *context) {
    nerode_context_free(context);
}

nerode_context *new_context(Arena *arena) {
    nerode_context *context = NULL;
    assert_int_equal(nerode_context_new(&context), NERODE_OK);
    arena_defer(arena, free_context, context);
    return context;
}

static void free_result(void *result) {
    nerode_result_free(result);
}

static nerode_result *result_of(Arena *arena, const Request *request, nerode_context **context) {
    *context = new_context(arena);
    /* `random` has no input to take its size from. */
    assert_int_equal(nerode_set(*context, "states", "4"), NERODE_OK);
    for (const char *const *option = request->options; *option; option += 2) {
        assert_int_equal(nerode_set(*context, option[0], option[1]), NERODE_OK);
    }
    /* The automata belong to the test's arena, so this count never falls to zero. */
    SharedArena *shared = NEW(arena, SharedArena, 1);
    atomic_init(&shared->users, 1);
    const nerode_automaton handles[] = {{shared, request->first}, {shared, request->second}};
    nerode_result *result = NULL;
    nerode_apply(*context, request->command, (const nerode_automaton *[]){&handles[0], &handles[1]},
                 (size_t)(request->first != NULL) + (request->second != NULL), &request->text,
                 request->text != NULL, &result);
    arena_defer(arena, free_result, result);
    return result;
}

Buffer rendered(Arena *arena, Request request, const char **error) {
    Arena *scratch = arena_child(arena);
    nerode_context *context = NULL;
    const nerode_result *result = result_of(scratch, &request, &context);
    Buffer out = {.arena = arena};
    char *bytes = NULL;
    size_t size = 0;
    if (result && nerode_render(context, result, request.view, &bytes, &size) == NERODE_OK) {
        put_bytes(&out, bytes, size);
    } else if (error) {
        *error = text_copy(arena, nerode_error(context));
    } else {
        fail_msg("%s failed: %s\n%s", request.command, nerode_error(context),
                 request.first ? outline(arena, request.first) : "");
    }
    nerode_bytes_free(bytes);
    arena_free(scratch);
    return out;
}

const Report *report_of(Arena *arena, Request request) {
    nerode_context *context = NULL;
    const nerode_result *result = result_of(arena, &request, &context);
    if (!result) {
        fail_msg("%s failed: %s", request.command, nerode_error(context));
    }
    Explanation *explanation = arena_copy(arena, &result->explanation, 1, sizeof *explanation);
    Options *options = arena_copy(arena, explanation->options, 1, sizeof *options);
    const Format *format = requested_format(arena, options->format, NULL);
    if (request.view == NERODE_VIEW_STEPS && format && format->box_of_step) {
        options->draw.fit = format->box_of_step(options->draw.fit);
    }
    explanation->options = options;
    explanation->arena = arena;
    explanation->wants_frames = explanation->is_drawn = true;
    explanation->view = request.view;
    explanation->detail = detail_for(options->draw.fit);
    explanation->report = (Report){0};
    run_explainer(explanation);
    return &explanation->report;
}

static void free_json(void *root) {
    json_decref(root);
}

json_t *json_of(Arena *arena, const char *text) {
    json_t *root = json_loads(text, JSON_REJECT_DUPLICATES, NULL);
    if (!root) {
        fail_msg("this is not JSON:\n%s", text);
    }
    arena_defer(arena, free_json, root);
    return root;
}

const char *json_at(Arena *arena, json_t *root, const char *path) {
    for (const char *at = path; *at; at += *at == '.') {
        const size_t size = strcspn(at, ".");
        root = json_is_array(root) ? json_array_get(root, strtoul(at, NULL, 10))
                                   : json_object_get(root, text_slice(arena, at, size));
        at += size;
    }
    char *text = root ? json_dumps(root, JSON_COMPACT | JSON_ENCODE_ANY) : NULL;
    arena_defer(arena, free, text);
    /* Single quotes shared expected values readable in C. */
    for (char *at = text; at && *at; at++) {
        *at = (char)(*at == '"' ? '\'' : *at);
    }
    return text ? text : "absent";
}
