/* The author's colours, labels, links and groups, from DOT to each output. */
#include "support/samples.h"

#include <stdlib.h>
#include <string.h>

static const char STYLED[] =
    "digraph { label=Pump start=p accept=q alphabet=\"go,auto,next\"\n"
    "subgraph cluster_on { label=Running color=\"#123456\" q r }\n"
    "p [style=filled fillcolor=\"#000080\" tooltip=\"at <rest>\"]\n"
    "p -> q [label=\"go\\nauto\" color=\"#c0392b\" style=dashed] q -> r [label=next] r -> p }";

static const char *shown(Arena *arena, const char *dot, const char *format, const char *option,
                         const char *value) {
    const Request request = {"draw", parsed(arena, dot, NULL),
                             .options = {"format", format, option, value}};
    return rendered(arena, request, NULL).data;
}

static unsigned long fill_of_text(const char *svg, const char *ending) {
    const char *end = strstr(svg, ending);
    assert_non_null(end);
    assert_memory_equal(end - strlen("#rrggbb\""), "#", 1);
    return strtoul(end - strlen("rrggbb\""), NULL, 16);
}

TEST(the_drawing_passes_through_our_own_files) {
    static const char *const formats[] = {"dot", "json", "png"};
    scratch_file(arena, "pump.dot", STYLED);
    const char *direct = shell(arena, "nerode draw $T/pump.dot -T svg").out;
    assert_contains(direct, "#c0392b");
    assert_contains(direct, "#123456");
    assert_contains(direct, "at &lt;rest&gt;");
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        assert_string_equal(
            shell(arena, "nerode draw $T/pump.dot -T %s | nerode draw -T svg", formats[i]).out,
            direct);
    }
}

TEST(an_edge_that_a_command_left_alone_keeps_its_look) {
    const Request request = {"trim", parsed(arena, STYLED, NULL), .options = {"format", "svg"}};
    const char *svg = rendered(arena, request, NULL).data;
    assert_contains(svg, "#c0392b");
    assert_non_null(strstr(strstr(svg, ">go<"), ">auto<"));
}

TEST(the_style_can_be_omitted) {
    static const char *const traces[] = {"Pump", "Running", "#c0392b", "#000080", "dash"};
    static const char *const formats[] = {"svg", "dot"};
    for (size_t i = 0; i < COUNT_OF(traces) * COUNT_OF(formats); i++) {
        const char *format = formats[i % COUNT_OF(formats)];
        assert_contains(shown(arena, STYLED, format, NULL, NULL), traces[i / COUNT_OF(formats)]);
        assert_lacks(shown(arena, STYLED, format, "omit", "style"), traces[i / COUNT_OF(formats)]);
    }
}

TEST(the_colours_of_classes_win) {
    const Automaton *automaton =
        parsed(arena,
               "digraph { start=p accept=\"q,r\" q [style=filled fillcolor=\"#abcdef\"] p -> q "
               "[label=a] p -> r [label=b] }",
               NULL);
    const Request request = {"minimize", automaton, .view = NERODE_VIEW_EXPLAIN,
                             .options = {"format", "svg"}};
    assert_lacks(rendered(arena, request, NULL).data, "#abcdef");
}

TEST(print_stays_grey) {
    const char *svg = shown(arena, STYLED, "svg", "theme", "print");
    assert_true(count_occurrences(svg, "\"#") > 10);
    for (const char *at = strstr(svg, "\"#"); at; at = strstr(at + 1, "\"#")) {
        assert_memory_equal(at + 2, at + 4, 4);
    }
}

TEST(text_is_legible_on_any_fill) {
    enum { GREEN = 0xFF00, MID_GREEN = 0x8000, DARKEST_LIGHT = 0x7400 };
    static const char *const themes[] = {"color", "dark"};
    const char *dot =
        "digraph { start=p node [style=filled] p [fillcolor=black fontcolor=\"#101010\"] "
        "q [fillcolor=\"#fffff0\" fontcolor=white] p -> q [label=a] }";
    for (size_t i = 0; i < COUNT_OF(themes); i++) {
        const char *svg = shown(arena, dot, "svg", "theme", themes[i]);
        assert_true((fill_of_text(svg, ">p</text>") & GREEN) > DARKEST_LIGHT);
        assert_true((fill_of_text(svg, ">q</text>") & GREEN) < MID_GREEN);
    }
}

