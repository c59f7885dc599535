/* Each format that is text is read back into states, marks, edges, labels and words, and compared
 * with the frames that it was made from. pixels_match_svg_test.c holds PNG and PDF to the SVG. */
#include "pictures/seen.h"
#include "support/reference.h"
#include "support/samples.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *command, *first, *second, *text;
    nerode_view view;
    const char *option, *value;
} Case;

/* Between them they have every kind of automaton, panel and emphasis. */
static const Case CASES[] = {
    {"draw", "ends-in-abb", .view = NERODE_VIEW_RESULT},
    {"draw", "two-way", .view = NERODE_VIEW_RESULT, "rankdir", "TB"},
    {"minimize", "eight-states", .view = NERODE_VIEW_EXPLAIN, "theme", "print"},
    {"minimize", "six-states", .view = NERODE_VIEW_STEPS, "algorithm", "table"},
    {"determinize", "two-state-nfa", .view = NERODE_VIEW_STEPS, "lang", "es"},
    {"remove-epsilon", "epsilon", .view = NERODE_VIEW_EXPLAIN, "theme", "dark"},
    {"minimize", "six-states", .view = NERODE_VIEW_EXPLAIN, "fit", "12cmx7cm"},
    {"regex", "elimination", .view = NERODE_VIEW_STEPS},
    {"from-regex", .text = "a*+b", NERODE_VIEW_STEPS},
    {"to-moore", "mealy-split", .view = NERODE_VIEW_EXPLAIN},
    {"equiv", "differ-left", "differ-right", .view = NERODE_VIEW_EXPLAIN},
    {"run", "mealy", .text = "01", NERODE_VIEW_STEPS},
    {"run", "two-way", .text = "1010", NERODE_VIEW_EXPLAIN},
    {"run", "ends-in-01", .text = "001", NERODE_VIEW_EXPLAIN},
};

typedef struct {
    Arena *arena;
    const char *text;
    const Report *report;
    nerode_view view;
    Expectation expectation;
} Figure;

static Figure figure_of(Arena *arena, Request request, const char *format) {
    const char *option = request.options[0];
    const int theme = option && text_equal(option, "theme")
                          ? word_index(request.options[1], "color|print|dark")
                          : THEME_COLOR;
    const size_t given = option ? 2 : 0;
    request.options[given] = "format";
    request.options[given + 1] = format;
    const char *name = text_format(arena, "%s -T %s of %s", request.command, format,
                                   request.first ? outline(arena, request.first) : request.text);
    return (Figure){arena, rendered(arena, request, NULL).data, report_of(arena, request),
                    request.view, (Expectation){.name = name, .theme = (ThemeName)theme}};
}

static void check_cases(Arena *arena, const char *format, void (*check)(Figure)) {
    for (const Case *each = CASES; each < CASES + COUNT_OF(CASES); each++) {
        Arena *scratch = arena_child(arena);
        const Request request = {each->command,
                                 each->first ? course(scratch, each->first) : NULL,
                                 each->second ? course(scratch, each->second) : NULL,
                                 each->text,
                                 each->view,
                                 {each->option, each->value}};
        check(figure_of(scratch, request, format));
        arena_free(scratch);
    }
}

/* The text from each `mark` to the next: there must be one stretch for each frame. */
static Strings frame_stretches(const Figure *figure, const char *mark) {
    Strings stretches = {0};
    if (figure->report->frames.count == 1) {
        PUSH(figure->arena, stretches, figure->text);
        return stretches;
    }
    for (const char *at = strstr(figure->text, mark), *next = NULL; at; at = next) {
        next = strstr(at + 1, mark);
        PUSH(figure->arena, stretches,
             next ? text_slice(figure->arena, at, (size_t)(next - at)) : at);
    }
    assert_int_equal(stretches.count, figure->report->frames.count);
    return stretches;
}

static Box bounds_under(Arena *arena, const Shape *root) {
    const Shapes shapes = all_shapes(arena, root);
    Box bounds = EMPTY_BOX;
    for (size_t i = 0; i < shapes.count; i++) {
        bounds = box_union(bounds, shape_bounds(shapes.items[i]));
    }
    return bounds;
}

