/* Figures in their boxes: true sizes, arrangement, and the warning about small text. */
#include "layout/fit/fit.h"
#include "layout/page/room_to_draw.h"
#include "layout/page/trim.h"
#include "layout/panels.h"
#include "layout/typeset.h"
#include "support/placing.h"
#include "support/samples.h"
#include "syntax/fit_box.h"
#include "syntax/number.h"

#include <png.h>
#include <string.h>

typedef struct {
    const PlacedFrame *frames;
    size_t count;
    FitBox box;
} Sequence;

static Sequence fitted_frames(Arena *arena, const Frame *frames, size_t count, FitBox box) {
    const DrawOptions *options = arena_copy(arena, &(DrawOptions){.fit = box}, 1, sizeof *options);
    return (Sequence){place_frames(arena, frames, count, options), count, box};
}

static Sequence fitted(Arena *arena, Request request, FitBox box) {
    const Report *report = report_of(arena, request);
    return fitted_frames(arena, report->frames.items, report->frames.count, box);
}

static Request minimizing(Arena *arena, nerode_view view) {
    return (Request){.command = "minimize", .first = course(arena, "eight-states"), .view = view};
}

static double number_after(const char *text, const char *mark) {
    assert_contains(text, mark);
    return number_in(strstr(text, mark) + strlen(mark));
}

TEST(a_box_is_a_name_or_two_lengths) {
    static const struct {
        const char *name;
        double width, height;
    } cases[] = {{"slide", 453.54, 255.12},    {"page", 453.54, 651.97},
                 {"12cmx7cm", 340.16, 198.43}, {"4inx250.5pt", 288, 250.5},
                 {"12x7cm", 340.16, 198.43},   {"800x600px", 600, 450},
                 {"80 mm × 2IN", 226.77, 144}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const FitBox box = fit_box_named(arena, cases[i].name);
        assert_float_equal(box.width, cases[i].width, 0.01);
        assert_float_equal(box.height, cases[i].height, 0.01);
    }
    static const char *const wrong[][2] = {{"poster", "such as 12cmx7cm"},
                                           {"12x7", "mm, cm, in, pt or px"},
                                           {"12cmx", "a width and a height"},
                                           {"12cmx7cmx", "such as"},
                                           {"0cmx7cm", "from 1 cm"},
                                           {"-3cmx7cm", "from 1 cm"},
                                           {"1e9cmx7cm", "to 5 m"}};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        const Outcome outcome =
            shell(arena, "nerode draw $C/mealy.dot -T svg --fit=%s", wrong[i][0]);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, wrong[i][1]);
    }
}

static Buffer in_small_box(Arena *arena, const char *format) {
    return rendered(arena,
                    (Request){.command = "draw",
                              .first = course(arena, "eight-states"),
                              .options = {"fit", "200ptx150pt", "format", format, "quiet", "true"}},
                    NULL);
}

/* It is within the box, and fills it one way. */
static void check_true_size(double width, double height) {
    assert_true(width <= 200 && height <= 150);
    assert_true(width > 198 || height > 148);
}

TEST(each_format_has_the_true_size) {
    const char *svg = in_small_box(arena, "svg").data;
    check_true_size(number_after(svg, " width=\""), number_after(svg, " height=\""));

    const png_const_bytep header = (png_const_bytep)in_small_box(arena, "png").data + 16;
    check_true_size(png_get_uint_32(header) / 2.0, png_get_uint_32(header + 4) / 2.0);

    const Outcome pdf =
        shell(arena, "nerode draw \"$C/eight-states.dot\" --fit 200ptx150pt -T pdf | pdfinfo -");
    assert_contains(pdf.out, "Page size:");
    const char *page = strstr(pdf.out, "Page size:");
    check_true_size(number_after(page, "Page size:"), number_after(page, " x "));

    const char *tikz = in_small_box(arena, "tikz").data;
    const double scale = number_after(tikz, "[scale=") * 72 / 72.27;
    const char *corner = strstr(tikz, "(0,0) rectangle (");
    check_true_size(scale * number_after(corner, "rectangle ("),
                    -scale * number_after(corner, "pt,"));
}