TEST(only_safe_links_are_kept_and_only_when_asked_for) {
    static const char *const formats[] = {"svg", "html", "dot"};
    const char *dot = "digraph { start=p p [URL=\"https://example.org/p\"] q [href=\"api.html#q\"] "
                      "r [URL=\"javascript:planted()\"] s [URL=\" JavaScript:planted()\"] "
                      "p -> q [label=a URL=\"data:planted\"] q -> r [label=a] r -> s [label=a] }";
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        assert_lacks(shown(arena, dot, formats[i], NULL, NULL), "example.org");
        const char *linked = shown(arena, dot, formats[i], "links", "true");
        assert_contains(linked, "\"https://example.org/p\"");
        assert_contains(linked, "\"api.html#q\"");
        assert_lacks(linked, "planted");
    }
}

TEST(colours_that_are_none_get_one_warning) {
    const char *svg = shown(
        arena, "digraph { start=p\np [color=blu]\np -> p [label=a color=\"red\\\" onload=\"] }",
        "svg", NULL, NULL);
    assert_int_equal(count_occurrences(messages_so_far(), "is no colour"), 1);
    assert_contains(messages_so_far(), ":2: ");
    assert_lacks(svg, "onload");
}

static const char *nested(Arena *arena, int depth) {
    Buffer dot = {.arena = arena};
    put_text(&dot, "digraph { start=q0 q0 ");
    for (int i = 1; i <= depth; i++) {
        put_format(&dot, "subgraph cluster_%d { label=g%d q%d ", i, i, i);
    }
    for (int i = depth; i > 0; i--) {
        put_text(&dot, "} ");
    }
    put_text(&dot, "q0 -> q1 [label=a] }");
    return buffer_text(&dot);
}

TEST(groups_nest_eight_deep) {
    assert_contains(shown(arena, nested(arena, 8), "svg", NULL, NULL), ">g8</text>");
    assert_string_equal(messages_so_far(), "");
    assert_lacks(shown(arena, nested(arena, 9), "svg", NULL, NULL), ">g9</text>");
    assert_contains(messages_so_far(), "nested at most 8 deep");
}

/* Some versions of `dot` crash on clusters with certain edges. */
TEST(random_groups_are_drawn) {
    enum { TRIALS = 60, STATES = 9, EDGES = 16, GROUPS = 3 };
    uint64_t seed = 3;
    for (int trial = 0; trial < TRIALS; trial++) {
        Buffer dot = {.arena = arena};
        put_text(&dot, "digraph { start=q0 q0 ");
        for (int q = 1; q < STATES; q++) {
            const uint32_t outer = random_below(&seed, GROUPS);
            put_format(&dot, "subgraph cluster_%u { label=g%u subgraph %s_%u_%u { q%d } } ", outer,
                       outer, random_below(&seed, 2) ? "cluster" : "plain", outer,
                       random_below(&seed, 2), q);
        }
        for (int i = 0; i < EDGES; i++) {
            const uint32_t from = random_below(&seed, STATES);
            put_format(&dot, "q%u -> q%u [label=e%d] ", from, random_below(&seed, STATES), i);
        }
        put_char(&dot, '}');
        const char *svg =
            shown(arena, buffer_text(&dot), "svg", "rankdir", trial % 2 ? "TB" : "LR");
        assert_int_equal(count_occurrences(svg, "<g class=\"state"), STATES);
        assert_contains(svg, ">g");
    }
}

TEST(edges_with_a_move_in_common_are_each_drawn_whole) {
    const char *dot =
        "digraph { start=p p -> q [label=\"yes\\nreset\"] p -> q [label=\"no\\nreset\"] "
        "q -> p [color=red] q -> p [color=blue] q -> p [color=blue] }";
    const char *const svgs[] = {
        shown(arena, dot, "svg", NULL, NULL),
        shown(arena, shown(arena, dot, "dot", NULL, NULL), "svg", NULL, NULL)};
    for (size_t i = 0; i < COUNT_OF(svgs); i++) {
        assert_int_equal(count_occurrences(svgs[i], "<g class=\"edge"), 4);
        assert_int_equal(count_occurrences(svgs[i], ">reset</text>"), 2);
        assert_contains(svgs[i], "#0000ff");
    }
}

