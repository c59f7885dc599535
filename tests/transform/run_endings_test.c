/* Where a run of a deterministic automaton ends, why, and what it has written by then. */
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

static const char ENDINGS[] = "'finished'|'stuck'|'fell off'|'loop'";

typedef struct {
    const char *reason;
    State state;
    Buffer output;
} Ending;

static const Transition *move_of(const Automaton *automaton, State state, char letter) {
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        if (move->from == state && *symbol_name(automaton, move->symbol) == letter) {
            return move;
        }
    }
    return NULL;
}

static void put_output(Buffer *list, const Automaton *automaton, uint32_t output) {
    put_format(list, "%s'%s'", list->size > 0 ? "," : "", output_name(automaton, output));
}

/* After more moves than there are configurations, the head is in a loop. */
static Ending ending_of(Arena *arena, const Automaton *automaton, const char *word) {
    const long length = (long)strlen(word);
    Ending ending = {"'loop'", automaton->start, {.arena = arena}};
    long at = 0;
    for (long moves = 0; moves <= (length + 1) * state_count(automaton); moves++) {
        if (automaton->kind == NERODE_MOORE) {
            put_output(&ending.output, automaton, automaton->info.items[ending.state].output);
        }
        if (at < 0 || at == length) {
            ending.reason = at < 0 ? "'fell off'" : "'finished'";
            break;
        }
        const Transition *move = move_of(automaton, ending.state, word[at]);
        if (!move) {
            ending.reason = "'stuck'";
            break;
        }
        if (automaton->kind == NERODE_MEALY) {
            put_output(&ending.output, automaton, move->output);
        }
        at += automaton->kind == NERODE_TWO_WAY && move->output == MOVE_LEFT ? -1 : 1;
        ending.state = move->to;
    }
    return ending;
}

TEST(a_run_tells_why_it_ended_in_which_state_and_with_what_output) {
    static const nerode_kind kinds[] = {NERODE_DFA, NERODE_MEALY, NERODE_MOORE, NERODE_TWO_WAY,
                                        NERODE_TWO_WAY};
    const Strings words = all_words(arena, "ab", 4);
    bool met[4] = {false};
    for (uint64_t round = 0; round < 500; round++) {
        uint64_t seed = round;
        const Automaton *automaton =
            random_automaton(arena, &seed, (Mould){kinds[round % COUNT_OF(kinds)], 3, "ab", 15});
        const char *word = words.items[random_below(&seed, (uint32_t)words.count)];
        const Ending ending = ending_of(arena, automaton, word);
        const Request request = {"run", automaton, .text = word, .options = {"format", "json"}};
        json_t *json = json_of(arena, rendered(arena, request, NULL).data);
        assert_string_equal(json_at(arena, json, "runs.0.end"), ending.reason);
        assert_string_equal(json_at(arena, json, "runs.0.output"),
                            text_format(arena, "[%s]", buffer_text(&ending.output)));
        if (!text_equal(ending.reason, "'loop'")) {
            assert_string_equal(json_at(arena, json, "runs.0.states"),
                                text_format(arena, "['%s']", state_name(automaton, ending.state)));
        }
        met[word_index(ending.reason, ENDINGS)] = true;
    }
    assert_true(met[0] && met[1] && met[2] && met[3]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_tells_why_it_ended_in_which_state_and_with_what_output)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