TEST(text_grows_only_to_a_normal_size) {
    const Request small = {.command = "draw", .first = course(arena, "two-state-nfa")};
    assert_float_equal(text_size_of(fitted(arena, small, slide_box()).frames), 11, 0.001);
    assert_float_equal(text_size_of(fitted(arena, small, fit_box_named(arena, "page")).frames), 10,
                       0.001);
    assert_float_equal(fitted(arena, small, (FitBox){0}).frames->scale, 1, 0);
}

static double true_weight_of_edges(Arena *arena, const char *box) {
    Request request = minimizing(arena, NERODE_VIEW_EXPLAIN);
    memcpy(request.options, (const char *[]){"fit", box, "format", "svg"}, 4 * sizeof(char *));
    const char *svg = rendered(arena, request, NULL).data;
    return number_after(strstr(svg, "<g class=\"edge\">"), "stroke-width=\"") *
           number_after(svg, " width=\"") / number_after(svg, "viewBox=\"0 0 ");
}

TEST(lines_keep_their_weight_in_a_smaller_box) {
    assert_float_equal(true_weight_of_edges(arena, "slide"),
                       true_weight_of_edges(arena, "40cmx30cm"), 0.04);
}

TEST(the_box_decides_between_a_row_and_a_column) {
    const Request request = minimizing(arena, NERODE_VIEW_EXPLAIN);
    const PlacedPanel *row = fitted(arena, request, slide_box()).frames->panels;
    assert_true(row[0].box.right < row[1].box.left && row[1].box.right < row[2].box.left);
    assert_contains(row[1].text.lines[0], "⟹");
    const PlacedPanel *column =
        fitted(arena, request, fit_box_named(arena, "9x23cm")).frames->panels;
    assert_true(column[0].box.bottom < column[1].box.top &&
                column[1].box.bottom < column[2].box.top);
    assert_contains(column[1].text.lines[0], "⇓");
}

static Panel table_of(Arena *arena, size_t rows, size_t columns) {
    Table *table = NEW(arena, Table, 1);
    *table = (Table){.rows = rows, .columns = columns, .cells = NEW(arena, Cell, rows * columns)};
    for (size_t i = 0; i < rows * columns; i++) {
        table->cells[i].text = "x";
    }
    return (Panel){.kind = PANEL_TABLE, .table = table};
}

static Sequence on_slide(Arena *arena, Panel *panels, size_t count, Rich sentence) {
    Frame *frame = NEW(arena, Frame, 1);
    *frame = (Frame){.title = "Title", .sentence = sentence, .panels = {panels, count, count}};
    return fitted_frames(arena, frame, 1, slide_box());
}

TEST(two_low_panels_stack_beside_a_tall_one_that_comes_between_them) {
    Panel panels[] = {table_of(arena, 8, 18), table_of(arena, 18, 6), table_of(arena, 8, 18)};
    const PlacedPanel *placed = on_slide(arena, panels, COUNT_OF(panels), NULL).frames->panels;
    assert_true(placed[0].box.bottom < placed[2].box.top);
    assert_true(placed[1].box.left > most(placed[0].box.right, placed[2].box.right));
}

TEST(the_caption_takes_a_free_column_only_if_that_buys_size) {
    const Rich sentence = "A sentence that is long enough to take two lines under the table, and "
                          "several more when it stands in a column of its own beside it.";
    Panel tall = table_of(arena, 20, 8);
    const PlacedFrame *beside = on_slide(arena, &tall, 1, sentence).frames;
    assert_true(beside->sentence.box.left > beside->panels->box.right);
    Panel low = table_of(arena, 4, 8);
    const PlacedFrame *under = on_slide(arena, &low, 1, sentence).frames;
    assert_true(under->sentence.box.top > under->panels->box.bottom);
}