TEST(labels_that_name_no_state_show_only_in_a_plain_picture) {
    const char *dot = "digraph { start=p accept=r p [label=wait] q [label=wait] r [label=\"\"] "
                      "p -> q [label=a] q -> r [label=a] }";
    assert_int_equal(count_occurrences(shown(arena, dot, "svg", NULL, NULL), ">wait</text>"), 2);
    Request request = {"minimize", parsed(arena, dot, NULL), .view = NERODE_VIEW_EXPLAIN,
                       .options = {"format", "svg"}};
    assert_lacks(rendered(arena, request, NULL).data, "wait");
    request = (Request){"trim", request.first, .options = {"format", "svg", "rename", "true"}};
    assert_lacks(rendered(arena, request, NULL).data, "wait");
}

static const char SHAPED[] =
    "digraph { s [shape=point] s -> p [label=\"power on\" color=\"#0000ff\"]\n"
    "q [shape=diamond] r [shape=box] t [shape=octagon peripheries=2]\n"
    "p -> q [label=a] q -> r [label=b] r -> t [label=c] }";

/* Of the group of that state, what follows its title. */
static const char *state_in(Arena *arena, const char *svg, const char *name) {
    const char *at = strstr(svg, text_format(arena, "<title>%s</title>", name));
    assert_non_null(at);
    return text_slice(arena, at, (size_t)(strstr(at, "</g>") - at));
}

TEST(shapes_are_kept_where_they_tell_states_apart) {
    const char *svg = shown(arena, SHAPED, "svg", NULL, NULL);
    assert_contains(state_in(arena, svg, "p"), "<circle");
    assert_int_equal(count_occurrences(state_in(arena, svg, "q"), "<polygon"), 1);
    assert_contains(state_in(arena, svg, "r"), "rx=\"0\"");
    assert_int_equal(count_occurrences(state_in(arena, svg, "t"), "<polygon"), 2);
    assert_contains(state_in(arena, shown(arena, SHAPED, "svg", "omit", "style"), "q"), "<circle");
    svg =
        shown(arena, "digraph { start=p node [shape=box] q [shape=doublecircle] p -> r [label=a] }",
              "svg", NULL, NULL);
    assert_contains(state_in(arena, svg, "r"), "<circle");
}

TEST(shapes_and_the_label_of_the_start_are_stored) {
    static const char *const formats[] = {"dot", "json", "png"};
    scratch_file(arena, "shaped.dot", SHAPED);
    const char *direct = shell(arena, "nerode draw $T/shaped.dot -T svg").out;
    assert_contains(state_in(arena, direct, "p"), "fill=\"#0000ff\"");
    assert_contains(state_in(arena, direct, "p"), ">power on</text>");
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        assert_string_equal(
            shell(arena, "nerode draw $T/shaped.dot -T %s | nerode draw -T svg", formats[i]).out,
            direct);
    }
    assert_contains(shell(arena, "nerode draw $T/shaped.dot -T mermaid | nerode draw -T svg").out,
                    ">power on</text>");
    assert_string_equal(shell(arena, "nerode draw $T/shaped.dot -T tikz | nerode draw -T csv").out,
                        shell(arena, "nerode draw $T/shaped.dot -T csv").out);
}

TEST(a_start_arrow_shows_only_what_it_does_not_say_itself) {
    const char *svg =
        shown(arena, "digraph { init [shape=plaintext] init -> p [label=Start] p -> p [label=a] }",
              "svg", NULL, NULL);
    assert_int_equal(count_occurrences(state_in(arena, svg, "p"), "<text"), 1);
    svg = shown(arena, "digraph { reset [shape=plaintext] reset -> p p -> p [label=a] }", "svg",
                NULL, NULL);
    assert_contains(state_in(arena, svg, "p"), ">reset</text>");
}

TEST(a_guessed_start_says_so_unless_it_is_customary) {
    const char *unmarked = "digraph { accept=busy start [label=Legend] idle -> busy [label=a] }";
    const char *svg = shown(arena, unmarked, "svg", NULL, NULL);
    assert_contains(state_in(arena, svg, "idle"), ">start?</text>");
    assert_contains(state_in(arena, svg, "idle"), "dasharray");
    assert_contains(shown(arena, unmarked, "svg", "lang", "es"), ">¿inicio?</text>");
    assert_lacks(shown(arena, "digraph { start=idle idle -> busy [label=a] }", "svg", NULL, NULL),
                 "start?");
    assert_lacks(shown(arena, "digraph { q0 -> q1 [label=a] }", "svg", NULL, NULL), "start?");
}

