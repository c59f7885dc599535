#include "api/findings.h"

/* Null if the record has no such key. */
static Value member(Value record, const char *key) {
    for (size_t i = 0; i < record.members.count; i++) {
        if (text_equal(record.members.items[i].key, key)) {
            return record.members.items[i];
        }
    }
    return (Value){.kind = VALUE_NULL};
}

static nerode_names names_in(Arena *arena, Value list) {
    const char **names = NEW(arena, const char *, list.members.count);
    for (size_t i = 0; i < list.members.count; i++) {
        names[i] = list.members.items[i].text;
    }
    return (nerode_names){names, list.members.count};
}

static nerode_run_info run_in(Arena *arena, Value record) {
    static const char ends[] = "finished|stuck|fell off|loop"; /* in the order of nerode_run_end */
    return (nerode_run_info){.word = names_in(arena, member(record, "word")),
                             .accepted = member(record, "accepted").truth,
                             .end = (nerode_run_end)word_index(member(record, "end").text, ends),
                             .states = names_in(arena, member(record, "states")),
                             .output = names_in(arena, member(record, "output"))};
}

static nerode_comparison_info comparison_in(Arena *arena, Value record) {
    nerode_comparison_info comparison = {.error = member(record, "error").text,
                                         .equivalent = member(record, "equivalent").truth,
                                         .word = names_in(arena, member(record, "word"))};
    const char *accepted_by = member(record, "accepted_by").text;
    if (accepted_by) {
        comparison.accepts[text_equal(accepted_by, "first") ? 0 : 1] = true;
    }
    const Value outputs = member(record, "outputs");
    for (size_t side = 0; side < outputs.members.count; side++) {
        comparison.outputs[side] = names_in(arena, outputs.members.items[side]);
    }
    return comparison;
}

void gather_findings(Arena *arena, nerode_result *result) {
    const Value data = result->explanation.report.data;
    const Value runs = member(data, "runs");
    for (size_t i = 0; i < runs.members.count; i++) {
        PUSH(arena, result->runs, run_in(arena, runs.members.items[i]));
    }
    if (!has_trait(result->explanation.command, COMPARES_WITH_KEY)) {
        return;
    }
    const Value several = member(data, "results");
    if (several.kind == VALUE_NULL) {
        PUSH(arena, result->comparisons, comparison_in(arena, data));
    }
    for (size_t i = 0; i < several.members.count; i++) {
        PUSH(arena, result->comparisons, comparison_in(arena, several.members.items[i]));
    }
}

const nerode_run_info *nerode_run_at(const nerode_result *result, size_t index) {
    return index < result->runs.count ? &result->runs.items[index] : NULL;
}

const nerode_comparison_info *nerode_comparison_at(const nerode_result *result, size_t index) {
    return index < result->comparisons.count ? &result->comparisons.items[index] : NULL;
}
