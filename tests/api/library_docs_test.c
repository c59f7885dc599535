/* nerode.h and its page in the docs leave nothing out. */
#include "support/fixture.h"

#include <string.h>

static const char *const INPUT_FORMATS[] = {
#define INPUT_FORMAT(name, ...) name,
#include "read/formats.def"
#undef INPUT_FORMAT
};

TEST(the_header_names_each_input_format) {
    const char *comment =
        shell(arena, "sed -n '/Getting an automaton/,/nerode_read_file(/p' include/nerode.h").out;
    for (size_t i = 0; i < COUNT_OF(INPUT_FORMATS); i++) {
        assert_contains(comment, text_format(arena, "\"%s\"", INPUT_FORMATS[i]));
    }
}

TEST(the_page_names_each_function) {
    const char *page = file_contents(arena, "docs/library.md").data;
    const char *calls =
        shell(arena, "grep '^NERODE_API' include/nerode.h | grep -o 'nerode_[a-z_]*('").out;
    assert_contains(calls, "nerode_result_verdict(");
    for (const char *call = calls; *call; call = strchr(call, '\n') + 1) {
        assert_contains(page, text_slice(arena, call, strcspn(call, "\n")));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_header_names_each_input_format),
        cmocka_unit_test(the_page_names_each_function),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
