/* The library as a guest in a program that runs for long: its memory, and the state it shares. */
#include "nerode.h"
#include "support/samples.h"

#include <cgraph.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __APPLE__
#include <xlocale.h>
#endif

#define assert_ok(call) assert_int_equal((call), NERODE_OK)

/* Zero where the C library does not tell, as under a sanitizer. */
static size_t heap_in_use(void) {
    size_t used = 0;
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
    /* Blocks in the thread's cache count as used, so the cache is filled to the brim first. */
    enum { CACHED_OF_EACH_SIZE = 16, SIZE_STEP = 16, LARGEST_CACHED = 1032 };
    for (size_t size = SIZE_STEP / 2; size <= LARGEST_CACHED; size += SIZE_STEP) {
        void *volatile blocks[CACHED_OF_EACH_SIZE];
        for (size_t i = 0; i < CACHED_OF_EACH_SIZE; i++) {
            blocks[i] = malloc(size);
        }
        for (size_t i = 0; i < CACHED_OF_EACH_SIZE; i++) {
            free(blocks[i]);
        }
    }
    used = mallinfo2().uordblks;
#endif
    return used;
}

static void assert_grown_by_at_most(size_t before, size_t bytes) {
    if (before == 0) {
        print_message("The size of the heap is not known here.\n");
    } else {
        assert_in_range(heap_in_use(), 0, before + bytes);
    }
}

static nerode_result *applied(nerode_context *context, const char *command, const char *path) {
    nerode_result *result = NULL;
    assert_ok(nerode_apply_to_files(context, command, &path, 1, NULL, 0, &result));
    return result;
}

static const char *drawn(Arena *arena, nerode_context *context, const nerode_result *result) {
    char *bytes = NULL;
    assert_ok(nerode_render(context, result, NERODE_VIEW_EXPLAIN, &bytes, NULL));
    const char *copy = arena ? text_copy(arena, bytes) : NULL;
    nerode_bytes_free(bytes);
    return copy;
}

TEST(a_chain_of_results_keeps_memory_flat) {
    enum { ROUNDS = 5000, SLACK = 4096 };
    nerode_context *context = new_context(arena);
    nerode_result *last = applied(context, "complement", "tests/course/even-even.dot");
    size_t before = 0;
    for (int round = 1; round <= ROUNDS; round++) {
        const nerode_automaton *input = nerode_result_automaton(last);
        nerode_result *next = NULL;
        assert_ok(nerode_apply(context, "complement", &input, 1, NULL, 0, &next));
        nerode_result_free(last);
        last = next;
        before = round == 2 ? heap_in_use() : before;
    }
    assert_grown_by_at_most(before, SLACK);
    assert_false(nerode_state_is_accepting(nerode_result_automaton(last), 0));
    assert_contains(drawn(arena, context, last), "Complement");
    nerode_result_free(last);
}

TEST(rendering_again_and_again_keeps_memory_flat) {
    enum { WARM_UP = 3, ROUNDS = 12, SLACK = 1024 };
    static const char *const formats[] = {"svg", "png", "pdf", "html", "tex", "json"};
    nerode_context *context = new_context(arena);
    nerode_result *result = applied(context, "minimize", "tests/course/ends-in-01.dot");
    assert_ok(nerode_set(context, "dpi", "10"));
    size_t before = 0;
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
        before = round == WARM_UP ? heap_in_use() : before;
        for (size_t i = 0; i < COUNT_OF(formats); i++) {
            assert_ok(nerode_set(context, "format", formats[i]));
            drawn(NULL, context, result);
        }
    }
    assert_grown_by_at_most(before, SLACK);
    nerode_result_free(result);
}

static void draw_with(Arena *arena, const char *engine) {
    rendered(arena,
             (Request){.command = "draw",
                       .first = course(arena, "six-states"),
                       .options = {"format", "svg", "engine", engine}},
             NULL);
}

static void seed_all(void) {
    srand48(7);
    srandom(8);
}

TEST(the_hosts_random_numbers_go_on_as_they_would_have) {
    static const char *const engines[] = {"dot", "neato", "fdp", "sfdp"};
    for (size_t i = 0; i < COUNT_OF(engines); i++) {
        seed_all();
        const long expected[] = {lrand48(), random()};
        seed_all();
        draw_with(arena, engines[i]);
        assert_int_equal(lrand48(), expected[0]);
        assert_int_equal(random(), expected[1]);
    }
}

TEST(cgraph_reports_errors_as_the_host_asked) {
    agseterr(AGERR);
    nerode_automaton *automaton = NULL;
    assert_int_equal(
        nerode_read_memory(new_context(arena), "digraph {", strlen("digraph {"), NULL, &automaton),
        NERODE_ERROR_INPUT);
    draw_with(arena, "dot");
    assert_int_equal(agerrors(), 0);
    assert_int_equal(agseterr(AGMAX), AGERR);

    agerr(AGERR, "the host's own\n");
    draw_with(arena, "dot");
    assert_int_equal(agreseterrors(), AGERR);
    assert_int_equal(agseterr(AGWARN), AGMAX);
}

/* A locale with a decimal comma, made on the spot if none is installed. Returns NULL if neither. */
static const char *comma_locale(Arena *arena) {
    if (setlocale(LC_NUMERIC, "de_DE.UTF-8")) {
        return "de_DE.UTF-8";
    }
    scratch_file(
        arena, "source",
        "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
    shell(arena, "localedef -c -i \"$T/source\" \"$T/comma\"");
    setenv("LOCPATH", scratch_path(arena, ""), 1);
    return setlocale(LC_NUMERIC, "comma") ? "comma" : NULL;
}

static void note_decimal_point(nerode_message_kind kind, const char *text, void *point) {
    (void)kind, (void)text;
    *(char *)point = *localeconv()->decimal_point;
}

TEST(a_decimal_comma_changes_no_picture_and_stays_the_hosts) {
    static const char *const formats[] = {"svg", "tikz", "dot"};
    const char *expected[COUNT_OF(formats)];
    nerode_context *context = new_context(arena);
    nerode_result *result = applied(context, "minimize", "tests/course/six-states.dot");
    assert_ok(nerode_set(context, "engine", "dot"));
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        assert_ok(nerode_set(context, "format", formats[i]));
        expected[i] = drawn(arena, context, result);
    }
    const char *name = comma_locale(arena);
    if (!name) {
        print_message("No locale with a decimal comma can be had here.\n");
    }
    /* As the thread's own too, where Graphviz's call of setlocale() does not reach it. */
    const locale_t of_thread = duplocale(LC_GLOBAL_LOCALE);
    uselocale(of_thread);
    char in_handler = '\0';
    nerode_on_message(context, note_decimal_point, &in_handler);
    for (size_t i = 0; name && i < COUNT_OF(formats); i++) {
        assert_ok(nerode_set(context, "format", formats[i]));
        assert_string_equal(drawn(arena, context, result), expected[i]);
        assert_int_equal(in_handler, ',');
        assert_string_equal(localeconv()->decimal_point, ",");
    }
    uselocale(LC_GLOBAL_LOCALE);
    freelocale(of_thread);
    setlocale(LC_NUMERIC, "C");
    nerode_result_free(result);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_chain_of_results_keeps_memory_flat),
        cmocka_unit_test(rendering_again_and_again_keeps_memory_flat),
        cmocka_unit_test(the_hosts_random_numbers_go_on_as_they_would_have),
        cmocka_unit_test(cgraph_reports_errors_as_the_host_asked),
        cmocka_unit_test(a_decimal_comma_changes_no_picture_and_stays_the_hosts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
