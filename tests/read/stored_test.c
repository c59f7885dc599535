/* Each folder of tests/stored holds automata with names that other rules of reading could claim, as
 * its release wrote them in each format. Each must read as its JSON does, and without a warning. */
#include "read/read.h"
#include "support/samples.h"

#include <glob.h>
#include <string.h>

static const char *alphabet_of(Arena *arena, const Automaton *automaton) {
    Buffer list = {.arena = arena};
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        put_format(&list, "%s\n", symbol_name(automaton, symbol));
    }
    return buffer_text(&list);
}

static void check_against_json(Arena *arena, const char *path) {
    const char *name = strrchr(path, '/');
    const int stem = (int)(strchr(name, '.') - path);
    const Automaton *meant =
        read_file(arena, text_format(arena, "%.*s.json", stem, path), &(ReadOptions){0});
    const Buffer bytes = file_contents(arena, path);
    /* From a pipe there is no extension to help. */
    const char *const sources[] = {path, text_format(arena, "%.*s", stem, path)};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const Automaton *found =
            read_bytes(arena, bytes.data, bytes.size, sources[i], &(ReadOptions){0});
        if (!text_equal(outline(arena, found), outline(arena, meant)) ||
            !text_equal(alphabet_of(arena, found), alphabet_of(arena, meant))) {
            fail_msg("%s is read as\n%s\nand not as\n%s", path, outline(arena, found),
                     outline(arena, meant));
        }
    }
}

TEST(odd_names_that_a_release_stored_keep_their_meaning) {
    enum { STORED_FILES = 76 + 51 };
    glob_t files;
    assert_int_equal(glob("tests/stored/*/*", 0, NULL, &files), 0);
    assert_int_equal(files.gl_pathc, STORED_FILES);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        check_against_json(arena, files.gl_pathv[i]);
    }
    globfree(&files);
    assert_string_equal(messages_so_far(), "");
}

TEST(an_aligned_table_joins_runs_of_characters_and_reads_back) {
    const Automaton *lexer =
        parsed(arena, "Q,_,a-y,z,0-9,10-13\n>p,q,q,p,,p\n*q,q,q,p,q,p\n", NULL);
    const Request request = {.command = "draw", .first = lexer, .options = {"format", "text"}};
    const char *table = rendered(arena, request, NULL).data;
    assert_true(text_starts_with(table, "δ    _  a-y  z  0-9  10  11  12  13\n"));
    const Automaton *back = parsed(arena, table, NULL);
    assert_string_equal(outline(arena, back), outline(arena, lexer));
    assert_string_equal(alphabet_of(arena, back), alphabet_of(arena, lexer));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(odd_names_that_a_release_stored_keep_their_meaning),
        cmocka_unit_test(an_aligned_table_joins_runs_of_characters_and_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