/* Nothing overlaps, and nothing leaves the canvas or the canvas its box. */
static void check_frame(const PlacedFrame *frame, FitBox fit, const char *name, size_t step) {
    assert_true(fit.width == 0 || (frame->width * frame->scale <= fit.width &&
                                   frame->height * frame->scale <= fit.height));
    Box boxes[64] = {frame->title.box, frame->sentence.box};
    size_t count = 2;
    for (size_t i = 0; i < frame->panel_count; i++) {
        boxes[count++] = frame->panels[i].box;
    }
    for (size_t i = 0; i < count; i++) {
        const Box box = boxes[i];
        bool sound = box.right == box.left ||
                     (least(box.left, box.top) > -0.01 && box.right < frame->width + 0.01 &&
                      box.bottom < frame->height + 0.01);
        for (size_t j = 0; j < i && box.right > box.left; j++) {
            sound &= boxes[j].right == boxes[j].left || !boxes_meet(box, boxes[j]);
        }
        if (!sound) {
            fail_msg("%s, step %zu: part %zu is out of place", name, step + 1, i);
        }
    }
}

static void check_sound(Sequence sequence, const char *name) {
    for (size_t step = 0; step < sequence.count; step++) {
        const PlacedFrame *frame = &sequence.frames[step];
        assert_true(frame->width == sequence.frames->width &&
                    frame->height == sequence.frames->height);
        check_frame(frame, sequence.box, name, step);
    }
}

TEST(many_small_tables_make_a_grid_in_reading_order) {
    Panel panels[24];
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        panels[i] = table_of(arena, 4, 3);
    }
    const Sequence sequence = on_slide(arena, panels, COUNT_OF(panels), "A caption.");
    check_sound(sequence, "tables");
    assert_true(text_size_of(sequence.frames) > 7);
    const PlacedPanel *placed = sequence.frames->panels;
    for (size_t i = 1; i < COUNT_OF(panels); i++) {
        const bool same_row = fabs(placed[i].box.top - placed[i - 1].box.top) < 0.01 &&
                              placed[i].box.left > placed[i - 1].box.right;
        assert_true(same_row || placed[i].box.top > placed[i - 1].box.bottom);
    }
}

static size_t states_held_still(const PlacedFrame *before, const PlacedFrame *after) {
    size_t held = 0;
    for (size_t i = 0; i < before->panel_count && i < after->panel_count; i++) {
        const PlacedPanel *a = &before->panels[i];
        const PlacedPanel *b = &after->panels[i];
        const bool same = a->panel->kind == PANEL_DIAGRAM && b->panel->kind == PANEL_DIAGRAM &&
                          a->panel->diagram->base == b->panel->diagram->base;
        for (size_t q = 0; same && q < a->node_count; q++, held++) {
            assert_true(distance(a->nodes[q].centre, b->nodes[q].centre) < 0.01);
        }
    }
    return held;
}

TEST(steps_are_sound_and_still_in_any_box) {
    static const char *const cases[][3] = {
        {"minimize", "six-states"}, {"regex", "elimination"},
        {"determinize", "epsilon"}, {"to-moore", "mealy-split"},
        {"run", "epsilon", "bab"},  {"classes", "exactly-one-1"},
        {"run", "two-way", "1010"}, {"run", "mealy", "01101001011010010110"}};
    const FitBox boxes[] = {{0},
                            box_on_slide((FitBox){0}),
                            fit_box_named(arena, "page"),
                            fit_box_named(arena, "20cmx4cm"),
                            fit_box_named(arena, "5cmx20cm")};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Report *report = report_of(arena, (Request){.command = cases[i][0],
                                                          .first = course(arena, cases[i][1]),
                                                          .text = cases[i][2],
                                                          .view = NERODE_VIEW_STEPS});
        for (size_t box = 0; box < COUNT_OF(boxes); box++) {
            const Sequence sequence =
                fitted_frames(arena, report->frames.items, report->frames.count, boxes[box]);
            check_sound(sequence, text_format(arena, "%s in box %zu", cases[i][0], box));
            size_t held = 0;
            for (size_t step = 1; step < sequence.count; step++) {
                held += states_held_still(&sequence.frames[step - 1], &sequence.frames[step]);
            }
            assert_true(held > 0);
        }
    }
}

