/* The order of the symbols in figures, and the subset table that depends on it. */
#include "support/reference.h"
#include "support/samples.h"

#define EDGES                                                                               \
    "s [shape=point]; s -> p; r [shape=doublecircle]; p -> r [label=y]; p -> q [label=a]; " \
    "q -> r [label=a]; q -> q [label=a] }"

static const char UNDECLARED[] = "digraph { " EDGES;

static const char *as_text(Arena *arena, const char *command, const char *file, nerode_view view) {
    const Request request = {command, parsed(arena, file, NULL), .view = view, {"format", "text"}};
    return rendered(arena, request, NULL).data;
}

static const char *headings_of(Arena *arena, const Table *table) {
    Buffer text = {.arena = arena};
    for (size_t column = 0; column < table->columns; column++) {
        const Rich cell = table_cell(table, 0, column)->text;
        const char *heading = rich_plain(arena, cell ? cell : "");
        put_text(&text, text_equal(heading, "a") || text_equal(heading, "y") ? heading : "");
    }
    return buffer_text(&text);
}

static void check_columns(Arena *arena, const char *file, const char *order) {
    static const char *const commands[] = {"determinize", "remove-epsilon", "reverse", "minimize"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        for (nerode_view view = NERODE_VIEW_RESULT; view <= NERODE_VIEW_SOLUTION; view++) {
            const Request request = {commands[i], parsed(arena, file, NULL), .view = view};
            const Frame *frame = report_of(arena, request)->frames.items;
            for (size_t j = 0; j < frame->panels.count; j++) {
                const Table *table = frame->panels.items[j].table;
                const char *headings = table ? headings_of(arena, table) : "";
                assert_string_equal(headings, *headings ? order : "");
            }
        }
    }
}

TEST(an_undeclared_alphabet_is_shown_in_natural_order) {
    check_columns(arena, UNDECLARED, "ay");
    assert_contains(as_text(arena, "determinize", UNDECLARED, NERODE_VIEW_SOLUTION), "{a, y}");
}

TEST(a_declared_order_is_kept) {
    static const char dot[] = "digraph { alphabet=\"y,a\"; " EDGES;
    static const char json[] =
        "{\"alphabet\": [\"y\", \"a\"], \"initial\": [\"p\"], \"accepting\": [\"p\"], "
        "\"transitions\": [{\"from\": \"p\", \"symbol\": \"a\", \"to\": \"p\"}]}";
    static const char *const files[] = {dot, json, "state,y,a\n>p,q,p\n*q,q,q\n",
                                        "PS  y  a\n->p  q  p\n*q  q  q\n"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        check_columns(arena, files[i], "ya");
        assert_contains(as_text(arena, "determinize", files[i], NERODE_VIEW_SOLUTION), "{y, a}");
    }
}

TEST(sets_are_lettered_from_left_to_right_and_the_result_stays) {
    const Automaton *nfa = parsed(arena, UNDECLARED, NULL);
    const char *plain =
        outline(arena, report_of(arena, (Request){"determinize", .first = nfa})->automaton);
    assert_contains(plain, "{p} *{r} {q}");
    for (nerode_view view = NERODE_VIEW_EXPLAIN; view <= NERODE_VIEW_SOLUTION; view++) {
        const Report *report = report_of(arena, (Request){"determinize", nfa, .view = view});
        assert_true(view == NERODE_VIEW_EXERCISE ||
                    text_equal(outline(arena, report->automaton), plain));
    }
    assert_contains(as_text(arena, "determinize", UNDECLARED, NERODE_VIEW_STEPS),
                    "“a” leads to {q} = B and “y” leads to {r} = C");
    assert_contains(as_text(arena, "determinize", UNDECLARED, NERODE_VIEW_SOLUTION),
                    "{q} = B    {r} = C");
    const Request request = {"determinize", nfa, .view = NERODE_VIEW_STEPS, {"format", "json"}};
    json_t *json = json_of(arena, rendered(arena, request, NULL).data);
    assert_string_equal(json_at(arena, json, "alphabet"), "['y','a']");
    assert_string_equal(json_at(arena, json, "steps.1.found"), "['{r}','{q}']");
}

TEST(the_empty_set_is_a_state_just_if_it_is_reached) {
    const Strings words = all_words(arena, "ab", 5);
    for (uint64_t seed = 0; seed < 80; seed++) {
        const Automaton *nfa = random_automaton(
            arena, &(uint64_t){seed}, (Mould){seed % 2 ? NERODE_NFA : NERODE_ENFA, 4, "ab", 30});
        const Automaton *partial =
            report_of(arena, (Request){"determinize", .first = nfa})->automaton;
        const bool reached = !is_complete(partial);
        const Request request = {
            "determinize", nfa, .view = NERODE_VIEW_STEPS, {"complete", "true"}};
        const Report *report = report_of(arena, request);
        const Automaton *dfa = report->automaton;
        assert_true(is_complete(dfa));
        assert_int_equal(state_count(dfa), state_count(partial) + reached);
        assert_int_equal(names_find(&dfa->states, "∅") != NONE, reached);
        assert_contains(report->frames.items[report->frames.count - 1].sentence,
                        reached ? "is a state too" : "never reached");
        for (size_t i = 0; i < words.count; i++) {
            assert_int_equal(accepts(dfa, words.items[i]), accepts(nfa, words.items[i]));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_undeclared_alphabet_is_shown_in_natural_order),
        cmocka_unit_test(a_declared_order_is_kept),
        cmocka_unit_test(sets_are_lettered_from_left_to_right_and_the_result_stays),
        cmocka_unit_test(the_empty_set_is_a_state_just_if_it_is_reached),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
