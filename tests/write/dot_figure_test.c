/* A figure in DOT is parsed back with libcgraph and compared with its frame, and is given to stock
 * dot with and without its layout line. */
#include "graphviz/cgraph_compat.h"
#include "pictures/seen.h"
#include "read/dot/label.h"
#include "support/odd_names.h"
#include "support/placing.h"
#include "support/samples.h"
#include "syntax/number.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *command, *first, *second, *text;
    nerode_view view;
    const char *option, *value;
} Case;

/* Between them they have every kind of panel and emphasis. */
static const Case CASES[] = {
    {"minimize", "eight-states", .view = NERODE_VIEW_EXPLAIN, "theme", "print"},
    {"minimize", "six-states", .view = NERODE_VIEW_STEPS, "algorithm", "table"},
    {"minimize", "six-states", .view = NERODE_VIEW_EXPLAIN, "fit", "9cmx20cm"},
    {"determinize", "two-state-nfa", .view = NERODE_VIEW_STEPS, "highlight", "q1, q0->q1"},
    {"remove-epsilon", "epsilon", .view = NERODE_VIEW_EXPLAIN, "theme", "dark"},
    {"regex", "elimination", .view = NERODE_VIEW_STEPS},
    {"to-moore", "mealy-split", .view = NERODE_VIEW_EXPLAIN},
    {"union", "contains-01", "even-even", .view = NERODE_VIEW_EXPLAIN},
    {"equiv", "differ-left", "differ-right", .view = NERODE_VIEW_EXPLAIN, "rankdir", "TB"},
    {"run", "mealy", .text = "01", NERODE_VIEW_STEPS},
    {"run", "two-way", .text = "1010", NERODE_VIEW_EXPLAIN},
    {"run", "ends-in-01", .text = "001", NERODE_VIEW_EXPLAIN},
};

static Request request_of(Arena *arena, const Case *each) {
    return (Request){each->command,
                     course(arena, each->first),
                     each->second ? course(arena, each->second) : NULL,
                     each->text,
                     each->view,
                     {"format", "dot", each->option, each->value}};
}

static const char *get(void *object, const char *name) {
    const char *value = agget(object, (char *)name);
    return value ? value : "";
}

static bool has_word(const char *list, const char *word) {
    const char *at = strstr(list, word);
    return at && (at == list || strchr(" ,", at[-1])) && strchr(" ,", at[strlen(word)]);
}

static Colour colour_in(const char *text) {
    return *text == '#' ? (Colour)strtoul(text + 1, NULL, 16) : NO_COLOUR;
}

static const char *html_text(Arena *arena, const char *html) {
    Buffer single = {.arena = arena};
    for (const char *at = html; *at; at += text_starts_with(at, "\\\\") ? 2 : 1) {
        put_char(&single, *at);
    }
    return label_text(arena, buffer_text(&single), LABEL_HTML, NULL);
}

static const char *text_of(Arena *arena, void *object, const char *name) {
    const char *label = agget(object, (char *)name);
    if (label && attribute_is_html(label)) {
        return html_text(arena, label);
    }
    if (agobjkind(object) == AGNODE && (!label || text_equal(label, "\\N"))) {
        return agnameof(object);
    }
    return label_text(arena, label ? label : "", LABEL_PLAIN, NULL);
}

static Look look_in(void *object) {
    return (Look){.fill = colour_in(get(object, "fillcolor")),
                  .line = colour_in(get(object, "color")),
                  .dashed = has_word(get(object, "style"), "dashed")};
}

static bool has_start_arrow(Agraph_t *graph, Agnode_t *node) {
    for (Agedge_t *edge = agfstin(graph, node); edge; edge = agnxtin(graph, edge)) {
        if (has_word(get(agtail(edge), "style"), "invis") &&
            !has_word(get(edge, "style"), "invis")) {
            return true;
        }
    }
    return false;
}

