/* regex --algorithm arden: every line that a figure shows is read back, and checked word by word.
 */

#include "support/reference.h"
#include "support/samples.h"
#include "syntax/expression.h"

#include <string.h>

enum { ROUNDS = 120, LONGEST = 5, WORDS = (2 << LONGEST) - 1 };

/* A bit for each word over a and b of up to LONGEST letters: bit 2ⁿ - 1 + v has length n, and v in
 * binary spells it. */
typedef uint64_t Words;

static unsigned length_of(unsigned word) {
    return 31U - (unsigned)__builtin_clz(word + 1);
}

static Words product(Words left, Words right) {
    Words words = 0;
    for (unsigned u = 0; u < WORDS; u++) {
        for (unsigned v = 0; left >> u & 1 && v < WORDS && length_of(u) + length_of(v) <= LONGEST;
             v++) {
            words |= (right >> v & 1) << ((u << length_of(v)) + v);
        }
    }
    return words;
}

/* The words accepted from each state, and then from the starts. */
typedef struct {
    Arena *arena;
    const Automaton *automaton;
    Words *from;
} Truth;

static Truth truth_of(Arena *arena, const Automaton *automaton) {
    const Strings words = all_words(arena, "ab", LONGEST);
    const uint32_t count = state_count(automaton);
    const Truth truth = {arena, automaton, NEW(arena, Words, (size_t)count + 1)};
    for (State start = 0; start <= count; start++) {
        Automaton *copy = automaton_copy(arena, automaton);
        for (State q = 0; start < count && q < count; q++) {
            copy->info.items[q].initial = q == start;
        }
        automaton_finish(copy);
        for (size_t i = 0; i < WORDS; i++) {
            truth.from[start] |= (Words)accepts(copy, words.items[i]) << i;
        }
    }
    return truth;
}

/* The unknown X3 is the symbol 3. */
static Words words_of_symbol(const Truth *truth, const char *name) {
    if (is_one_of(name, "a|b")) {
        return *name == 'a' ? 1U << 1 : 1U << 2;
    }
    return truth->from[*name == 'L' ? state_count(truth->automaton) : (State)(*name - '0')];
}

static Words words_of(const Truth *truth, Rich text) {
    Buffer typed = {.arena = truth->arena};
    for (const char *at = rich_plain(truth->arena, text); *at; at++) {
        put_bytes(&typed, at, *at != 'X');
    }
    const Expression read = read_expression(truth->arena, typed.data, SYNTAX_TEXTBOOK, NULL);
    Words *words = NEW(truth->arena, Words, (size_t)read.root + 1);
    for (Regex regex = REGEX_EMPTY_WORD; regex <= read.root; regex++) {
        const RegexNode node = regex_node(read.pool, regex);
        words[regex] = node.op == OP_SYMBOL
                           ? words_of_symbol(truth, symbol_name(read.pool->alphabet, node.left))
                       : node.op == OP_UNION  ? words[node.left] | words[node.right]
                       : node.op == OP_CONCAT ? product(words[node.left], words[node.right])
                                              : 1;
        for (int i = 0; node.op == OP_STAR && i < LONGEST; i++) {
            words[regex] |= product(words[regex], words[node.left]);
        }
    }
    return words[read.root];
}

static void check_equation(const Truth *truth, Rich left, Rich right) {
    if (!strstr(right, "…") && words_of(truth, left) != words_of(truth, right)) {
        fail_msg("%s = %s is false of %s", rich_plain(truth->arena, left),
                 rich_plain(truth->arena, right), outline(truth->arena, truth->automaton));
    }
}

static void check_table(const Truth *truth, const Table *table) {
    Rich left = NULL;
    for (size_t row = 0; row < table->rows; row++) {
        left = table_cell(table, row, 0)->text ? table_cell(table, row, 0)->text : left;
        check_equation(truth, left, table_cell(table, row, 2)->text);
    }
}