TEST(no_step_leaves_half_of_its_canvas_empty) {
    const Sequence steps = fitted(arena, minimizing(arena, NERODE_VIEW_STEPS), slide_box());
    for (const PlacedFrame *frame = steps.frames; frame < steps.frames + steps.count; frame++) {
        Box used =
            frame->sentence.box.top < frame->panels->box.bottom ? frame->sentence.box : EMPTY_BOX;
        for (size_t i = 0; i < frame->panel_count; i++) {
            used = box_union(used, frame->panels[i].box);
        }
        assert_true(fabs(box_centre(used).x / frame->width - 0.5) < 0.15);
    }
}

TEST(a_long_tape_is_folded_in_its_order) {
    const Request request = {.command = "run",
                             .first = course(arena, "ends-in-abb"),
                             .text = "abababababababababababababababababababab",
                             .view = NERODE_VIEW_EXPLAIN};
    const PlacedFrame *frame = fitted(arena, request, slide_box()).frames;
    const PlacedPanel *tape = &frame->panels[1];
    assert_int_equal(tape->panel->kind, PANEL_TAPE);
    assert_true(text_size_of(frame) > 7);
    for (size_t i = 1; i < tape->cell_count; i++) {
        const Box cell = tape->cells[i].box;
        assert_true(
            cell.left > tape->cells[i - 1].box.right ||
            (cell.left == tape->cells->box.left && cell.top > tape->nodes[i - 1].label.box.bottom));
        const double boundary = cell.right + CELL_GAP / 2.0;
        assert_float_equal(tape->nodes[i + 1].centre.x, boundary, 0.01);
        assert_true(tape->nodes[i + 1].centre.y > cell.bottom);
    }
}

TEST(a_set_breaks_after_a_comma_and_keeps_its_braces) {
    const Typesetter setter = {arena, fonts_new(arena, NULL), NULL};
    const Rich set = text_format(arena, "%s%s%s%s%s", styled(arena, STYLE_MATH, "{"),
                                 styled(arena, STYLE_NAME, "ab"), styled(arena, STYLE_MATH, ","),
                                 styled(arena, STYLE_NAME, "cd"), styled(arena, STYLE_MATH, "}"));
    const PlacedText text =
        typeset(&setter, set, (TextStyle){.size = 14, .width = 50, .parts_lists = true});
    assert_int_equal(text.line_count, 2);
    assert_string_equal(rich_plain(arena, text.lines[0]), "{ab,");
    assert_string_equal(rich_plain(arena, text.lines[1]), "cd}");
}

static double text_size_in(const char *svg) {
    return 14 * number_after(svg, " width=\"") / number_after(svg, "viewBox=\"0 0 ");
}

TEST(one_warning_says_what_to_leave_out_and_its_promise_holds) {
    const char *command = "nerode minimize $C/eight-states.dot --explain -T svg --fit";
    assert_string_equal(shell(arena, "%s slide", command).err, "");
    const Outcome small = shell(arena, "%s 75mmx55mm", command);
    assert_int_equal(count_occurrences(small.err, "warning"), 1);
    assert_float_equal(number_after(small.err, "only "), text_size_in(small.out), 0.1);
    assert_contains(small.err, "--omit ");
    const char *advice = strstr(small.err, "--omit ");
    const Outcome mended = shell(arena, "%s 75mmx55mm %.*s", command,
                                 (int)(strstr(advice, " would") - advice), advice);
    assert_string_equal(mended.err, "");
    assert_true(text_size_in(mended.out) >= 0.9 * number_after(advice, "about "));
}