static void see_node(Seen *seen, Agraph_t *cluster, Agnode_t *node) {
    const char *text = text_of(seen->arena, node, "label");
    const bool initial = has_start_arrow(cluster, node);
    const bool accepting =
        text_equal(get(node, "shape"), "doublecircle") || text_equal(get(node, "peripheries"), "2");
    assert_int_equal(has_word(get(node, "class"), "initial"), initial);
    assert_int_equal(has_word(get(node, "class"), "accepting"), accepting);
    see_state(seen, text, initial, accepting, look_in(node));
    see_words(seen, text);
    if (*get(node, "xlabel")) {
        see_note(seen, text, text_of(seen->arena, node, "xlabel"));
        see_words(seen, text_of(seen->arena, node, "xlabel"));
    }
    for (Agedge_t *edge = agfstout(cluster, node); edge; edge = agnxtout(cluster, edge)) {
        see_edge(seen, text, text_of(seen->arena, aghead(edge), "label"),
                 text_of(seen->arena, edge, "label"), look_in(edge));
    }
}

static const char *value_in(const char *tag, const char *name) {
    return strstr(tag, name) ? strstr(tag, name) + strlen(name) : "";
}

static void see_html_cell(Seen *seen, const char *tag, const char *text, bool is_drawn_cell) {
    if (is_drawn_cell) {
        see_cell(seen, text,
                 (Look){.fill = colour_in(value_in(tag, " bgcolor=\"")),
                        .line = colour_in(value_in(tag, " color=\"")),
                        .dashed = strstr(tag, "dashed") != NULL});
    } else {
        assert_string_equal(text, "");
        assert_lacks(tag, "color");
    }
}

static void see_visit_in(Seen *seen, const char *text, const Tape *tape, size_t column) {
    static const char *const arrows[] = {"→ ", "↘ ", " ←", " ↙"};
    for (size_t i = 0; i < COUNT_OF(arrows); i++) {
        const size_t size = strlen(arrows[i]);
        text += text_starts_with(text, arrows[i]) ? size : 0;
        text = text_ends_with(text, arrows[i]) ? text_slice(seen->arena, text, strlen(text) - size)
                                               : text;
    }
    /* A first state that stands between cells has a column of its own before them. */
    see_visit(seen, text, column, column < tape->cells.count ? tape->head : HEAD_BETWEEN_CELLS);
}

static void see_html_table(Seen *seen, const char *html, const Panel *panel) {
    Arena *arena = seen->arena;
    size_t row = 0;
    size_t column = 0;
    for (const char *at = strstr(html, "<td"); at; at = strstr(at + 1, "<td"), column++) {
        const char *tag = text_slice(arena, at, strcspn(at, ">"));
        const char *end = strstr(at, "</td>");
        const char *text = html_text(arena, text_slice(arena, at, (size_t)(end - at)));
        see_words(seen, text);
        if (panel->kind == PANEL_TABLE) {
            see_html_cell(seen, tag, text, is_drawn(table_cell(panel->table, row, column)));
        } else if (strstr(tag, "bgcolor")) {
            see_html_cell(seen, tag, text, true);
        } else if (*text) {
            see_visit_in(seen, text, panel->tape, column);
        }
        if (text_starts_with(end, "</td></tr>")) {
            row++;
            column = SIZE_MAX;
        }
    }
}

static Agraph_t *cluster_of_panel(Arena *arena, Agraph_t *figure, size_t index) {
    const char *prefix = text_format(arena, "cluster_%zu_", index + 1);
    for (Agraph_t *part = agfstsubg(figure); part; part = agnxtsubg(part)) {
        if (text_starts_with(agnameof(part), prefix)) {
            return part;
        }
    }
    fail_msg("panel %zu has no cluster", index + 1);
}

static void see_panel(Seen *seen, Agraph_t *cluster, const Panel *panel) {
    assert_true(has_word(get(cluster, "class"), "panel"));
    assert_string_equal(text_of(seen->arena, cluster, "label"),
                        panel->heading ? rich_display(seen->arena, panel->heading) : "");
    see_words(seen, text_of(seen->arena, cluster, "label"));
    for (Agnode_t *node = agfstnode(cluster); node; node = agnxtnode(cluster, node)) {
        if (has_word(get(node, "style"), "invis")) {
            continue;
        }
        if (panel->kind == PANEL_DIAGRAM) {
            see_node(seen, cluster, node);
        } else if (panel->kind == PANEL_TABLE || panel->kind == PANEL_TAPE) {
            assert_true(attribute_is_html(get(node, "label")));
            see_html_table(seen, get(node, "label"), panel);
        } else {
            see_words(seen, text_of(seen->arena, node, "label"));
        }
    }
}

