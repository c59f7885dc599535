/* In DOT, pins go at the end of the author's graph, where they override what it says of positions.
 * In JSON they are among the hints. */
#include "web/bridge/bridge.h"

#include "api/call.h"
#include "write/data/dot_text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char HEADING[] = "  // Where the states were dragged to\n  inputscale=72;\n";
static const char WITHOUT_GRID[] = "  place=\"\";\n";
static const char END_OF_PIN[] = "!\"];\n";

typedef struct {
    const Automaton *automaton;
    const char *text;
    const json_t *places;
    json_t *pinned;
} Pinning;

/* What follows the pins that are there already. The author may have written more below them. */
static const char *after_pins(const char *heading) {
    const char *at = heading + strlen(HEADING);
    at += text_starts_with(at, WITHOUT_GRID) ? strlen(WITHOUT_GRID) : 0;
    while (strstr(at, END_OF_PIN) && strstr(at, END_OF_PIN) < at + strcspn(at, "\n")) {
        at += strcspn(at, "\n") + 1;
    }
    return at;
}

static void put_pins(Buffer *out, const Pinning *pinning, bool had_grid) {
    put_format(out, "%s%s", HEADING, had_grid ? WITHOUT_GRID : "");
    for (State q = 0; q < state_count(pinning->automaton); q++) {
        const json_t *place = json_array_get(pinning->places, q);
        const char *node = pinning->automaton->hints->states[q].node;
        put_text(out, "  ");
        put_dot_id(out, node ? node : "");
        put_format(out, " [pos=\"%ld,%ld%s", lround(json_number_value(json_array_get(place, 0))),
                   lround(-json_number_value(json_array_get(place, 1))), END_OF_PIN);
    }
}

static void pin_in_dot(Call *call) {
    Pinning *pinning = call->arguments;
    const char *text = pinning->text;
    const char *old = strstr(text, HEADING);
    const bool had_grid = count_positions(pinning->automaton->hints, POSITION_ON_GRID) > 0 ||
                          (old && text_starts_with(old + strlen(HEADING), WITHOUT_GRID));
    text =
        old ? text_format(call->arena, "%.*s%s", (int)(old - text), text, after_pins(old)) : text;
    const char *end = strrchr(text, '}');
    if (end && pinning->automaton->hints) {
        Buffer out = {.arena = call->arena};
        put_bytes(&out, text, (size_t)(end - text));
        put_text(&out, end > text && end[-1] == '\n' ? "" : "\n");
        put_pins(&out, pinning, had_grid);
        put_text(&out, end);
        pinning->pinned = json_string(out.data);
    }
}

static json_t *record_in(json_t *outer, const char *key) {
    if (!json_is_object(json_object_get(outer, key))) {
        json_object_set_new(outer, key, json_object());
    }
    return json_object_get(outer, key);
}

static void pin_in_json(Pinning *pinning, json_t *whole) {
    json_t *states = record_in(record_in(whole, "hints"), "states");
    for (State q = 0; q < state_count(pinning->automaton); q++) {
        const json_t *place = json_array_get(pinning->places, q);
        json_t *hint = record_in(states, state_name(pinning->automaton, q));
        json_object_del(hint, "cell");
        json_object_set_new(hint, "pos",
                            json_pack("[ii]",
                                      (int)lround(json_number_value(json_array_get(place, 0))),
                                      (int)lround(json_number_value(json_array_get(place, 1)))));
    }
    char *text = json_dumps(whole, JSON_INDENT(2));
    pinning->pinned = json_string(text);
    free(text);
}

/* Reading it back tells whether it was of that format, and whether the pins have found their
 * states. */
static bool has_taken(nerode_context *context, const Automaton *before, const char *text,
                      const char *format) {
    nerode_automaton *read = NULL;
    const bool taken =
        nerode_set(context, "from", format) == NERODE_OK &&
        nerode_read_memory(context, text, strlen(text), NULL, &read) == NERODE_OK &&
        state_count(read->automaton) == state_count(before) &&
        read->automaton->transitions.count == before->transitions.count &&
        count_positions(read->automaton->hints, POSITION_PINNED) == state_count(before);
    nerode_automaton_free(read);
    return taken;
}

json_t *pinned_text(nerode_context *context, const char *path, const char *text,
                    const json_t *places) {
    nerode_automaton *input = NULL;
    if (nerode_read_file(context, path, &input) != NERODE_OK) {
        return NULL;
    }
    Pinning pinning = {input->automaton, text, places, NULL};
    json_t *whole = json_loads(text, 0, NULL);
    const char *format = whole ? "json" : "dot";
    if (whole) {
        pin_in_json(&pinning, whole);
    } else {
        run_call(context, pin_in_dot, &pinning);
    }
    json_decref(whole);
    if (pinning.pinned &&
        !has_taken(context, input->automaton, json_string_value(pinning.pinned), format)) {
        json_decref(pinning.pinned);
        pinning.pinned = NULL;
    }
    nerode_automaton_free(input);
    return pinning.pinned;
}
