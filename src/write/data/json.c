/* JSON, written as it goes: a tree of a million transitions would take gigabytes. */
#include "write/data/json.h"

#include "write/document.h"

/* A member of the outermost object, each on a line of its own. */
static void put_key(Buffer *out, const char *key) {
    put_text(out, out->data[out->size - 1] == '{' ? "\n  " : ",\n  ");
    put_json_string(out, key);
    put_text(out, ": ");
}

/* `ids` is NULL for the first `count` names. */
static void put_names(Buffer *out, const char *const *names, const uint32_t *ids, size_t count) {
    put_char(out, '[');
    for (size_t i = 0; i < count; i++) {
        put_text(out, i > 0 ? ", " : "");
        put_json_string(out, names[ids ? ids[i] : i]);
    }
    put_char(out, ']');
}

static void put_states_where(Buffer *out, const char *key, const Automaton *automaton,
                             bool (*test)(const Automaton *, State)) {
    const Numbers states = states_where(out->arena, automaton, test);
    put_key(out, key);
    put_names(out, automaton->states.keys, states.items, states.count);
}

static void put_transition(Buffer *out, const Automaton *automaton, const Transition *move) {
    put_text(out, "\n    {\"from\": ");
    put_json_string(out, state_name(automaton, move->from));
    put_text(out, move->symbol == EPSILON ? ", \"symbol\": null" : ", \"symbol\": ");
    if (move->symbol != EPSILON) {
        put_json_string(out, symbol_name(automaton, move->symbol));
    }
    put_text(out, ", \"to\": ");
    put_json_string(out, state_name(automaton, move->to));
    if (has_move_outputs(automaton)) {
        put_text(out, automaton->kind == NERODE_MEALY ? ", \"output\": " : ", \"move\": ");
        put_json_string(out, output_name(automaton, move->output));
    }
    put_char(out, '}');
}

static void put_state_key(Buffer *out, const Automaton *automaton, State state) {
    put_text(out, state > 0 ? ", " : "{");
    put_json_string(out, state_name(automaton, state));
    put_text(out, ": ");
}

static void put_automaton_members(Buffer *out, const Automaton *automaton) {
    put_key(out, "kind");
    put_json_string(out, kind_keyword(automaton->kind));
    put_key(out, "alphabet");
    put_names(out, automaton->symbols.keys, NULL, automaton->symbols.count);
    put_key(out, "states");
    put_names(out, automaton->states.keys, NULL, state_count(automaton));
    put_states_where(out, "initial", automaton, is_initial);
    put_states_where(out, "accepting", automaton, is_accepting);
    put_key(out, "transitions");
    put_char(out, '[');
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        put_text(out, i > 0 ? "," : "");
        put_transition(out, automaton, &automaton->transitions.items[i]);
    }
    put_text(out, automaton->transitions.count > 0 ? "\n  ]" : "]");
    if (automaton->kind == NERODE_MOORE) {
        put_key(out, "outputs");
        for (State q = 0; q < state_count(automaton); q++) {
            put_state_key(out, automaton, q);
            put_json_string(out, output_name(automaton, automaton->info.items[q].output));
        }
        put_char(out, '}');
    }
    if (automaton->uses_lambda) {
        put_key(out, "epsilon");
        put_json_string(out, symbol_name(automaton, EPSILON));
    }
    if (pattern_width(automaton) > 0) {
        put_key(out, "bits");
        put_format(out, "%u", automaton->bits);
    }
    if (accepts_by_default(automaton) || automaton->meant_empty) {
        put_key(out, automaton->meant_empty ? "meant_empty" : "traces");
        put_text(out, "true");
    }
    put_hints_json(out, automaton);
}

void put_automaton_json(Buffer *out, const Automaton *automaton) {
    put_char(out, '{');
    put_automaton_members(out, automaton);
    put_text(out, "\n}\n");
}

/* In a list that is `spread`, each record gets a line. */
static void put_value(Buffer *out, const Value *value, bool spread) {
    if (value->kind == VALUE_TEXT) {
        put_json_string(out, value->text);
    } else if (value->kind == VALUE_COUNT) {
        put_format(out, "%zu", value->number);
    } else if (value->kind == VALUE_NULL || value->kind == VALUE_BOOL) {
        put_text(out, value->kind == VALUE_NULL ? "null" : value->truth ? "true" : "false");
    } else {
        spread = spread && value->members.count > 0 && value->members.items[0].kind == VALUE_RECORD;
        put_char(out, value->kind == VALUE_LIST ? '[' : '{');
        for (size_t i = 0; i < value->members.count; i++) {
            put_text(out, i == 0 ? (spread ? "\n    " : "") : (spread ? ",\n    " : ", "));
            if (value->kind == VALUE_RECORD) {
                put_json_string(out, value->members.items[i].key);
                put_text(out, ": ");
            }
            put_value(out, &value->members.items[i], false);
        }
        put_text(out, spread ? "\n  " : "");
        put_char(out, value->kind == VALUE_LIST ? ']' : '}');
    }
}

static void put_origin(Buffer *out, const Report *report) {
    put_key(out, "origin");
    for (State q = 0; q < report->origin.count; q++) {
        put_state_key(out, report->automaton, q);
        put_names(out, report->origin_names, group_members(&report->origin, q),
                  group_size(&report->origin, q));
    }
    put_char(out, '}');
    if (report->has_removed) {
        put_key(out, "removed");
        put_names(out, report->origin_names, report->removed.items, report->removed.count);
    }
}

/* Among chosen steps, the place in the list no longer tells a step's number. */
static Value frame_value(const Document *document, const Frame *frame) {
    Arena *arena = document->arena;
    Value record = value_record();
    if (document->options->only) {
        value_set(arena, &record, "step", value_count(frame->number));
    }
    value_set(arena, &record, "title",
              value_text(rich_plain(arena, frame->title ? frame->title : "")));
    value_set(arena, &record, "text", value_text(rich_plain(arena, frame->summary)));
    for (size_t i = 0; i < frame->data.members.count; i++) {
        value_set(arena, &record, frame->data.members.items[i].key, frame->data.members.items[i]);
    }
    return record;
}

static const char *const VIEW_KEYS[] = {[NERODE_VIEW_EXPLAIN] = "explanation",
                                        [NERODE_VIEW_STEPS] = "steps",
                                        [NERODE_VIEW_EXERCISE] = "exercise",
                                        [NERODE_VIEW_SOLUTION] = "solution"};

void write_json(const Document *document) {
    Buffer *out = document->out;
    const Report *report = document->report;
    put_char(out, '{');
    if (report->automaton) {
        put_automaton_members(out, report->automaton);
    }
    if (report->automaton && report->origin_names) {
        put_origin(out, report);
    }
    for (size_t i = 0; i < report->data.members.count; i++) {
        put_key(out, report->data.members.items[i].key);
        put_value(out, &report->data.members.items[i], true);
    }
    if (document->view != NERODE_VIEW_RESULT) {
        Value steps = value_list();
        for (size_t i = 0; i < document->frame_count; i++) {
            value_append(document->arena, &steps, frame_value(document, &document->frames[i]));
        }
        put_key(out, VIEW_KEYS[document->view]);
        put_value(out, document->view == NERODE_VIEW_STEPS ? &steps : steps.members.items, true);
    }
    put_text(out, "\n}\n");
}
