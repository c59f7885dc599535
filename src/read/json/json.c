/* Our JSON, through Jansson. docs/json.md has the schema. */
#include "read/formats.h"

#include "base/utf8.h"
#include "read/json/foreign.h"
#include "read/json/hints.h"
#include "read/json/places.h"
#include "read/patterns.h"
#include "read/symbols.h"

#include <string.h>

typedef struct {
    Reading *reading;
    const char *text;
    const json_t *root;
    JsonPlace place; /* of what is being read */
    bool states_listed, symbols_listed;
} JsonReader;

static void release(void *value) {
    json_decref(value);
}

/* A whole number is taken as its digits, since people write states as 0, 1, 2. */
static const char *name_in(const JsonReader *reader, const json_t *value, const char *key) {
    Arena *scratch = reader->reading->scratch;
    if (json_is_integer(value)) {
        return text_format(scratch, "%lld", (long long)json_integer_value(value));
    }
    if (!json_is_string(value)) {
        REFUSE(reader->reading, reader->place.line,
               "\"%s\" is missing or does not hold names; give them as strings", key);
    }
    return utf8_composed(scratch, json_string_value(value));
}

/* NULL if there is none. */
static json_t *member_at(JsonReader *reader, const char *key) {
    json_t *value = json_object_get(reader->root, key);
    reader->place = value ? place_of_member(reader->text, key) : (JsonPlace){"", 0};
    return value;
}

/* For each item in turn. */
static const json_t *item_at(JsonReader *reader, const json_t *list, size_t index) {
    (index == 0 ? enter_list : pass_item)(&reader->place);
    return json_array_get(list, index);
}

static const json_t *list_at(JsonReader *reader, const char *key) {
    const json_t *value = member_at(reader, key);
    if (value && !json_is_array(value)) {
        REFUSE(reader->reading, reader->place.line, "\"%s\" must be a list; put it in [ ]", key);
    }
    return value;
}

static State state_named(const JsonReader *reader, const char *name, const char *key) {
    Automaton *automaton = reader->reading->automaton;
    const State state = reader->states_listed ? names_find(&automaton->states, name)
                                              : automaton_state(automaton, name);
    if (state == NONE) {
        REFUSE(reader->reading, reader->place.line,
               "\"%s\" names %s, which is not in \"states\"; add it there", key,
               quoted(reader->reading->scratch, name));
    }
    return state;
}

static State state_in(const JsonReader *reader, const json_t *value, const char *key) {
    return state_named(reader, name_in(reader, value, key), key);
}

/* A spelling of ε is a symbol only if the alphabet lists it. */
static Symbol symbol_in(const JsonReader *reader, const json_t *value) {
    const Reading *reading = reader->reading;
    Names *symbols = &reading->automaton->symbols;
    const char *name = json_is_null(value) ? "" : name_in(reader, value, "symbol");
    const Symbol symbol = names_find(symbols, name);
    if (symbol != NONE) {
        return symbol;
    }
    if (take_epsilon(reading, name)) {
        return EPSILON;
    }
    if (reader->symbols_listed) {
        REFUSE(reading, reader->place.line, "the symbol %s is not in \"alphabet\"; add it there",
               quoted(reading->scratch, name));
    }
    return names_add(symbols, name);
}

static void read_names(JsonReader *reader) {
    Automaton *automaton = reader->reading->automaton;
    const char *epsilon = reader->reading->options.epsilon;
    const json_t *alphabet = list_at(reader, "alphabet");
    for (size_t i = 0; i < json_array_size(alphabet); i++) {
        const char *name = name_in(reader, item_at(reader, alphabet, i), "alphabet");
        if (*name && !(epsilon && text_equal(name, epsilon))) {
            names_add(&automaton->symbols, name);
        }
    }
    const json_t *states = list_at(reader, "states");
    for (size_t i = 0; i < json_array_size(states); i++) {
        const char *name = name_in(reader, item_at(reader, states, i), "states");
        if (automaton_state(automaton, name) != i) {
            REFUSE(reader->reading, reader->place.line, "%s stands twice in \"states\"; rename one",
                   quoted(reader->reading->scratch, name));
        }
        note_state_line(reader->reading, (State)i, reader->place.line);
    }
    reader->symbols_listed = alphabet != NULL;
    automaton->alphabet_declared |= reader->symbols_listed;
    reader->states_listed = states != NULL;
}

static void read_transitions(JsonReader *reader) {
    Automaton *automaton = reader->reading->automaton;
    const json_t *list = list_at(reader, "transitions");
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *item = item_at(reader, list, i);
        Transition move = {.from = state_in(reader, json_object_get(item, "from"), "from")};
        move.symbol = symbol_in(reader, json_object_get(item, "symbol"));
        move.to = state_in(reader, json_object_get(item, "to"), "to");
        if (has_move_outputs(automaton)) {
            const bool directed =
                automaton->kind == NERODE_TWO_WAY && !json_object_get(item, "output");
            const char *key = directed ? "move" : "output";
            move.output =
                output_of_move(reader->reading, name_in(reader, json_object_get(item, key), key),
                               reader->place.line);
        }
        automaton_add(automaton, move);
    }
}