TEST(names_and_lines_stay_as_they_were_typed) {
    const char *svg =
        shown(arena,
              "digraph { start=WAIT_1 WAIT_1 -> waiting_for_the_other_replicas_to_catch_up "
              "[label=\"ready,\\nTime since ignition > BURNOUT_TIME\"] "
              "WAIT_1 -> \"Fanfare / Stage 1 Open\" [label=go] }",
              "svg", NULL, NULL);
    assert_contains(svg, ">WAIT_1</text>");
    assert_contains(svg, ">waiting_for_the_other_</text>");
    assert_contains(svg, ">Fanfare / Stage 1 Open</text>");
    assert_contains(svg, ">ready,</text>");
    assert_contains(svg, ">Time since ignition &gt; BURNOUT_TIME</text>");
}

TEST(each_field_of_a_record_is_a_line_even_in_html) {
    static const char *const labels[] = {"\"{Idle | {lamp: off | fan: a\\|b}}\"",
                                         "<{<b>Idle</b> | {lamp: <i>off</i> | fan: a\\|b}}>"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const char *dot = text_format(
            arena, "digraph { start=p p [shape=record label=%s] p -> Busy [label=go] }", labels[i]);
        const char *svg = shown(arena, dot, "svg", NULL, NULL);
        assert_contains(svg, ">Idle</text>");
        assert_contains(svg, ">lamp: off</text>");
        assert_contains(svg, ">fan: a|b</text>");
    }
}

TEST(bars_between_symbols_stay_bars_in_each_stored_format) {
    static const char *const formats[] = {"dot", "json", "png", "tikz", "mermaid"};
    scratch_file(arena, "bars.dot",
                 "digraph { start=p accept=q p -> q [label=\"ACK|FIN\"] q -> p [label=\"0 | ε\"] "
                 "q -> q [label=\"'|', b\"] }");
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const char *store = text_format(arena, "nerode draw $T/bars.dot -T %s", formats[i]);
        const char *svg = shell(arena, "%s | nerode draw -T svg", store).out;
        assert_contains(svg, ">ACK|FIN</text>");
        assert_contains(svg, ">0 | ε</text>");
        assert_contains(svg, ">|, b</text>");
        assert_int_equal(shell(arena, "%s | nerode run - FIN", store).status, 0);
    }
    const char *mealy = "digraph { start=p p -> p [label=\"a|b / x\"] }";
    assert_contains(shown(arena, mealy, "svg", NULL, NULL), ">a|b / x</text>");
}

static double attribute_of_svg(const char *svg, const char *name) {
    return strtod(strstr(svg, name) + strlen(name), NULL);
}

TEST(a_long_grouped_machine_reads_downwards) {
    const char *dot = "digraph { start=waiting_for_link subgraph cluster_up { label=Up "
                      "waiting_for_link -> asking_for_address -> checking_the_route -> "
                      "opening_the_socket -> sending_the_hello -> fully_connected [label=next] } }";
    const char *free_to_turn = shown(arena, dot, "svg", NULL, NULL);
    const char *sideways = shown(arena, dot, "svg", "rankdir", "LR");
    assert_true(attribute_of_svg(free_to_turn, " width=\"") <
                attribute_of_svg(free_to_turn, " height=\""));
    assert_true(attribute_of_svg(sideways, " width=\"") > attribute_of_svg(sideways, " height=\""));
}

TEST(the_picture_of_a_machine_invents_no_start) {
    const char *svg = shown(arena, "digraph { idle -> busy [label=a] }", "svg", NULL, NULL);
    assert_lacks(state_in(arena, svg, "idle"), "<polygon");
    assert_contains(messages_so_far(), "no start state is marked");
}

TEST(a_field_that_no_arrow_shows_stays_in_its_state) {
    const char *svg = shown(arena,
                            "digraph { start=p p [shape=record label=\"p|<a>fails|<b>succeeds\"] "
                            "p:a -> q p:b -> r [label=finished] }",
                            "svg", NULL, NULL);
    assert_contains(state_in(arena, svg, "p succeeds"), ">succeeds</text>");
    assert_int_equal(count_occurrences(svg, ">fails</text>"), 1);
}

TEST(a_link_stays_with_its_own_state_in_a_class) {
    const char *dot = "digraph { start=p accept=\"q,r\" q [URL=\"q.html\"] p -> q [label=a] "
                      "p -> r [label=b] }";
    const Request request = {"minimize", parsed(arena, dot, NULL), .view = NERODE_VIEW_EXPLAIN,
                             .options = {"format", "dot", "links", "true"}};
    assert_int_equal(count_occurrences(rendered(arena, request, NULL).data, "q.html"), 1);
}

