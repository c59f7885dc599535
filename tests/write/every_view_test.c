/* Every command has every view in every format, and users' text stays text in each. */
#include "base/utf8.h"
#include "support/odd_names.h"
#include "support/reference.h"
#include "support/samples.h"

#include <expat.h>
#include <string.h>

static void check_element(void *unknown, const char *name, const char **attributes) {
    (void)attributes;
    if (!is_one_of(name, "svg|title|desc|g|rect|circle|path|polygon|text|tspan")) {
        *(bool *)unknown = true;
    }
}

static void check_svg(const Buffer *svg) {
    bool unknown = false;
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, &unknown);
    XML_SetStartElementHandler(parser, check_element);
    const bool parsed = XML_Parse(parser, svg->data, (int)svg->size, true) == XML_STATUS_OK;
    XML_ParserFree(parser);
    if (!parsed || unknown || strstr(svg->data, "nan\"") || strstr(svg->data, "nan,") ||
        strstr(svg->data, "inf\"")) {
        fail_msg("this is not our SVG:\n%s", svg->data);
    }
}

static void check_output(Arena *arena, const char *format, const Buffer *out) {
    assert_true(out->size > 0);
    if (is_one_of(format, "png|apng|pdf")) {
        assert_memory_equal(out->data, text_equal(format, "pdf") ? "%PDF" : "\x89PNG", 4);
        return;
    }
    /* The bytes that mark styles are not UTF-8, so this also finds one that was left in. */
    assert_string_equal(utf8_mended(arena, out->data), out->data);
    if (text_equal(format, "svg")) {
        check_svg(out);
    } else if (text_equal(format, "json")) {
        assert_true(json_is_object(json_of(arena, out->data)));
    } else if (text_equal(format, "html")) {
        /* No name opens or closes a script: ours do so on lines of their own. */
        assert_int_equal(count_occurrences(out->data, "</script"),
                         count_occurrences(out->data, "\n<script"));
    }
}

static const char *example_for(const char *command) {
    return is_one_of(command, "to-mealy")                     ? "moore"
           : is_one_of(command, "to-moore")                   ? "mealy-split"
           : is_one_of(command, "check")                      ? "eight-states"
           : is_one_of(command, "one-way")                    ? "two-way"
           : is_one_of(command, "remove-epsilon|determinize") ? "two-state-nfa"
                                                              : "same-left";
}

static Request request_for(const nerode_command_info *command, const Automaton *first,
                           const Automaton *second, const char *text) {
    return (Request){.command = command->name,
                     .first = command->min_automata > 0 ? first : NULL,
                     .second = command->min_automata > 1 ? second : NULL,
                     .text = command->min_texts > 0 ? text : NULL};
}

TEST(every_command_has_every_view_in_every_format) {
    static const char *const formats[] = {"dot", "svg",  "png", "pdf",  "apng", "tikz",
                                          "tex", "html", "md",  "text", "json"};
    for (size_t i = 0; nerode_command_at(i); i++) {
        const nerode_command_info *command = nerode_command_at(i);
        Request request = request_for(command, course(arena, example_for(command->name)),
                                      course(arena, "same-right"), "01");
        for (request.view = 0; request.view <= NERODE_VIEW_STEPS; request.view++) {
            for (size_t format = 0; format < COUNT_OF(formats); format++) {
                memcpy(request.options, (const char *[]){"format", formats[format], "dpi", "20"},
                       4 * sizeof(char *));
                const Buffer out = rendered(arena, request, NULL);
                check_output(arena, formats[format], &out);
            }
        }
    }
}

static void check_with_dot(Arena *arena, const Buffer *graphs) {
    const Outcome drawn =
        shell(arena, "dot -Tsvg '%s'", scratch_file(arena, "all.dot", graphs->data));
    assert_string_equal(drawn.err, "");
    assert_int_equal(count_occurrences(drawn.out, "</svg>"),
                     count_occurrences(graphs->data, "\n}\n"));
}

/* Apart, since dot keeps a figure's `layout` for the graphs that follow it in a file. */
TEST(stock_dot_draws_every_result_and_figure_in_silence) {
    Buffer results = {.arena = arena};
    Buffer figures = {.arena = arena};
    for (uint64_t i = 0; nerode_command_at(i); i++) {
        const nerode_command_info *command = nerode_command_at(i);
        Request request = request_for(command, course(arena, example_for(command->name)),
                                      course(arena, "same-right"), "01");
        request.options[0] = "format";
        request.options[1] = "dot";
        for (request.view = NERODE_VIEW_EXPLAIN; request.view <= NERODE_VIEW_STEPS;
             request.view++) {
            put_text(&figures, rendered(arena, request, NULL).data);
        }
        request = (Request){.command = "draw",
                            .first = odd_automaton(arena, &(uint64_t){i}),
                            .options = {"format", "dot"}};
        put_text(&results, rendered(arena, request, NULL).data);
        request.view = NERODE_VIEW_EXPLAIN;
        put_text(&figures, rendered(arena, request, NULL).data);
    }
    check_with_dot(arena, &results);
    check_with_dot(arena, &figures);
}

