#include "read/json/hints.h"

#include "base/utf8.h"
#include "read/json/styles.h"
#include "syntax/hint_text.h"
#include "syntax/state_list.h"

#include <math.h>

/* The side of a grid, unless there are more states: its text has a dot for every empty cell. */
enum { LARGEST_GRID = 1000 };

typedef struct {
    const Reading *reading;
    Hints *hints;
    Names ranks, cells;
    Strings problems;
} HintReader;

static void complain(HintReader *reader, const char *key, const char *wanted) {
    Arena *scratch = reader->reading->scratch;
    PUSH(scratch, reader->problems,
         text_format(scratch, "the hint \"%s\" is passed over; it must be %s", key, wanted));
}

static StyleReader of_styles(HintReader *reader) {
    return (StyleReader){reader->reading, reader->hints, &reader->problems};
}

static State state_named(HintReader *reader, const char *given) {
    Arena *scratch = reader->reading->scratch;
    const Names *states = &reader->reading->automaton->states;
    const char *name = utf8_composed(scratch, given ? given : "");
    const State state = names_find(states, name);
    if (state == NONE) {
        PUSH(scratch, reader->problems, no_such_state(scratch, states, name, "\"hints\""));
    }
    return state;
}

static Angle angle_at(HintReader *reader, const json_t *record, const char *key, int most) {
    const json_t *value = json_object_get(record, key);
    if (json_is_number(value) && fabs(json_number_value(value)) <= most) {
        return angle_of(json_number_value(value));
    }
    if (value) {
        complain(reader, key,
                 text_format(reader->reading->scratch, "degrees from -%d to %d", most, most));
    }
    return (Angle){0};
}

static bool point_at(HintReader *reader, const json_t *record, const char *key, Point *point) {
    const json_t *pair = json_object_get(record, key);
    const json_t *x = json_array_get(pair, 0);
    const json_t *y = json_array_get(pair, 1);
    const Point given = {json_number_value(x), json_number_value(y)};
    if (json_is_number(x) && json_is_number(y) && is_position(given)) {
        *point = given;
        return true;
    }
    if (pair) {
        complain(reader, key, "a list of two numbers");
    }
    return false;
}

static bool is_free_cell(HintReader *reader, Point cell) {
    const double side = fmax(LARGEST_GRID, reader->hints->state_count);
    const bool is_cell = cell.x >= 0 && cell.y >= 0 && cell.x < side && cell.y < side &&
                         cell.x == floor(cell.x) && cell.y == floor(cell.y);
    const uint32_t taken = reader->cells.count;
    if (is_cell && tuples_add(&reader->cells,
                              (const uint32_t[]){(uint32_t)cell.x, (uint32_t)cell.y}, 2) == taken) {
        return true;
    }
    complain(reader, "cell", "a column and a row, from 0, that no other state has");
    return false;
}

static void read_state_hint(HintReader *reader, const json_t *record, StateHint *hint) {
    if (point_at(reader, record, "cell", &hint->position) && is_free_cell(reader, hint->position)) {
        hint->kind = POSITION_ON_GRID;
    } else if (point_at(reader, record, "pos", &hint->position)) {
        hint->kind = POSITION_PINNED;
    } else if (point_at(reader, record, "near", &hint->position)) {
        hint->kind = POSITION_INHERITED;
    }
    const json_t *rank = json_object_get(record, "rank");
    if (json_is_integer(rank)) {
        const json_int_t number = json_integer_value(rank);
        hint->rank = 1 + names_add_bytes(&reader->ranks, &number, sizeof number);
    } else if (rank) {
        complain(reader, "rank", "a whole number");
    }
    hint->start_side = angle_at(reader, record, "start", FULL_TURN);
    hint->highlighted = json_is_true(json_object_get(record, "highlight"));
    read_state_style(of_styles(reader), record, hint);
}

static void read_edge_hint(HintReader *reader, const json_t *record) {
    const json_t *side = json_object_get(record, "labelside");
    EdgeHint hint = {.highlighted = json_is_true(json_object_get(record, "highlight"))};
    hint.from = state_named(reader, json_string_value(json_object_get(record, "from")));
    hint.to = state_named(reader, json_string_value(json_object_get(record, "to")));
    if (hint.from == hint.to) {
        hint.loop_side = angle_at(reader, record, "angle", FULL_TURN);
    } else {
        hint.bend = angle_at(reader, record, "bend", LARGEST_BEND);
    }
    hint.label_side = label_side_named(json_is_string(side) ? json_string_value(side) : "");
    if (side && hint.label_side == LABEL_SIDE_ANY) {
        complain(reader, "labelside", "\"left\" or \"right\"");
    }
    if (hint.from != NONE && hint.to != NONE) {
        *edge_hint(reader->hints, hint.from, hint.to) = hint;
        read_written_edges(of_styles(reader), record, hint.from, hint.to);
    }
}

void read_json_hints(const Reading *reading, const json_t *given) {
    json_t *states = json_object_get(given, "states");
    const json_t *edges = json_object_get(given, "edges");
    if (!states && !edges) {
        return;
    }
    HintReader reader = {.reading = reading,
                         .hints = hints_new(reading->arena, state_count(reading->automaton)),
                         .ranks = {.arena = reading->scratch},
                         .cells = {.arena = reading->scratch}};
    read_title_and_groups(of_styles(&reader), given);
    for (void *at = json_object_iter(states); at; at = json_object_iter_next(states, at)) {
        const State state = state_named(&reader, json_object_iter_key(at));
        if (state != NONE) {
            read_state_hint(&reader, json_object_iter_value(at), &reader.hints->states[state]);
        }
    }
    for (size_t i = 0; i < json_array_size(edges); i++) {
        read_edge_hint(&reader, json_array_get(edges, i));
    }
    if (count_positions(reader.hints, POSITION_ON_GRID) > 0 &&
        count_positions(reader.hints, POSITION_PINNED) > 0) {
        complain(&reader, "pos", "left out where states have a \"cell\"");
        forget_positions(reader.hints, POSITION_PINNED);
    }
    reading->automaton->hints = reader.hints;
    warn_of_hints(reading->scratch, location_at(reading, 0), &reader.problems);
}