/* The graph that begins at `*text`, which moves past it. */
static Agraph_t *next_graph(Arena *arena, const char **text) {
    const char *end = strstr(*text, "\n}\n");
    assert_non_null(end);
    graphviz_begin(arena);
    attribute_default(NULL, AGNODE, "label", "\\N");
    Agraph_t *graph = agmemread(text_slice(arena, *text, (size_t)(end + 3 - *text)));
    assert_non_null(graph);
    graph_close_with(arena, graph);
    assert_false(graphviz_failed());
    *text = end + 3;
    return graph;
}

static void check_figure(Arena *arena, Request request, ThemeName theme) {
    const char *text = rendered(arena, request, NULL).data;
    const Report *report = report_of(arena, request);
    for (size_t i = 0; i < report->frames.count; i++) {
        const Frame *frame = &report->frames.items[i];
        Agraph_t *graph = next_graph(arena, &text);
        Agraph_t *figure = agsubg(graph, "cluster_figure", 0);
        Seen seen = {.arena = arena};
        see_words(&seen, text_of(arena, graph, "label"));
        see_words(&seen, text_of(arena, figure, "label"));
        for (size_t j = 0; j < frame->panels.count; j++) {
            see_panel(&seen, cluster_of_panel(arena, figure, j), &frame->panels.items[j]);
        }
        check_seen(&seen, frame, (Expectation){.name = request.command, .theme = theme});
    }
    assert_string_equal(text, "");
}

TEST(the_graph_holds_its_frame) {
    for (const Case *each = CASES; each < CASES + COUNT_OF(CASES); each++) {
        const int theme = each->value ? word_index(each->value, "color|print|dark") : -1;
        check_figure(arena, request_of(arena, each), theme < 0 ? THEME_COLOR : (ThemeName)theme);
    }
}

TEST(odd_names_are_shown_as_they_are) {
    for (uint64_t seed = 0; seed < 25; seed++) {
        Arena *scratch = arena_child(arena);
        check_figure(scratch,
                     (Request){"draw", odd_automaton(scratch, &(uint64_t){seed}),
                               .view = NERODE_VIEW_EXPLAIN, .options = {"format", "dot"}},
                     THEME_COLOR);
        arena_free(scratch);
    }
}

TEST(states_go_by_their_names_and_a_class_is_said_once) {
    const char *text = shell(arena, "nerode minimize \"$C/eight-states.dot\" --explain -T dot").out;
    assert_contains(text, "// Class 1: q0, q4\n");
    assert_contains(text, "// Removed: q3\n");
    assert_contains(text, " q0 -> q1 [label=\"0\"");
    /* Once in each of the two panels. */
    const Colour fill = look_of(THEME_COLOR, PART_NODE, (Role){.group = 1}).fill;
    assert_int_equal(count_occurrences(text, text_format(arena, "#%06x", fill)), 2);
    Agraph_t *graph = next_graph(arena, &text);
    assert_true(text_starts_with(text_of(arena, graph, "label"), "Minimization"));
    assert_string_equal(get(agnode(graph, "q4", 0), "class"), "state class-1");
    assert_string_equal(get(agnode(graph, "q3", 0), "class"), "state removed");
    assert_string_equal(get(agnode(graph, "q2 #2", 0), "class"), "state accepting class-3");
}