/* Whether it was drawn: a command may refuse a kind of automaton, and nothing else. */
static bool try_command(Arena *arena, uint64_t *seed, const nerode_command_info *command) {
    static const char *const formats[] = {"svg", "svg",  "tikz", "html",
                                          "md",  "text", "json", "dot"};
    static const char *const methods[] = {"hopcroft", "moore", "table", "brzozowski"};
    static const char *const words[] = {"ε", "a", "ba", "abab", "(a+b)*"};
    const bool odd = random_below(seed, 2);
    const Automaton *first = odd ? odd_automaton(arena, seed)
                                 : any_automaton(arena, seed, NERODE_DFA, NERODE_TWO_WAY, 4);
    const Automaton *second = any_automaton(arena, seed, first->kind, first->kind, 3);
    Request request =
        request_for(command, first, second, words[random_below(seed, COUNT_OF(words))]);
    const char *format = formats[random_below(seed, COUNT_OF(formats))];
    const char *options[] = {"format",    format,
                             "lang",      random_below(seed, 2) ? "es" : "en",
                             "algorithm", methods[random_below(seed, COUNT_OF(methods))],
                             "rename",    random_below(seed, 4) == 0 ? "true" : "false"};
    memcpy(request.options, options, sizeof options);
    request.view = (nerode_view)random_below(seed, 3);
    const char *error = NULL;
    const Buffer out = rendered(arena, request, &error);
    const bool has_no_fault = text_equal(command->name, "check") && out.size == 0;
    if (!error && !(has_no_fault && text_equal(format, "text"))) {
        check_output(arena, format, &out);
    } else if (error && !strstr(error, "Mealy") && !strstr(error, "Moore") &&
               !strstr(error, "-way")) {
        fail_msg("%s: %s\n%s", command->name, error, outline(arena, first));
    }
    return !error;
}

TEST(random_and_oddly_named_automata_go_through_every_command) {
    enum { ROUNDS = 40 };
    for (size_t i = 0; nerode_command_at(i); i++) {
        size_t drawn = 0;
        for (uint64_t round = 0; round < ROUNDS; round++) {
            Arena *scratch = arena_child(arena);
            drawn += try_command(scratch, &(uint64_t){i * ROUNDS + round}, nerode_command_at(i));
            arena_free(scratch);
        }
        assert_true(drawn >= ROUNDS / 8);
    }
}

static const char *drawn_as(Arena *arena, const char *name, const char *format) {
    return rendered(arena,
                    (Request){.command = "minimize",
                              .first = automaton_around(arena, NERODE_MEALY, name),
                              .view = NERODE_VIEW_STEPS,
                              .options = {"format", format, "title", name}},
                    NULL)
        .data;
}

TEST(markup_in_a_name_is_shown_and_not_obeyed) {
    assert_contains(drawn_as(arena, "<b>&", "svg"), ">&lt;b&gt;&amp;</text>");
    assert_lacks(drawn_as(arena, "<img src=x>", "html"), "<img");
    assert_lacks(drawn_as(arena, "<img src=x>", "md"), " <img");
    assert_lacks(drawn_as(arena, "[x](y)", "md"), "[x](y)");
    assert_lacks(drawn_as(arena, "\\input{x}", "tex"), "\\input{x}");
    assert_lacks(drawn_as(arena, "\x1B[2J", "text"), "\x1B");
    assert_lacks(drawn_as(arena,
                          "\xC2\x9B"
                          "2J",
                          "text"),
                 "\xC2\x9B");
}

TEST(attributes_of_the_input_reach_no_output) {
    static const char *const formats[] = {"dot", "svg", "html", "md", "tex"};
    const Automaton *automaton =
        parsed(arena,
               "digraph { stylesheet=\"planted.css\" fontname=planted imagepath=planted\n"
               "i [shape=point] i -> p  p [image=\"planted.png\" URL=planted shapefile=planted]\n"
               "p -> p [label=a href=planted fontname=planted] }",
               NULL);
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const Request request = {
            .command = "draw", .first = automaton, .options = {"format", formats[i]}};
        assert_lacks(rendered(arena, request, NULL).data, "planted");
    }
    assert_lacks(messages_so_far(), "planted");
}