static const char *first_step_on_a_page(Arena *arena, const char *automaton) {
    return shell(arena, "%s | nerode minimize --steps --fit page -o $T/%%d.svg && cat $T/1.svg",
                 automaton)
        .out;
}

TEST(steps_take_half_of_a_page_only_if_their_text_stays_legible) {
    const double half_of_page = 326;
    const char *small = first_step_on_a_page(arena, "cat $C/eight-states.dot");
    assert_true(number_after(small, " height=\"") < half_of_page);
    assert_true(text_size_in(small) >= 8);
    const char *large = first_step_on_a_page(arena, "nerode random --states 20 --seed 1");
    assert_true(number_after(large, " height=\"") > half_of_page);
}

TEST(with_nothing_to_leave_out_the_warning_names_a_box_that_would_do) {
    const char *command = "nerode draw $C/twelve-states.dot -T svg --fit";
    static const char *const small_boxes[] = {"3cmx2cm", "4cmx3cm", "6cmx2cm"};
    for (size_t i = 0; i < COUNT_OF(small_boxes); i++) {
        const char *warning = shell(arena, "%s %s", command, small_boxes[i]).err;
        assert_contains(warning, "--fit ");
        const char *box = strstr(warning, "--fit ") + strlen("--fit ");
        const Outcome larger = shell(arena, "%s %.*s", command, (int)strcspn(box, " "), box);
        assert_true(text_size_in(larger.out) >= 7);
    }
}

TEST(a_formula_breaks_between_brackets_that_fit_on_a_line) {
    const Request request = {
        "regex", .first = parsed(arena, "state,a,b\n>A,B,C\n*B,A,D\nC,D,C\n*D,B,A\n", NULL)};
    const Sequence steps = fitted(arena, request, fit_box_named(arena, "6cmx9cm"));
    const PlacedFrame *last = &steps.frames[steps.count - 1];
    const PlacedText *formula = &last->panels[last->panel_count - 1].text;
    assert_true(formula->line_count > 1);
    for (size_t i = 0; i < formula->line_count; i++) {
        assert_int_equal(count_occurrences(formula->lines[i], "("),
                         count_occurrences(formula->lines[i], ")"));
    }
}

static Box box_of_shown_states(const PlacedPanel *panel) {
    Box box = EMPTY_BOX;
    for (size_t q = 0; q < panel->node_count; q++) {
        if (panel->panel->diagram->nodes.items[q].role.emphasis != EMPHASIS_HIDDEN) {
            box = box_with(box, panel->nodes[q].centre);
        }
    }
    return box;
}

TEST(the_last_step_of_an_elimination_shows_the_whole_automaton_with_its_expression) {
    const Request request = {"regex", course(arena, "even-even"), .view = NERODE_VIEW_STEPS};
    const Sequence steps = fitted(arena, request, slide_box());
    const PlacedFrame *last = &steps.frames[steps.count - 1];
    const Diagram *first = steps.frames->panels->panel->diagram;
    const Box before = box_of_shown_states(steps.frames->panels);
    const Box after = box_of_shown_states(last->panels);
    assert_true(fabs(box_size(before).width - box_size(after).width) < 1e-6);
    assert_true(fabs(box_size(before).height - box_size(after).height) < 1e-6);
    for (size_t i = 0; i < first->edges.count; i++) {
        const Edge *edge = &last->panels->panel->diagram->edges.items[i];
        assert_string_equal(edge->label, first->edges.items[i].label);
        assert_int_equal(edge->role.emphasis == EMPHASIS_HIDDEN,
                         first->edges.items[i].role.emphasis == EMPHASIS_HIDDEN);
    }
    assert_int_equal(last->panels[last->panel_count - 1].panel->kind, PANEL_FORMULA);
}

