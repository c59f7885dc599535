#include "web/bridge/bridge.h"

#include "api/objects.h"

enum { MOST_OPERANDS = 2 };

typedef struct {
    const char *items[MOST_OPERANDS];
    size_t count;
} Operands;

static const char *text_at(const json_t *request, const char *key) {
    const char *text = json_string_value(json_object_get(request, key));
    return text ? text : "";
}

static Operands operands_at(const json_t *request, const char *key) {
    const json_t *list = json_object_get(request, key);
    Operands operands = {0};
    for (; operands.count < json_array_size(list) && operands.count < MOST_OPERANDS;
         operands.count++) {
        operands.items[operands.count] = json_string_value(json_array_get(list, operands.count));
    }
    return operands;
}

static nerode_view view_named(const char *name) {
    for (size_t i = 0; nerode_front_option_at(i); i++) {
        if (text_equal(nerode_front_option_at(i)->name, name)) {
            return nerode_front_option_at(i)->view;
        }
    }
    return NERODE_VIEW_RESULT;
}

static void keep_message(nerode_message_kind kind, const char *text, void *messages) {
    if (kind != NERODE_MESSAGE_STAGE) {
        json_array_append_new(messages, json_pack("{ss ss}", "kind",
                                                  kind == NERODE_MESSAGE_NOTE ? "note" : "warning",
                                                  "text", text));
    }
}

static bool set_options(nerode_context *context, json_t *options) {
    bool fine = true;
    for (void *at = json_object_iter(options); fine && at;
         at = json_object_iter_next(options, at)) {
        fine = nerode_set(context, json_object_iter_key(at),
                          json_string_value(json_object_iter_value(at))) == NERODE_OK;
    }
    return fine;
}

static json_t *states_of_input(const nerode_result *result) {
    const Explanation *explanation = &result->explanation;
    const Automaton *input = explanation->input_count > 0 ? explanation->inputs->automaton : NULL;
    json_t *names = json_array();
    for (State q = 0; input && q < state_count(input); q++) {
        json_array_append_new(names, json_string(state_name(input, q)));
    }
    return names;
}

static void run(nerode_context *context, const json_t *request, json_t *reply) {
    const Operands files = operands_at(request, "files");
    const Operands texts = operands_at(request, "texts");
    const char *command = text_at(request, "command");
    const nerode_view view = view_named(text_at(request, "view"));
    nerode_result *result = NULL;
    char *output = NULL;
    if (nerode_apply_to_files(context, command, files.items, files.count, texts.items, texts.count,
                              &result) == NERODE_OK &&
        nerode_render(context, result, view, &output, NULL) == NERODE_OK) {
        json_object_set_new(reply, "result",
                            json_pack("{ss sb so}", "output", output, "isAutomaton",
                                      nerode_result_automaton(result) != NULL, "states",
                                      states_of_input(result)));
    }
    nerode_bytes_free(output);
    nerode_result_free(result);
}

static json_t *reply_to(nerode_context *context, const json_t *request) {
    json_t *messages = json_array();
    json_t *reply = json_pack("{so}", "messages", messages);
    const json_t *move = json_object_get(request, "move");
    nerode_on_message(context, keep_message, messages);
    if (!json_object_get(request, "command")) {
        json_object_set_new(reply, "tables", describe_tables());
    } else if (set_options(context, json_object_get(request, "options"))) {
        if (move) {
            const Drag drag = {operands_at(request, "files").items[0], text_at(request, "text"),
                               json_object_get(move, "before"), json_object_get(move, "after")};
            json_object_set_new(reply, "pinned", pinned_text(context, drag));
        } else {
            run(context, request, reply);
        }
    }
    if (*nerode_error(context)) {
        json_array_append_new(messages,
                              json_pack("{ss ss}", "kind", "error", "text", nerode_error(context)));
    }
    return reply;
}

void answer_request(void) {
    json_t *request = json_load_file("request", 0, NULL);
    nerode_context *context = NULL;
    if (request && nerode_context_new(&context) == NERODE_OK) {
        json_t *reply = reply_to(context, request);
        json_dump_file(reply, "reply", JSON_COMPACT);
        json_decref(reply);
    }
    nerode_context_free(context);
    json_decref(request);
}
