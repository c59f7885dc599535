#include "read/json/styles.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "syntax/style_text.h"

static void complain(StyleReader reader, const char *key, const char *wanted) {
    Arena *scratch = reader.reading->scratch;
    PUSH(scratch, *reader.problems,
         text_format(scratch, "the hint \"%s\" is passed over; it must be %s", key, wanted));
}

static const char *string_in(StyleReader reader, const json_t *value) {
    Arena *arena = reader.reading->arena;
    return json_is_string(value) ? utf8_composed(arena, text_copy(arena, json_string_value(value)))
                                 : NULL;
}

static const char *string_at(StyleReader reader, const json_t *record, const char *key) {
    return string_in(reader, json_object_get(record, key));
}

static Tint tint_at(StyleReader reader, const json_t *record, const char *key) {
    const char *text = string_at(reader, record, key);
    Tint tint = {0};
    if (json_object_get(record, key) &&
        !(text && read_colour(reader.reading->scratch, text, &tint))) {
        complain(reader, key, "a colour, as in \"#c0392b\"");
    }
    return tint;
}

static const AuthorStyle *style_at(StyleReader reader, const json_t *record) {
    const char *dash = string_at(reader, record, "dash");
    AuthorStyle style = {.dash = (Dash)(1 + word_index(dash ? dash : "solid", "dashed|dotted")),
                         .bold = json_is_true(json_object_get(record, "bold")),
                         .tooltip = string_at(reader, record, "tooltip")};
    const char *shape = string_at(reader, record, "shape");
    style.outline = (Outline)(1 + word_index(shape ? shape : "round", "box|diamond|hexagon"));
    style.line = tint_at(reader, record, "color");
    style.fill = tint_at(reader, record, "fill");
    style.text = tint_at(reader, record, "fontcolor");
    return style_copy(reader.reading->arena, &style);
}

static uint32_t group_at(StyleReader reader, const json_t *record) {
    const json_t *value = json_object_get(record, "group");
    const json_int_t number = json_integer_value(value);
    if (value && (number < 1 || number > reader.hints->group_count)) {
        complain(reader, "group", "the number of an earlier one of \"groups\", from 1");
        return 0;
    }
    return (uint32_t)number;
}

void read_title_and_groups(StyleReader reader, const json_t *given) {
    const json_t *list = json_object_get(given, "groups");
    StateGroup *groups = NEW(reader.reading->arena, StateGroup, json_array_size(list));
    size_t depths[1 + LIMIT_GROUPS] = {0};
    reader.hints->title = string_at(reader, given, "title");
    reader.hints->groups = groups;
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *record = json_array_get(list, i);
        const char *label = string_at(reader, record, "label");
        groups[i] =
            (StateGroup){label ? label : "", group_at(reader, record), style_at(reader, record)};
        if (i == LIMIT_GROUPS || depths[groups[i].parent] == LIMIT_GROUP_NESTING) {
            complain(reader, "groups",
                     text_format(reader.reading->scratch, "at most %d, nested at most %d deep",
                                 LIMIT_GROUPS, LIMIT_GROUP_NESTING));
            return;
        }
        depths[++reader.hints->group_count] = depths[groups[i].parent] + 1;
    }
}

void read_state_style(StyleReader reader, const json_t *record, StateHint *hint) {
    hint->circled = json_is_true(json_object_get(record, "circled"));
    hint->group = group_at(reader, record);
    hint->text = string_at(reader, record, "text");
    hint->style = style_at(reader, record);
    const json_t *arrow = json_object_get(record, "start_arrow");
    hint->start = (StartCaption){string_at(reader, arrow, "text"), style_at(reader, arrow), false};
}

void read_written_edges(StyleReader reader, const json_t *record, State from, State to) {
    const json_t *list = json_object_get(record, "written");
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *item = json_array_get(list, i);
        const json_t *pairs = json_object_get(item, "moves");
        const char *text = string_at(reader, item, "text");
        WrittenMove *moves = NEW(reader.reading->arena, WrittenMove, json_array_size(pairs));
        for (size_t j = 0; j < json_array_size(pairs); j++) {
            const json_t *pair = json_array_get(pairs, j);
            moves[j] = (WrittenMove){string_in(reader, json_array_get(pair, 0)),
                                     string_in(reader, json_array_get(pair, 1))};
        }
        add_written_edge(reader.hints, from, to,
                         (WrittenEdge){moves, text ? json_array_size(pairs) : 0, text ? text : "",
                                       style_at(reader, item), 0});
    }
}
