/* What is stored opens whole: now, and in every later release. */
#include "read/read.h"
#include "support/odd_names.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

static bool is_same(const Automaton *a, const Automaton *b, const char *outline_a,
                    const char *outline_b) {
    bool same = a->symbols.count == b->symbols.count && text_equal(outline_a, outline_b);
    for (Symbol symbol = 0; same && symbol < a->symbols.count; symbol++) {
        same = text_equal(symbol_name(a, symbol), symbol_name(b, symbol));
    }
    return same;
}

static void check_round_trip(Arena *arena, const Automaton *automaton, const char *format,
                             const char *option) {
    const Buffer bytes = rendered(arena,
                                  (Request){.command = "draw",
                                            .first = automaton,
                                            .options = {"format", format, option, "true"}},
                                  NULL);
    const bool binary = text_equal(format, "png");
    /* The text is its own name, so that a refusal shows it. */
    const Automaton *back =
        read_bytes(arena, bytes.data, bytes.size,
                   binary ? "picture" : text_format(arena, "%s\n", bytes.data), &(ReadOptions){0});
    if (!is_same(automaton, back, outline(arena, automaton), outline(arena, back))) {
        fail_msg("%s lost something:\n%s\n%s\n%s", format, outline(arena, automaton),
                 outline(arena, back), binary ? "" : bytes.data);
    }
}

TEST(odd_names_survive_every_format) {
    for (uint64_t round = 0; round < 1500; round++) {
        Arena *scratch = arena_child(arena);
        const Automaton *automaton = odd_automaton(scratch, &(uint64_t){round});
        check_round_trip(scratch, automaton, "dot", NULL);
        check_round_trip(scratch, automaton, "dot", "split-edges");
        check_round_trip(scratch, automaton, "json", NULL);
        check_round_trip(scratch, automaton, "csv", NULL);
        check_round_trip(scratch, automaton, "text", NULL);
        if (round % 4 == 0 && automaton->kind != NERODE_TWO_WAY && automaton->initial_count == 1) {
            check_round_trip(scratch, automaton, "jff", NULL);
        }
        if (round % 100 == 0) {
            check_round_trip(scratch, automaton, "png", NULL);
        }
        arena_free(scratch);
    }
    assert_lacks(messages_so_far(), "no start state");
}

TEST(each_odd_name_survives_in_each_place) {
    static const nerode_kind kinds[] = {NERODE_DFA, NERODE_MEALY, NERODE_MOORE};
    static const char *const formats[] = {"dot", "json", "csv", "text"};
    for (size_t name = 0; odd_name(name); name++) {
        for (size_t kind = 0; kind < COUNT_OF(kinds); kind++) {
            for (size_t format = 0; format < COUNT_OF(formats); format++) {
                check_round_trip(arena, automaton_around(arena, kinds[kind], odd_name(name)),
                                 formats[format], NULL);
            }
        }
    }
}

TEST(no_csv_cell_is_a_formula) {
    for (uint64_t round = 0; round < 300; round++) {
        const Request request = {.command = "draw",
                                 .first = odd_automaton(arena, &(uint64_t){round}),
                                 .options = {"format", "csv"}};
        bool in_quotes = false;
        bool at_start = true;
        for (const char *at = rendered(arena, request, NULL).data; *at; at++) {
            assert_false(at_start && strchr("=+-@\t\r", *at));
            in_quotes ^= *at == '"';
            at_start = (at_start && *at == '"') || (!in_quotes && (*at == ',' || *at == '\n'));
        }
    }
}

TEST(ranges_and_lambda_are_written_as_they_were_read) {
    const Automaton *digits =
        parsed(arena, "digraph { p [root=true]; p -> q [label=\"0-9, λ\"] }", NULL);
    assert_contains(rendered(arena, (Request){.command = "draw", .first = digits}, NULL).data,
                    "p -> q [label=\"0-9, λ\"]");
    assert_contains(
        rendered(arena, (Request){.command = "draw", .first = digits, .options = {"format", "svg"}},
                 NULL)
            .data,
        ">0–9, λ<");
}

/* tests/stored holds files as each version of the formats wrote them. They are never rewritten. */
TEST(files_of_every_version_open_whole) {
    static const char *const extensions[] = {"dot", "json", "csv", "txt", "jff", "png"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        const Automaton *automaton =
            read_file(arena, text_format(arena, "tests/stored/version-1.%s", extensions[i]),
                      &(ReadOptions){0});
        assert_string_equal(outline(arena, automaton),
                            "mealy >{p,q} *it's \\ | {p,q} a,b/x/y it's \\, {p,q} ε/ {p,q}, it's "
                            "\\ <eps>/=1 {p,q}");
        assert_string_equal(symbol_name(automaton, 2), "unused");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(odd_names_survive_every_format),
        cmocka_unit_test(each_odd_name_survives_in_each_place),
        cmocka_unit_test(no_csv_cell_is_a_formula),
        cmocka_unit_test(ranges_and_lambda_are_written_as_they_were_read),
        cmocka_unit_test(files_of_every_version_open_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