static Sequence in_best_box(Arena *arena, Request request, const char *name) {
    const Report *report = report_of(arena, request);
    const FitBox box = fit_box_named(arena, name);
    DrawOptions *options = arena_copy(arena, &(DrawOptions){.fit = box}, 1, sizeof *options);
    return (Sequence){
        fit_figure(arena, report->frames.items, report->frames.count, request.view, options),
        report->frames.count, box};
}

static bool shows_at(const PlacedFrame *frame, double y) {
    bool shows = (frame->title.box.top <= y && y <= frame->title.box.bottom) ||
                 (frame->sentence.box.top <= y && y <= frame->sentence.box.bottom);
    for (size_t i = 0; i < frame->panel_count; i++) {
        shows |= frame->panels[i].box.top <= y && y <= frame->panels[i].box.bottom;
    }
    return shows;
}

static int widest_empty_band(const PlacedFrame *frame) {
    int widest = 0;
    for (int y = 0, band = 0; y < frame->height; y++) {
        band = shows_at(frame, y) ? 0 : band + 1;
        widest = band > widest ? band : widest;
    }
    return widest;
}

/* Each state that is shown stays within its panel, and all of them move straight up as one. */
static void check_states_follow(const PlacedPanel *before, const PlacedPanel *after) {
    for (size_t q = 0; before->panel->kind == PANEL_DIAGRAM && q < before->node_count; q++) {
        const Point centre = after->nodes[q].centre;
        const Point shift = {0, after->nodes->centre.y - before->nodes->centre.y};
        assert_true(distance(centre, plus(before->nodes[q].centre, shift)) < 0.01);
        assert_true(after->panel->diagram->nodes.items[q].role.emphasis == EMPHASIS_HIDDEN ||
                    (after->box.top < centre.y && centre.y < after->box.bottom));
    }
}