static const char *drawn_by_dot(Arena *arena, const char *figures, const char *filter,
                                const char *format) {
    scratch_file(arena, "figures.dot", figures);
    const Outcome outcome = shell(arena, "%s <\"$T/figures.dot\" | dot -T%s", filter, format);
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

static Point position_of(Agraph_t *graph, const char *id) {
    const char *pos = get(agnode(graph, (char *)id, 0), "pos");
    const double x = take_number(&pos);
    return (Point){x, take_number(&pos)};
}

TEST(stock_dot_draws_it_as_we_do) {
    const Request request = request_of(arena, &CASES[0]);
    const Frame *frame = &report_of(arena, request)->frames.items[0];
    const PlacedFrame *placed = place_frames(arena, frame, 1, &(DrawOptions){.theme = THEME_PRINT});
    const char *text = drawn_by_dot(arena, rendered(arena, request, NULL).data, "cat", "dot");
    Agraph_t *graph = next_graph(arena, &text);
    for (State q = 0; q < state_count(request.first); q++) {
        const Point ours = placed->panels[0].nodes[q].centre;
        assert_true(distance(position_of(graph, state_name(request.first, q)),
                             (Point){ours.x, placed->height - ours.y}) < 0.5);
    }
    /* A cluster that is painted hides the title. */
    const char *svg = drawn_by_dot(arena, rendered(arena, request, NULL).data, "cat", "svg");
    assert_int_equal(count_occurrences(svg, "<polygon fill=\"#ffffff\" stroke=\"transparent\"") +
                         count_occurrences(svg, "<polygon fill=\"#ffffff\" stroke=\"none\""),
                     1);
}

TEST(stock_dot_makes_the_title_bold_by_weight_and_not_by_family) {
    static const char *const titles[][2] = {{"Five states", "Five states"},
                                            {"]", "]"},
                                            {"<a> & \\N", "&lt;a&gt; &amp; \\N"},
                                            {"one\ntwo", "two"}};
    for (size_t i = 0; i < COUNT_OF(titles); i++) {
        const Case titled = {"minimize", "six-states", .view = NERODE_VIEW_EXPLAIN, "title",
                             titles[i][0]};
        const char *figure = rendered(arena, request_of(arena, &titled), NULL).data;
        scratch_file(arena, "figure.svg", drawn_by_dot(arena, figure, "cat", "svg"));
        const char *bold = shell(arena, "grep 'font-weight=\"bold\"' \"$T/figure.svg\"").out;
        assert_contains(bold, text_format(arena, ">%s</text>", titles[i][1]));
        assert_contains(bold, "font-family=\"DejaVu Sans\"");
    }
}

static Box bounds_of(Agraph_t *cluster) {
    const char *bb = get(cluster, "bb");
    Box box;
    box.left = take_number(&bb);
    box.bottom = -take_number(&bb);
    box.right = take_number(&bb);
    box.top = -take_number(&bb);
    return box;
}

TEST(laid_out_anew_the_panels_keep_their_order) {
    Buffer figures = {.arena = arena};
    Numbers panel_counts = {0};
    for (const Case *each = CASES; each < CASES + COUNT_OF(CASES); each++) {
        const Request request = request_of(arena, each);
        const Report *report = report_of(arena, request);
        put_text(&figures, rendered(arena, request, NULL).data);
        for (size_t i = 0; i < report->frames.count; i++) {
            PUSH(arena, panel_counts, (uint32_t)report->frames.items[i].panels.count);
        }
    }
    const char *text = drawn_by_dot(arena, figures.data, "grep -v '^ *layout='", "dot");
    for (size_t i = 0; i < panel_counts.count; i++) {
        Agraph_t *figure = agsubg(next_graph(arena, &text), "cluster_figure", 0);
        for (size_t j = 1; j < panel_counts.items[i]; j++) {
            const Box before = bounds_of(cluster_of_panel(arena, figure, j - 1));
            const Box after = bounds_of(cluster_of_panel(arena, figure, j));
            assert_true(after.left >= before.right || after.top >= before.bottom);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_graph_holds_its_frame),
        cmocka_unit_test(odd_names_are_shown_as_they_are),
        cmocka_unit_test(states_go_by_their_names_and_a_class_is_said_once),
        cmocka_unit_test(stock_dot_draws_it_as_we_do),
        cmocka_unit_test(stock_dot_makes_the_title_bold_by_weight_and_not_by_family),
        cmocka_unit_test(laid_out_anew_the_panels_keep_their_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