TEST(declaring_the_accepting_state_first_jumbles_no_table_or_set) {
    const Automaton *nfa = parsed(arena,
                                  "digraph { q10 [shape=doublecircle] i [shape=point] i -> q1  q1 "
                                  "-> q2 -> q10 [label=eps] q2 -> q2 [label=a] }",
                                  NULL);
    const char *text =
        rendered(arena,
                 (Request){.command = "determinize", .first = nfa, .view = NERODE_VIEW_EXPLAIN},
                 NULL)
            .data;
    assert_contains(text, "{q1,q2,q10}");
    assert_true(strstr(text, "→q1") < strstr(text, "*q10"));
}

TEST(states_with_words_for_names_then_follow_their_moves) {
    const Automaton *job = parsed(arena,
                                  "digraph { done [shape=doublecircle] i [shape=point] i -> idle "
                                  "idle -> waiting -> busy -> done [label=a] }",
                                  NULL);
    const char *text =
        rendered(arena,
                 (Request){.command = "complement", .first = job, .view = NERODE_VIEW_EXPLAIN},
                 NULL)
            .data;
    assert_contains(text, "  waiting  busy\n     busy  done\n    *done  –\n");
    assert_contains(text, "  *waiting  busy\n     *busy  done\n      done  ∅\n        *∅  ∅\n");
}

TEST(a_sentence_names_copies_in_the_order_of_their_outputs) {
    const Request request = {"to-moore", parsed(arena, "state,a,b\n>p,p/y,p/x\n", NULL),
                             .view = NERODE_VIEW_STEPS};
    assert_contains(rich_plain(arena, report_of(arena, request)->frames.items[0].sentence),
                    "“y” and “x”, so it splits into [p,y] and [p,x]");
}

TEST(nor_does_it_change_the_triangle_of_pairs) {
    static const char *const tables[] = {"state,a\n>q0,q1\nq1,q2\nq2,q3\n*q3,q3\n",
                                         "state,a\n*q3,q3\nq1,q2\n>q0,q1\nq2,q3\n"};
    const Table *triangles[2];
    for (size_t i = 0; i < 2; i++) {
        const Request request = {.command = "minimize",
                                 .first = parsed(arena, tables[i], NULL),
                                 .view = NERODE_VIEW_STEPS,
                                 .options = {"algorithm", "table"}};
        triangles[i] = report_of(arena, request)->frames.items[2].panels.items[1].table;
    }
    assert_string_equal(rich_plain(arena, table_cell(triangles[1], 1, 1)->text), "aa");
    for (size_t i = 0; i < 16; i++) {
        const Cell *cell = &triangles[0]->cells[i];
        assert_string_equal(cell->text ? cell->text : "-",
                            triangles[1]->cells[i].text ? triangles[1]->cells[i].text : "-");
    }
}

TEST(a_growing_table_keeps_its_order) {
    const Request request = {.command = "to-moore",
                             .first = parsed(arena, "state,a\n*z,y/0\n>p,z/1\ny,p/0\n", NULL),
                             .view = NERODE_VIEW_STEPS};
    const Report *report = report_of(arena, request);
    for (size_t step = 0; step < 3; step++) {
        const Table *table = report->frames.items[step].panels.items[4].table;
        assert_int_equal(table->rows, step + 2);
        assert_string_equal(rich_plain(arena, table_cell(table, 1, 0)->text), "*z");
        assert_string_equal(rich_plain(arena, table_cell(table, 1, 2)->text), "1");
    }
}

TEST(a_tab_stays_a_tab_in_an_expression) {
    const Request request = {.command = "regex",
                             .first = parsed(arena, "state,'\\t'\n>p,q\n*q,\n", NULL),
                             .options = {"syntax", "posix"}};
    assert_string_equal(rendered(arena, request, NULL).data, "\t\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_has_every_view_in_every_format),
        cmocka_unit_test(stock_dot_draws_every_result_and_figure_in_silence),
        cmocka_unit_test(random_and_oddly_named_automata_go_through_every_command),
        cmocka_unit_test(markup_in_a_name_is_shown_and_not_obeyed),
        cmocka_unit_test(attributes_of_the_input_reach_no_output),
        cmocka_unit_test(declaring_the_accepting_state_first_jumbles_no_table_or_set),
        cmocka_unit_test(nor_does_it_change_the_triangle_of_pairs),
        cmocka_unit_test(states_with_words_for_names_then_follow_their_moves),
        cmocka_unit_test(a_sentence_names_copies_in_the_order_of_their_outputs),
        cmocka_unit_test(a_growing_table_keeps_its_order),
        cmocka_unit_test(a_tab_stays_a_tab_in_an_expression),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