static void read_roles(JsonReader *reader, const char *key, bool initial) {
    const json_t *list = list_at(reader, key);
    for (size_t i = 0; i < json_array_size(list); i++) {
        const State state = state_in(reader, item_at(reader, list, i), key);
        StateInfo *info = &reader->reading->automaton->info.items[state];
        *(initial ? &info->initial : &info->accepting) = true;
    }
}

static void read_outputs(JsonReader *reader) {
    const Reading *reading = reader->reading;
    Automaton *automaton = reading->automaton;
    json_t *outputs = member_at(reader, "outputs");
    const json_t **of_state =
        NEW(reading->scratch, const json_t *, state_count(automaton) + json_object_size(outputs));
    for (void *at = json_object_iter(outputs); at; at = json_object_iter_next(outputs, at)) {
        const char *name = utf8_composed(reading->scratch, json_object_iter_key(at));
        of_state[state_named(reader, name, "outputs")] = json_object_iter_value(at);
    }
    for (State q = 0; q < state_count(automaton); q++) {
        if (!of_state[q]) {
            REFUSE(reading, reader->place.line,
                   "state %s of this Moore machine has no output; add it to \"outputs\"",
                   quoted(reading->scratch, state_name(automaton, q)));
        }
        automaton->info.items[q].output =
            names_add(&automaton->outputs, name_in(reader, of_state[q], "outputs"));
    }
}

static nerode_kind kind_of(JsonReader *reader) {
    const json_t *first = json_array_get(list_at(reader, "transitions"), 0);
    const ReadOptions *options = &reader->reading->options;
    if (json_object_get(reader->root, "outputs")) {
        return NERODE_MOORE;
    }
    if (json_object_get(first, "move") || json_object_get(first, "output")) {
        return json_object_get(first, "move") ? NERODE_TWO_WAY : NERODE_MEALY;
    }
    return !first && options->has_kind ? options->kind : NERODE_DFA;
}

static const json_t *parse(const Reading *reading, const char *text) {
    json_error_t error;
    json_t *root = json_loads(text, JSON_REJECT_DUPLICATES, &error);
    if (!root && json_error_code(&error) == json_error_stack_overflow) {
        fail_at(reading->scratch, NERODE_ERROR_LIMIT, location_at(reading, (size_t)error.line),
                "the JSON is nested deeper than the limit of %d; an automaton needs three levels",
                JSON_PARSER_MAX_DEPTH);
    }
    if (!root) {
        REFUSE(reading, error.line > 0 ? (size_t)error.line : 0, "JSON syntax error: %s",
               error.text);
    }
    arena_defer(reading->scratch, release, root);
    refuse_foreign_json(reading, root);
    if (!json_object_get(root, "transitions")) {
        REFUSE(reading, 0,
               "this JSON is not an automaton: it has no \"transitions\"; "
               "`nerode draw -T json` shows the form");
    }
    return root;
}

static void take_declarations(JsonReader *reader) {
    Reading *reading = reader->reading;
    const json_t *version = member_at(reader, "nerode");
    reading->declared_on.version = reader->place.line;
    if (version) {
        check_format_version(reading, name_in(reader, version, "nerode"));
    }
    const json_t *kind = member_at(reader, "kind");
    reading->declared_on.kind = reader->place.line;
    if (kind) {
        declare_kind(reading, name_in(reader, kind, "kind"));
    }
    const json_t *bits = member_at(reader, "bits");
    if (bits) {
        declare_bits(reading, name_in(reader, bits, "bits"), reader->place.line);
    }
    reading->meant_empty = json_is_true(member_at(reader, "meant_empty"));
}

Signs json_signs(const Reading *reading, const char *text) {
    (void)reading;
    text += strspn(text, " \t\n");
    if (*text == '{') {
        return text[1 + strspn(text + 1, " \t\n")] == '"' ? SIGNS_CERTAIN : SIGNS_LIKELY;
    }
    return text_starts_with(text, "[{") ? SIGNS_LIKELY : SIGNS_NONE;
}

void read_json(Reading *reading, char *text) {
    clear_json_blanks(text);
    JsonReader reader = {.reading = reading, .text = text, .root = parse(reading, text)};
    take_declarations(&reader);
    Automaton *automaton = begin_automaton(reading, kind_of(&reader));
    const json_t *epsilon = member_at(&reader, "epsilon");
    automaton->uses_lambda = epsilon && text_equal(name_in(&reader, epsilon, "epsilon"), "λ");
    understood(reading, (Evidence){.clue = CLUE_JSON});
    read_names(&reader);
    read_transitions(&reader);
    read_roles(&reader, "initial", true);
    read_roles(&reader, "accepting", false);
    if (automaton->kind == NERODE_MOORE) {
        read_outputs(&reader);
    } else if (!json_object_get(reader.root, "accepting") && is_acceptor(automaton) &&
               !reading->options.accept) {
        WARN(reading, 0,
             "there is no \"accepting\" list, so no state accepts; add one, or use --accept");
    }
    automaton->of_traces = json_is_true(member_at(&reader, "traces"));
    read_json_hints(reading, json_object_get(reader.root, "hints"));
}