/* Nothing is cut off, and no panel lies over another. */
static void check_on_page(Arena *arena, const Shape *page) {
    const Size all = box_size(box_union(page->box, bounds_under(arena, page)));
    assert_true(all.width < page->box.right + 1 && all.height < page->box.bottom + 1);
    const Shapes panels = groups_of_class(arena, page, "panel");
    Box *bounds = NEW(arena, Box, panels.count);
    for (size_t i = 0; i < panels.count; i++) {
        bounds[i] = bounds_under(arena, panels.items[i]);
        for (size_t j = 0; j < i; j++) {
            assert_false(boxes_meet(bounds[i], bounds[j]));
        }
    }
}

static void check_svg(Figure figure) {
    const Shape *page = read_svg(figure.arena, figure.text, strlen(figure.text));
    const Shapes frames = groups_of_class(figure.arena, page, "frame");
    assert_int_equal(frames.count, figure.report->frames.count);
    check_on_page(figure.arena, page);
    for (size_t i = 0; i < frames.count; i++) {
        Seen seen = {.arena = figure.arena};
        see_svg(&seen, frames.items[i]);
        check_seen(&seen, &figure.report->frames.items[i], figure.expectation);
    }
}

static void check_pictures_in_tex(Figure figure, const char *mark) {
    const Strings stretches = frame_stretches(&figure, mark);
    for (size_t i = 0; i < stretches.count; i++) {
        Seen seen = {.arena = figure.arena, .typeset = true};
        see_tex(&seen, stretches.items[i], figure.text, figure.expectation.theme);
        check_seen(&seen, &figure.report->frames.items[i], figure.expectation);
    }
}

static void check_tikz(Figure figure) {
    check_pictures_in_tex(figure, "\\begin{tikzpicture}");
}

static void check_tex(Figure figure) {
    figure.expectation.summary_may_do = figure.view == NERODE_VIEW_STEPS;
    check_pictures_in_tex(figure, "\\begin{frame}");
}

static void see_inner_svg(Seen *seen, const char *text, size_t size) {
    const Shape *page = read_svg(seen->arena, text, size);
    check_on_page(seen->arena, page);
    see_svg(seen, page);
}

/* Takes one character of HTML's text, which may be an entity. */
static void take_character(Buffer *out, const char **cursor) {
    const char *at = *cursor;
    *cursor = *at == '&' ? strchr(at, ';') + 1 : at + 1;
    if (*at != '&') {
        put_char(out, *at);
    } else if (at[1] == '#') {
        put_codepoint(out, (uint32_t)strtoul(at + 2, NULL, 10));
    } else {
        const int index = word_index(text_slice(out->arena, at, (size_t)(*cursor - at)),
                                     "&amp;|&lt;|&gt;|&quot;");
        assert_in_range(index, 0, 3);
        put_char(out, "&<>\""[index]);
    }
}

static void see_html(Seen *seen, const char *at) {
    Buffer words = {.arena = seen->arena};
    while (*at && !text_starts_with(at, "</section>")) {
        if (text_starts_with(at, "<svg")) {
            const char *end = strstr(at, "</svg>") + strlen("</svg>");
            see_inner_svg(seen, at, (size_t)(end - at));
            at = end;
        } else if (*at == '<') {
            at = strchr(at, '>') + 1;
        } else {
            take_character(&words, &at);
        }
    }
    see_words(seen, buffer_text(&words));
}

static void check_html(Figure figure) {
    const Strings sections = frame_stretches(&figure, "<section");
    for (size_t i = 0; i < sections.count; i++) {
        Seen seen = {.arena = figure.arena};
        see_html(&seen, strstr(sections.items[i], "<section"));
        check_seen(&seen, &figure.report->frames.items[i], figure.expectation);
    }
}

/* Takes an image whose link holds its SVG. */
static void take_image(Seen *seen, const char **cursor) {
    static const char link[] = "](data:image/svg+xml,";
    assert_contains(*cursor, link);
    Buffer svg = {.arena = seen->arena};
    const char *at = strstr(*cursor, link) + strlen(link);
    for (; *at != ')'; at++) {
        if (*at == '%') {
            put_char(&svg, (char)strtoul((const char[]){at[1], at[2], '\0'}, NULL, 16));
            at += 2;
        } else {
            put_char(&svg, *at);
        }
    }
    see_inner_svg(seen, svg.data, svg.size);
    *cursor = at + 1;
}