static void check_figure(const Truth *truth, const Report *report) {
    size_t tables = 0;
    for (size_t i = 0; i < report->frames.count; i++) {
        const Frame *frame = &report->frames.items[i];
        for (size_t j = 0; j < frame->panels.count; j++) {
            const Panel *panel = &frame->panels.items[j];
            if (panel->kind == PANEL_TABLE) {
                check_table(truth, panel->table);
                tables++;
            } else if (panel->kind == PANEL_FORMULA) {
                const char *text = rich_plain(truth->arena, panel->text);
                check_equation(truth, text_slice(truth->arena, text, strcspn(text, " ")),
                               strchr(text, '=') + 1);
            }
        }
    }
    assert_true(tables > 0);
    check_equation(truth, "L", report->answer);
}

/* Half of them have an order, which often names the start. */
static Request varied(Arena *arena, uint64_t round, nerode_view view) {
    Request request = {"regex",
                       any_automaton(arena, &(uint64_t){round}, NERODE_DFA, NERODE_ENFA, 5),
                       .view = view,
                       {"algorithm", "arden", "simplify", round % 3 == 0 ? "true" : "false"}};
    if (round % 2 == 0) {
        request.options[4] = "order";
        const State first = round % 4 == 0 ? 0 : state_count(request.first) - 1;
        request.options[5] = state_name(request.first, first);
    }
    return request;
}

TEST(every_equation_that_is_shown_is_true) {
    static const nerode_view views[] = {NERODE_VIEW_STEPS, NERODE_VIEW_EXPLAIN, NERODE_VIEW_STEPS,
                                        NERODE_VIEW_SOLUTION, NERODE_VIEW_STEPS};
    for (uint64_t round = 0; round < ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        const Request request = varied(scratch, round, views[round % COUNT_OF(views)]);
        const Truth truth = truth_of(scratch, request.first);
        check_figure(&truth, report_of(scratch, request));
        arena_free(scratch);
    }
}

static const char *text_at(json_t *record, const char *key) {
    return json_string_value(json_object_get(record, key));
}

static const char *right_side(Arena *arena, json_t *equation) {
    Buffer side = {.arena = arena};
    json_t *terms = json_object_get(equation, "terms");
    put_text(&side, "∅");
    for (size_t i = 0; i < json_array_size(terms); i++) {
        json_t *term = json_array_get(terms, i);
        const char *unknown = text_at(term, "unknown");
        put_format(&side, "+(%s)%s", text_at(term, "regex"), unknown ? unknown : "");
    }
    return side.data;
}

TEST(the_data_of_the_steps_are_true_and_end_in_the_answer) {
    for (uint64_t round = ROUNDS; round < 2 * (uint64_t)ROUNDS; round++) {
        Arena *scratch = arena_child(arena);
        Request request = varied(scratch, round, NERODE_VIEW_STEPS);
        const size_t used = request.options[4] ? 6 : 4;
        request.options[used] = "format";
        request.options[used + 1] = "json";
        const Truth truth = truth_of(scratch, request.first);
        json_t *root = json_of(scratch, rendered(scratch, request, NULL).data);
        json_t *steps = json_object_get(root, "steps");
        json_t *equations = NULL;
        for (size_t i = 0; i + 1 < json_array_size(steps); i++) {
            equations = json_object_get(json_array_get(steps, i), "equations");
            for (size_t j = 0; j < json_array_size(equations); j++) {
                json_t *equation = json_array_get(equations, j);
                check_equation(&truth, text_at(equation, "unknown"), right_side(scratch, equation));
            }
        }
        if (json_array_size(steps) > 2) {
            const char *answer = text_at(root, "regex");
            assert_int_equal(json_array_size(equations), 1);
            assert_string_equal(right_side(scratch, json_array_get(equations, 0)),
                                text_equal(answer, "∅") ? "∅"
                                                        : text_format(scratch, "∅+(%s)", answer));
        }
        arena_free(scratch);
    }
}