TEST(a_step_on_paper_is_as_high_as_what_it_shows) {
    static const char *const cases[][3] = {{"minimize", "six-states"},
                                           {"regex", "elimination"},
                                           {"determinize", "epsilon"},
                                           {"to-moore", "mealy-split"},
                                           {"run", "epsilon", "bab"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Request request = {.command = cases[i][0],
                                 .first = course(arena, cases[i][1]),
                                 .text = cases[i][2],
                                 .view = NERODE_VIEW_STEPS};
        const Sequence steps = in_best_box(arena, request, "page");
        assert_true(text_size_of(steps.frames) >= 8);
        for (size_t at = 0; at < steps.count; at++) {
            const PlacedFrame *step = trimmed_step(arena, &steps.frames[at]);
            check_frame(step, steps.box, cases[i][0], at);
            assert_in_range(widest_empty_band(step), 0, 15);
            for (size_t slot = 0; slot < step->panel_count; slot++) {
                check_states_follow(&steps.frames[at].panels[slot], &step->panels[slot]);
            }
        }
        check_sound(steps, "after trimming");
    }
}

TEST(steps_on_slides_keep_one_size) {
    const Sequence steps = in_best_box(arena, minimizing(arena, NERODE_VIEW_STEPS), "slide");
    assert_ptr_equal(trimmed_step(arena, steps.frames), steps.frames);
}

/* In square centimetres. */
static double room_to_draw(Arena *arena, const char *command, const char *input, const char *box) {
    const Request request = {command, course(arena, input), .view = NERODE_VIEW_EXERCISE};
    const Sequence exercise = in_best_box(arena, request, box);
    check_sound(exercise, command);
    const PlacedPanel *last = &exercise.frames->panels[exercise.frames->panel_count - 1];
    const double cm_per_unit = exercise.frames->scale / POINTS_PER_MM / 10;
    return is_room_to_draw(last->panel)
               ? area_of(box_size(last->cells[1].box)) * cm_per_unit * cm_per_unit
               : 0;
}

TEST(an_exercise_has_room_to_draw_an_automaton_where_the_paper_allows) {
    assert_true(room_to_draw(arena, "minimize", "six-states", "page") > 35);
    assert_true(room_to_draw(arena, "to-moore", "mealy-split", "page") > 35);
    assert_true(room_to_draw(arena, "regex", "elimination", "page") == 0);
    assert_true(room_to_draw(arena, "minimize", "six-states", "slide") == 0);
    assert_true(room_to_draw(arena, "minimize", "six-states", "10cmx11cm") == 0);
}

TEST(an_exercise_says_what_to_do_before_it_shows_anything) {
    static const char *const boxes[] = {"page", "slide"};
    for (size_t i = 0; i < COUNT_OF(boxes); i++) {
        const Request request = {"minimize", parsed(arena, "state,a\n>p,q\n*q,r\n*r,q\n", NULL),
                                 .view = NERODE_VIEW_EXERCISE};
        const PlacedFrame *frame =
            placed(arena, request, (DrawOptions){.fit = fit_box_named(arena, boxes[i])}).frames;
        assert_true(frame->title.box.bottom <= frame->sentence.box.top);
        assert_true(frame->panel_count > 1);
        for (size_t slot = 0; slot < frame->panel_count; slot++) {
            assert_true(frame->sentence.box.bottom < frame->panels[slot].box.top);
            assert_true(frame->panels[slot].box.bottom < frame->height);
        }
    }
}

TEST(a_width_alone_limits_no_height) {
    const FitBox column = fit_box_named(arena, "240px");
    assert_float_equal(column.width, 180, 0.001);
    const Request request = minimizing(arena, NERODE_VIEW_EXPLAIN);
    const PlacedFrame *free_height = fitted(arena, request, column).frames;
    const PlacedFrame *boxed = fitted(arena, request, fit_box_named(arena, "240x240px")).frames;
    assert_true(free_height->width * free_height->scale <= column.width);
    assert_true(free_height->height * free_height->scale > column.height);
    assert_true(boxed->height * boxed->scale <= column.width);
    assert_true(text_size_of(free_height) > text_size_of(boxed));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_box_is_a_name_or_two_lengths),
        cmocka_unit_test(each_format_has_the_true_size),
        cmocka_unit_test(text_grows_only_to_a_normal_size),
        cmocka_unit_test(lines_keep_their_weight_in_a_smaller_box),
        cmocka_unit_test(the_box_decides_between_a_row_and_a_column),
        cmocka_unit_test(two_low_panels_stack_beside_a_tall_one_that_comes_between_them),
        cmocka_unit_test(the_caption_takes_a_free_column_only_if_that_buys_size),
        cmocka_unit_test(many_small_tables_make_a_grid_in_reading_order),
        cmocka_unit_test(steps_are_sound_and_still_in_any_box),
        cmocka_unit_test(no_step_leaves_half_of_its_canvas_empty),
        cmocka_unit_test(a_long_tape_is_folded_in_its_order),
        cmocka_unit_test(a_set_breaks_after_a_comma_and_keeps_its_braces),
        cmocka_unit_test(one_warning_says_what_to_leave_out_and_its_promise_holds),
        cmocka_unit_test(steps_take_half_of_a_page_only_if_their_text_stays_legible),
        cmocka_unit_test(with_nothing_to_leave_out_the_warning_names_a_box_that_would_do),
        cmocka_unit_test(a_formula_breaks_between_brackets_that_fit_on_a_line),
        cmocka_unit_test(
            the_last_step_of_an_elimination_shows_the_whole_automaton_with_its_expression),
        cmocka_unit_test(a_step_on_paper_is_as_high_as_what_it_shows),
        cmocka_unit_test(steps_on_slides_keep_one_size),
        cmocka_unit_test(an_exercise_has_room_to_draw_an_automaton_where_the_paper_allows),
        cmocka_unit_test(an_exercise_says_what_to_do_before_it_shows_anything),
        cmocka_unit_test(a_width_alone_limits_no_height),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
