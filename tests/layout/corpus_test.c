/* Each figure of tests/corpus/figures.txt is as good as tests/corpus/record.txt says. A gain must
 * be recorded too: it may have a price that is not measured, and it is not to be lost again.
 * $LAYOUT_ALL adds the slow ones. With $LAYOUT_OUT, a folder, the pictures and a new record go
 * there and nothing is compared. */
#include "corpus/figures.h"
#include "corpus/measures.h"

#include <stdio.h>
#include <stdlib.h>

/* A measure may change by this part of itself, and by its slack, since fonts differ a little. */
static const double TOLERANCE = 0.02;

static const struct {
    const char *name;
    double slack;
    bool more_is_better;
} COLUMNS[MEASURE_COUNT] = {[MEASURE_FAULTS] = {"faults", 0, false},
                            [MEASURE_CROSSINGS] = {"crossings", 0, false},
                            [MEASURE_PLATES] = {"plates", 0, false},
                            [MEASURE_AREA] = {"area", 0, false},
                            [MEASURE_TEXT] = {"text", 0, true},
                            [MEASURE_LENGTH] = {"length", 0, false},
                            [MEASURE_BEND] = {"bend", 0.1, false},
                            [MEASURE_ASKEW] = {"askew", 0, false},
                            [MEASURE_CROWDING] = {"crowding", 0.2, false},
                            [MEASURE_ODDITY] = {"oddity", 0.1, false},
                            [MEASURE_LINES] = {"lines", 0, false}};

static Measures recorded(Arena *arena, const Strings *record, const char *name) {
    for (size_t line = 0; line < record->count; line++) {
        const Strings cells = split_by(arena, record->items[line], " ");
        if (cells.count > MEASURE_COUNT && text_equal(cells.items[0], name)) {
            Measures measures;
            for (size_t i = 0; i < MEASURE_COUNT; i++) {
                measures.of[i] = strtod(cells.items[i + 1], NULL);
            }
            return measures;
        }
    }
    fail_msg("the record lacks %s; `make layout-record` writes it anew", name);
}

static void put_changes(Buffer *out, const char *name, Measures was, Measures is) {
    for (size_t i = 0; i < MEASURE_COUNT; i++) {
        const double loss = (is.of[i] - was.of[i]) * (COLUMNS[i].more_is_better ? -1 : 1);
        if (fabs(loss) > TOLERANCE * was.of[i] + COLUMNS[i].slack) {
            put_format(out, "%s: %s went from %g to %.2f, which is %s\n", name, COLUMNS[i].name,
                       was.of[i], is.of[i], loss > 0 ? "worse" : "better");
        }
    }
}

static void put_row(Buffer *record, const char *name, Measures measures, bool shaped) {
    put_format(record, "%-15s", name);
    for (size_t i = 0; i < MEASURE_COUNT; i++) {
        put_format(record, " %9g", round(100 * measures.of[i]) / 100);
    }
    put_text(record, shaped ? "\n" : " misshapen\n");
}

static void save(Arena *arena, const char *name, const char *extension, const char *text) {
    const char *path = text_format(arena, "%s/%s.%s", getenv("LAYOUT_OUT"), name, extension);
    FILE *file = fopen(path, "wb");
    if (!file || fputs(text, file) < 0 || fclose(file) != 0) {
        fail_msg("cannot write %s", path);
    }
}

static ListedFigures chosen_figures(Arena *arena) {
    const ListedFigures all = listed_figures(arena);
    ListedFigures chosen = {0};
    for (size_t i = 0; i < all.count; i++) {
        if (all.items[i].quick || getenv("LAYOUT_ALL")) {
            PUSH(arena, chosen, all.items[i]);
        }
    }
    assert_true(chosen.count > 0);
    return chosen;
}

TEST(the_figures_are_saved_with_their_measures) {
    const ListedFigures figures = chosen_figures(arena);
    Buffer record = {.arena = arena};
    put_format(&record, "%-15s", "figure");
    for (size_t i = 0; i < MEASURE_COUNT; i++) {
        put_format(&record, " %9s", COLUMNS[i].name);
    }
    put_char(&record, '\n');
    for (const ListedFigure *own = figures.items; own < figures.items + figures.count; own++) {
        const char *svg = draw_listed(arena, own);
        if (!svg) {
            continue; /* by an older program, which is there for comparison */
        }
        const DrawnFigure figure = drawn_figure(arena, svg);
        put_row(&record, own->name, measures_of(&figure), has_shape(&figure, &own->shape));
        save(arena, own->name, "svg", svg);
    }
    save(arena, "record", "txt", record.data);
}

TEST(each_figure_keeps_to_its_record) {
    const ListedFigures figures = chosen_figures(arena);
    const Strings record =
        split_by(arena, file_contents(arena, "tests/corpus/record.txt").data, "\n");
    Buffer changes = {.arena = arena};
    for (const ListedFigure *own = figures.items; own < figures.items + figures.count; own++) {
        const char *svg = draw_listed(arena, own);
        assert_non_null(svg);
        const DrawnFigure figure = drawn_figure(arena, svg);
        put_changes(&changes, own->name, recorded(arena, &record, own->name), measures_of(&figure));
        if (!has_shape(&figure, &own->shape)) {
            put_format(&changes, "%s: it has lost its shape, %s\n", own->name, own->shape.items[0]);
        }
    }
    if (changes.size > 0) {
        fail_msg("%s`make layout-sheets` shows the change, and `make layout-record` accepts it",
                 changes.data);
    }
}

int main(void) {
    const struct CMUnitTest saving[] = {
        cmocka_unit_test(the_figures_are_saved_with_their_measures)};
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_figure_keeps_to_its_record)};
    return getenv("LAYOUT_OUT") ? cmocka_run_group_tests(saving, NULL, NULL)
                                : cmocka_run_group_tests(tests, NULL, NULL);
}