TEST(the_expression_has_the_language_of_a_larger_automaton) {
    for (uint64_t round = 0; round < ROUNDS / 2; round++) {
        Arena *scratch = arena_child(arena);
        const Automaton *automaton =
            any_automaton(scratch, &(uint64_t){round}, NERODE_DFA, NERODE_ENFA, 8);
        const char *answer =
            report_of(scratch, (Request){"regex", automaton, .options = {"algorithm", "arden"}})
                ->answer;
        const Automaton *built =
            report_of(scratch, (Request){"from-regex", .text = answer})->automaton;
        assert_true(text_starts_with(
            rendered(scratch, (Request){"equiv", automaton, .second = built}, NULL).data,
            "equivalent\n"));
        arena_free(scratch);
    }
}

static const char *steps_for(Arena *arena, const char *table) {
    const Request request = {"regex",
                             parsed(arena, table, NULL),
                             .view = NERODE_VIEW_STEPS,
                             {"algorithm", "arden", "format", "text"}};
    return rendered(arena, request, NULL).data;
}

TEST(the_solution_is_called_the_only_one_just_where_it_is) {
    const char *cycle = steps_for(arena, "state,a,ε\n>p,,q\n*q,q,p\n");
    assert_contains(cycle, "α = a and β = P+ε. Since α does not contain ε");
    assert_contains(cycle, "α = a* and β = a*. Since α contains ε");
}

TEST(dead_and_inaccessible_states_are_accounted_for) {
    const char *text = steps_for(arena, "state,a,b\n>*p,p,d\nd,d,d\nu,p,p\n");
    assert_contains(text, "No word reaches u,");
    assert_contains(text, "(a+b)*∅");
    assert_contains(text, "aP+b∅+ε");
    assert_lacks(text, "substitute U");
}

TEST(no_unknown_passes_for_a_symbol_or_another_state) {
    static const char *const cases[][2] = {
        {"state,a,b\n>a,b,a\n*b,b,\n", "A  =  bA+aB"},
        {"state,A,X\n>A,B,A\n*B,B,\n", "Y1  =  XY1+AY2  state A"},
        {"state,0,1\n>0,1,0\n*1,1,\n", "X0  =  1X0+0X1"},
        {"state,a\n>p1,q1\n*q1,\n", "X2  =  ε    state q1"},
        {"state,a\n>X2,end\n*end,\n", "Y1  =  aY2  state X2"},
        {"state,α\n>*p,p\n", "X = ρX+β"},
        {"state,a\n>k,l\n>*l,\n", "L′  =  K+L"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(steps_for(arena, cases[i][0]), cases[i][1]);
    }
}

/* One context of the library may serve every command. */
TEST(the_library_passes_over_the_method_of_another_command) {
    const Automaton *dfa = course(arena, "six-states");
    Request request = {"minimize", dfa, .view = NERODE_VIEW_STEPS};
    const size_t usual = report_of(arena, request)->frames.count;
    request.options[0] = "algorithm";
    request.options[1] = "arden";
    assert_int_equal(report_of(arena, request)->frames.count, usual);
}

TEST(equations_that_are_too_long_or_too_many_are_cut_short) {
    Automaton *dead = random_automaton(arena, &(uint64_t){1}, (Mould){NERODE_DFA, 150, "ab", 0});
    dead = automaton_copy(arena, dead);
    for (State q = 0; q < state_count(dead); q++) {
        dead->info.items[q].accepting = false;
    }
    automaton_finish(dead);
    const Request request = {
        "regex", dead, .view = NERODE_VIEW_STEPS, {"algorithm", "arden", "format", "text"}};
    const char *text = rendered(arena, request, NULL).data;
    assert_contains(text, "Only the first 60 lines");
    assert_contains(text, "cut short with …");
    assert_contains(text, "X0 = ∅");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_equation_that_is_shown_is_true),
        cmocka_unit_test(the_data_of_the_steps_are_true_and_end_in_the_answer),
        cmocka_unit_test(the_expression_has_the_language_of_a_larger_automaton),
        cmocka_unit_test(the_solution_is_called_the_only_one_just_where_it_is),
        cmocka_unit_test(dead_and_inaccessible_states_are_accounted_for),
        cmocka_unit_test(no_unknown_passes_for_a_symbol_or_another_state),
        cmocka_unit_test(the_library_passes_over_the_method_of_another_command),
        cmocka_unit_test(equations_that_are_too_long_or_too_many_are_cut_short),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
