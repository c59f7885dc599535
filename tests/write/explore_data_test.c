/* The data of the page to explore: a word may run only on an automaton that the picture shows.
 * publishing/test_explore.py tries the page itself. */
#include "support/samples.h"

#include <string.h>

/* NULL if the page has nothing to explore. */
static json_t *diagrams_in(Arena *arena, const char *page) {
    static const char opening[] = "id=\"explore-data\">";
    const char *start = strstr(page, opening);
    if (!start) {
        return NULL;
    }
    start += strlen(opening);
    return json_object_get(json_of(arena, text_slice(arena, start, strcspn(start, "<"))),
                           "diagrams");
}

/* Whether one of the lists begins with `from` and has `to` at that index. */
static bool joins(json_t *lists, size_t to_index, json_t *from, json_t *to) {
    for (size_t i = 0; i < json_array_size(lists); i++) {
        json_t *list = json_array_get(lists, i);
        if (json_equal(json_array_get(list, 0), from) &&
            json_equal(json_array_get(list, to_index), to)) {
            return true;
        }
    }
    return false;
}

static bool is_covered(json_t *lists, size_t to_index, json_t *others, size_t other_to_index) {
    for (size_t i = 0; i < json_array_size(lists); i++) {
        json_t *list = json_array_get(lists, i);
        if (!joins(others, other_to_index, json_array_get(list, 0),
                   json_array_get(list, to_index))) {
            return false;
        }
    }
    return true;
}

static size_t check_runnable_diagrams(const char *command, json_t *diagrams) {
    enum { TARGET_OF_EDGE = 1, TARGET_OF_MOVE = 2 };
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(diagrams); i++) {
        json_t *moves = json_object_get(json_array_get(diagrams, i), "moves");
        json_t *edges = json_object_get(json_array_get(diagrams, i), "edges");
        if (json_is_null(json_object_get(json_array_get(diagrams, i), "kind"))) {
            continue;
        }
        if (!is_covered(moves, TARGET_OF_MOVE, edges, TARGET_OF_EDGE) ||
            !is_covered(edges, TARGET_OF_EDGE, moves, TARGET_OF_MOVE)) {
            fail_msg("diagram %zu of %s draws other moves than its words would take", i, command);
        }
        count++;
    }
    return count;
}

TEST(the_moves_that_a_word_takes_are_those_that_are_drawn) {
    static const char *const inputs[] = {"two-state-nfa", "moore", "mealy-split"};
    size_t checked = 0;
    for (size_t i = 0; nerode_command_at(i); i++) {
        const nerode_command_info *command = nerode_command_at(i);
        const char *error = "";
        for (size_t j = 0; j < COUNT_OF(inputs) && error; j++) {
            error = NULL;
            const Request request = {
                .command = command->name,
                .first = command->min_automata > 0 ? course(arena, inputs[j]) : NULL,
                .second = command->min_automata > 1 ? course(arena, "contains-01") : NULL,
                .text = command->min_texts > 0 ? "01" : NULL,
                .view = NERODE_VIEW_EXPLAIN,
                .options = {"format", "html"}};
            const Buffer page = rendered(arena, request, &error);
            checked +=
                check_runnable_diagrams(command->name, diagrams_in(arena, buffer_text(&page)));
        }
    }
    assert_true(checked >= 30);
}

static const char *page_of(Arena *arena, const char *arguments) {
    return shell(arena, "cd \"$C\" && nerode %s -T html", arguments).out;
}

TEST(two_automata_laid_over_each_other_run_no_word) {
    json_t *diagrams = diagrams_in(arena, page_of(arena, "diff differ-left.dot differ-right.dot"));
    assert_string_equal(json_at(arena, diagrams, "0.kind"), "null");
}

TEST(steps_have_the_stepper_instead) {
    assert_non_null(diagrams_in(arena, page_of(arena, "minimize same-left.dot")));
    assert_null(diagrams_in(arena, page_of(arena, "minimize same-left.dot --steps")));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_moves_that_a_word_takes_are_those_that_are_drawn),
        cmocka_unit_test(two_automata_laid_over_each_other_run_no_word),
        cmocka_unit_test(steps_have_the_stepper_instead),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
