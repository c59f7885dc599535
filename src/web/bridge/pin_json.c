/* Pins go among the hints. */
#include "web/bridge/pins.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>

static json_t *record_in(json_t *outer, const char *key) {
    if (!json_is_object(json_object_get(outer, key))) {
        json_object_set_new(outer, key, json_object());
    }
    return json_object_get(outer, key);
}

const char *pinned_json(const Pinning *pinning) {
    json_t *whole = json_loads(pinning->text, 0, NULL);
    if (!whole) {
        return NULL;
    }
    json_t *states = record_in(record_in(whole, "hints"), "states");
    for (State q = 0; q < state_count(pinning->automaton); q++) {
        const Point place = pinning->places[q];
        json_t *hint = record_in(states, state_name(pinning->automaton, q));
        json_object_del(hint, "cell");
        json_object_set_new(hint, "pos",
                            json_pack("[ii]", (int)lround(place.x), (int)lround(place.y)));
    }
    char *dumped = json_dumps(whole, JSON_INDENT(2));
    json_decref(whole);
    const char *text = text_or_null(pinning->arena, dumped);
    free(dumped);
    return text;
}
