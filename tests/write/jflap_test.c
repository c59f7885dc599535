/* What a JFLAP file says to JFLAP. A round trip cannot tell, as our reader has no need of a Moore
 * machine's <transout>, and keeps whatever positions it is given. */
#include "support/reference.h"
#include "support/samples.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In JFLAP's pixels. */
enum { STATE_RADIUS = 20 };

/* The text from each start tag to its end tag. */
static Strings elements(Arena *arena, const char *xml, const char *start, const char *end) {
    Strings found = {0};
    for (const char *at = strstr(xml, start); at; at = strstr(at + 1, start)) {
        PUSH(arena, found, text_slice(arena, at, (size_t)(strstr(at, end) - at)));
    }
    return found;
}

/* Empty if the child is empty or absent. */
static const char *child(Arena *arena, const char *element, const char *name) {
    const char *at = strstr(element, text_format(arena, "<%s>", name));
    at = at ? strchr(at, '>') + 1 : "";
    return text_slice(arena, at, strcspn(at, "<"));
}

static double number_in(Arena *arena, const char *element, const char *name) {
    return strtod(child(arena, element, name), NULL);
}

static void check_states(Arena *arena, Strings states, const Automaton *automaton) {
    assert_int_equal(states.count, state_count(automaton));
    for (State q = 0; q < states.count; q++) {
        const char *state = states.items[q];
        assert_contains(state, text_format(arena, "id=\"%u\" name=\"q%u\"", q, q));
        assert_int_equal(strstr(state, "<initial/>") != NULL, is_initial(automaton, q));
        assert_int_equal(strstr(state, "<final/>") != NULL, is_accepting(automaton, q));
        if (automaton->kind == NERODE_MOORE) {
            assert_string_equal(child(arena, state, "output"),
                                output_name(automaton, automaton->info.items[q].output));
        }
        const Point centre = {number_in(arena, state, "x"), number_in(arena, state, "y")};
        assert_true(centre.x >= STATE_RADIUS && centre.y >= STATE_RADIUS);
        for (State other = 0; other < q; other++) {
            assert_true(hypot(centre.x - number_in(arena, states.items[other], "x"),
                              centre.y - number_in(arena, states.items[other], "y")) >
                        2 * STATE_RADIUS);
        }
    }
}

/* JFLAP repeats on each move of a Moore machine the output of the state that it enters. */
static const char *output_on(const Automaton *automaton, const Transition *move) {
    if (automaton->kind == NERODE_MOORE) {
        return output_name(automaton, automaton->info.items[move->to].output);
    }
    return automaton->kind == NERODE_MEALY ? output_name(automaton, move->output) : "";
}

static void check_moves(Arena *arena, Strings moves, const Automaton *automaton) {
    assert_int_equal(moves.count, automaton->transitions.count);
    for (size_t i = 0; i < moves.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        assert_int_equal(number_in(arena, moves.items[i], "from"), move->from);
        assert_int_equal(number_in(arena, moves.items[i], "to"), move->to);
        assert_string_equal(child(arena, moves.items[i], "read"),
                            move->symbol == EPSILON ? "" : symbol_name(automaton, move->symbol));
        assert_string_equal(child(arena, moves.items[i], "transout"), output_on(automaton, move));
    }
}

TEST(each_element_holds_what_jflap_expects_in_it) {
    static const nerode_kind kinds[] = {NERODE_ENFA, NERODE_MEALY, NERODE_MOORE};
    static const char *const types[] = {"fa", "mealy", "moore"};
    for (uint64_t round = 0; round < 12; round++) {
        const size_t i = round % COUNT_OF(kinds);
        const Automaton *automaton =
            random_automaton(arena, &(uint64_t){round}, (Mould){kinds[i], 4, "ab", 20});
        const char *xml =
            rendered(arena, (Request){"draw", automaton, .options = {"format", "jff"}}, NULL).data;
        assert_string_equal(child(arena, xml, "type"), types[i]);
        check_states(arena, elements(arena, xml, "<state ", "</state>"), automaton);
        check_moves(arena, elements(arena, xml, "<transition>", "</transition>"), automaton);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_element_holds_what_jflap_expects_in_it)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