/* What follows `name` in the element, or `otherwise` if it has none. */
static const char *colour_in(Arena *arena, const char *element, const char *name,
                             const char *otherwise) {
    const char *at = strstr(element, name);
    return at ? text_slice(arena, at + strlen(name), strlen("rrggbb")) : otherwise;
}

TEST(the_theme_auto_has_the_colours_of_both_themes) {
    const char *both = strstr(shown(arena, STYLED, "svg", "theme", "auto"), "<g class=\"frame");
    const char *light = strstr(shown(arena, STYLED, "svg", NULL, NULL), "<g class=\"frame");
    const char *dark = strstr(shown(arena, STYLED, "svg", "theme", "dark"), "<g class=\"frame");
    assert_int_equal(count_occurrences(both, "\n"), count_occurrences(dark, "\n"));
    while (*both) {
        const char *lines[3];
        const char **files[] = {&both, &light, &dark};
        for (size_t i = 0; i < COUNT_OF(files); i++) {
            lines[i] = text_slice(arena, *files[i], strcspn(*files[i], "\n"));
            *files[i] += strlen(lines[i]) + 1;
        }
        const char *fill = colour_in(arena, lines[0], " fill=\"#", "");
        const char *line = colour_in(arena, lines[0], " stroke=\"#", "");
        assert_string_equal(fill, colour_in(arena, lines[1], " fill=\"#", ""));
        assert_string_equal(colour_in(arena, lines[0], "--dark-fill:#", fill),
                            colour_in(arena, lines[2], " fill=\"#", ""));
        assert_string_equal(colour_in(arena, lines[0], "--dark-stroke:#", line),
                            colour_in(arena, lines[2], " stroke=\"#", ""));
    }
}

TEST(a_filled_state_without_text_is_a_dot) {
    const char *svg = shown(arena,
                            "digraph { start=idle end [shape=point label=\"\"] spare [label=\"\"] "
                            "idle -> end [label=quit] idle -> spare [label=wait] }",
                            "svg", NULL, NULL);
    const char *dot = strstr(svg, "fill=\"#000000\"");
    assert_non_null(dot);
    assert_int_equal(count_occurrences(svg, " r=\"8\""), 1);
    assert_true(strchr(strstr(svg, " r=\"8\""), '>') > dot);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_drawing_passes_through_our_own_files),
        cmocka_unit_test(an_edge_that_a_command_left_alone_keeps_its_look),
        cmocka_unit_test(the_style_can_be_omitted),
        cmocka_unit_test(the_colours_of_classes_win),
        cmocka_unit_test(print_stays_grey),
        cmocka_unit_test(text_is_legible_on_any_fill),
        cmocka_unit_test(only_safe_links_are_kept_and_only_when_asked_for),
        cmocka_unit_test(colours_that_are_none_get_one_warning),
        cmocka_unit_test(groups_nest_eight_deep),
        cmocka_unit_test(random_groups_are_drawn),
        cmocka_unit_test(edges_with_a_move_in_common_are_each_drawn_whole),
        cmocka_unit_test(labels_that_name_no_state_show_only_in_a_plain_picture),
        cmocka_unit_test(shapes_are_kept_where_they_tell_states_apart),
        cmocka_unit_test(shapes_and_the_label_of_the_start_are_stored),
        cmocka_unit_test(a_start_arrow_shows_only_what_it_does_not_say_itself),
        cmocka_unit_test(a_guessed_start_says_so_unless_it_is_customary),
        cmocka_unit_test(names_and_lines_stay_as_they_were_typed),
        cmocka_unit_test(each_field_of_a_record_is_a_line_even_in_html),
        cmocka_unit_test(bars_between_symbols_stay_bars_in_each_stored_format),
        cmocka_unit_test(a_long_grouped_machine_reads_downwards),
        cmocka_unit_test(the_picture_of_a_machine_invents_no_start),
        cmocka_unit_test(a_field_that_no_arrow_shows_stays_in_its_state),
        cmocka_unit_test(a_link_stays_with_its_own_state_in_a_class),
        cmocka_unit_test(the_theme_auto_has_the_colours_of_both_themes),
        cmocka_unit_test(a_filled_state_without_text_is_a_dot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
