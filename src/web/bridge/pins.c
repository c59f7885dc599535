/* Tries each format that can hold positions, and takes a text only if it reads back as it should.
 */
#include "web/bridge/bridge.h"

#include "api/call.h"
#include "layout/geometry.h"
#include "web/bridge/pins.h"

#include <string.h>

static const struct {
    Pinner *pin;
    bool has_own_scale; /* another program draws it, so the picture keeps its size and its place */
} FORMATS[] = {
    {pinned_json, false}, {pinned_jflap, true}, {pinned_tikz, true}, {pinned_dot, false}};

typedef struct {
    Drag drag;
    const Automaton *automaton;
    json_t *pinned;
} Request;

typedef struct {
    Point centre;
    double radius; /* the mean distance from there */
} Spread;

static Spread spread_of(const Point *places, uint32_t count) {
    Spread spread = {{0, 0}, 0};
    for (uint32_t i = 0; i < count; i++) {
        spread.centre = plus(spread.centre, times(places[i], 1.0 / count));
    }
    for (uint32_t i = 0; i < count; i++) {
        spread.radius += distance(places[i], spread.centre) / count;
    }
    return spread;
}

/* The places under the scale and the shift that take `from` to `to`. */
static const Point *carried(const Pinning *pinning, const Point *from, const Point *to) {
    const uint32_t count = state_count(pinning->automaton);
    const Spread old = spread_of(from, count);
    const Spread new = spread_of(to, count);
    const double scale = old.radius > 0 && new.radius > 0 ? new.radius / old.radius : 1;
    Point *places = NEW(pinning->arena, Point, count);
    for (uint32_t i = 0; i < count; i++) {
        places[i] = plus(new.centre, times(minus(pinning->places[i], old.centre), scale));
    }
    return places;
}

/* NULL unless each state has one. */
static const Point *positions_of(Arena *arena, const Automaton *automaton) {
    const uint32_t count = state_count(automaton);
    if (count_positions(automaton->hints, POSITION_PINNED) < count &&
        count_positions(automaton->hints, POSITION_RECORDED) < count) {
        return NULL;
    }
    Point *places = NEW(arena, Point, count);
    for (State q = 0; q < count; q++) {
        places[q] = automaton->hints->states[q].position;
    }
    return places;
}

static bool is_unchanged(const Automaton *before, const Automaton *after) {
    const size_t moves = before->transitions.count;
    bool same =
        state_count(before) == state_count(after) && moves == after->transitions.count &&
        (moves == 0 || memcmp(before->sorted, after->sorted, moves * sizeof(Transition)) == 0);
    for (State q = 0; same && q < state_count(before); q++) {
        same = text_equal(state_name(before, q), state_name(after, q)) &&
               is_initial(before, q) == is_initial(after, q) &&
               is_accepting(before, q) == is_accepting(after, q);
    }
    return same;
}

/* Where the text puts the states. NULL if it is not the same automaton any more. */
static const Point *places_read_back(const Call *call, const char *text) {
    const Request *request = call->arguments;
    nerode_automaton *read = NULL;
    const bool same = text &&
                      nerode_read_memory(call->context, text, strlen(text), request->drag.path,
                                         &read) == NERODE_OK &&
                      is_unchanged(request->automaton, read->automaton);
    const Point *places = same ? positions_of(call->arena, read->automaton) : NULL;
    nerode_automaton_free(read);
    return places;
}

/* But for a scale and a shift. */
static bool are_alike(const Pinning *pinning, const Point *found) {
    const double rounding = 3;
    const Point *wanted = carried(pinning, pinning->places, found);
    bool alike = true;
    for (State q = 0; q < state_count(pinning->automaton); q++) {
        alike &= distance(wanted[q], found[q]) < rounding;
    }
    return alike;
}

/* A picture may scale and shift its coordinates, which a second try makes up for. */
static const char *pinned_by(const Call *call, Pinner *pin, Pinning pinning, bool has_own_scale) {
    const char *text = pin(&pinning);
    const Point *found = places_read_back(call, text);
    if (found && has_own_scale) {
        pinning.places = carried(&pinning, found, pinning.places);
        text = pin(&pinning);
        found = places_read_back(call, text);
    }
    return found && are_alike(&pinning, found) ? text : NULL;
}

static const Point *points_in(Arena *arena, const json_t *list, uint32_t count) {
    Point *points = NEW(arena, Point, count);
    for (uint32_t i = 0; i < count; i++) {
        const json_t *pair = json_array_get(list, i);
        points[i] = (Point){json_number_value(json_array_get(pair, 0)),
                            json_number_value(json_array_get(pair, 1))};
    }
    return points;
}

static void pin_states(Call *call) {
    Request *request = call->arguments;
    const uint32_t count = state_count(request->automaton);
    const Pinning as_shown = {call->arena, request->automaton, request->drag.text,
                              points_in(call->arena, request->drag.after, count)};
    const Point *written = positions_of(call->arena, request->automaton);
    Pinning as_written = as_shown;
    if (written) {
        as_written.places =
            carried(&as_shown, points_in(call->arena, request->drag.before, count), written);
    }
    for (size_t i = 0; i < COUNT_OF(FORMATS) && !request->pinned; i++) {
        const bool has_own_scale = FORMATS[i].has_own_scale;
        const char *text =
            pinned_by(call, FORMATS[i].pin, has_own_scale ? as_written : as_shown, has_own_scale);
        if (text) {
            request->pinned =
                json_pack("{ss sb}", "text", text, "needsKeeping", FORMATS[i].pin == pinned_jflap);
        }
    }
}

json_t *pinned_text(nerode_context *context, Drag drag) {
    nerode_automaton *input = NULL;
    if (nerode_read_file(context, drag.path, &input) != NERODE_OK) {
        return NULL;
    }
    Request request = {drag, input->automaton, NULL};
    run_call(context, pin_states, &request);
    nerode_automaton_free(input);
    return request.pinned;
}