static void see_markdown(Seen *seen, const char *at) {
    Buffer words = {.arena = seen->arena};
    while (*at) {
        if (text_starts_with(at, "![")) {
            take_image(seen, &at);
        } else if (*at == '<') {
            at = strchr(at, '>') + 1;
        } else if (text_starts_with(at, "| · |")) {
            at += strlen("| · "); /* an empty cell of a triangle */
        } else if (strchr("|*", *at)) {
            at++;
        } else {
            at += *at == '\\';
            take_character(&words, &at);
        }
    }
    see_words(seen, buffer_text(&words));
}

static void check_markdown(Figure figure) {
    const Strings sections = frame_stretches(&figure, "## ");
    figure.expectation.tables_are_text = true;
    for (size_t i = 0; i < sections.count; i++) {
        Seen seen = {.arena = figure.arena};
        see_markdown(&seen, sections.items[i]);
        check_seen(&seen, &figure.report->frames.items[i], figure.expectation);
    }
}

TEST(svg_shows_each_frame) {
    check_cases(arena, "svg", check_svg);
}

TEST(tikz_shows_each_frame) {
    check_cases(arena, "tikz", check_tikz);
}

TEST(a_tex_document_shows_each_frame_on_its_slide) {
    check_cases(arena, "tex", check_tex);
}

TEST(html_shows_each_frame_in_its_section) {
    check_cases(arena, "html", check_html);
}

TEST(markdown_shows_each_frame_under_its_heading) {
    check_cases(arena, "md", check_markdown);
}

TEST(random_automata_of_every_kind_are_shown_in_every_direction) {
    static const char *const directions[] = {"LR", "TB", "RL", "BT"};
    for (uint64_t round = 0; round < 24; round++) {
        Arena *scratch = arena_child(arena);
        const nerode_kind kind = (nerode_kind)(round / COUNT_OF(directions));
        const Request request = {.command = "draw",
                                 .first = any_automaton(scratch, &(uint64_t){round}, kind, kind, 7),
                                 .options = {"rankdir", directions[round % COUNT_OF(directions)]}};
        check_svg(figure_of(scratch, request, "svg"));
        check_tikz(figure_of(scratch, request, "tikz"));
        arena_free(scratch);
    }
}

static void check_corner(const Seen *seen) {
    const Point across = minus(place_of(seen, "p"), place_of(seen, "q"));
    const Point up = minus(place_of(seen, "r"), place_of(seen, "q"));
    assert_true(across.x > 0 && fabs(across.y) < across.x / 100);
    assert_true(fabs(up.y + across.x / 2) < across.x / 100 && fabs(up.x) < across.x / 100);
}

TEST(no_format_mirrors_or_stretches_the_picture) {
    const Automaton *corner = parsed(arena,
                                     "digraph { i [shape=point] i -> p  p -> q -> r [label=a]\n"
                                     "p [pos=\"300,0\"] q [pos=\"0,0\"] r [pos=\"0,150\"] }",
                                     NULL);
    const Request request = {"draw", corner, .options = {"keep-positions", NULL}};
    const char *svg = figure_of(arena, request, "svg").text;
    const char *tikz = figure_of(arena, request, "tikz").text;
    Seen in_svg = {.arena = arena};
    Seen in_tikz = {.arena = arena, .typeset = true};
    see_svg(&in_svg, read_svg(arena, svg, strlen(svg)));
    see_tex(&in_tikz, tikz, tikz, THEME_COLOR);
    check_corner(&in_svg);
    check_corner(&in_tikz);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(svg_shows_each_frame),
        cmocka_unit_test(tikz_shows_each_frame),
        cmocka_unit_test(a_tex_document_shows_each_frame_on_its_slide),
        cmocka_unit_test(html_shows_each_frame_in_its_section),
        cmocka_unit_test(markdown_shows_each_frame_under_its_heading),
        cmocka_unit_test(random_automata_of_every_kind_are_shown_in_every_direction),
        cmocka_unit_test(no_format_mirrors_or_stretches_the_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
