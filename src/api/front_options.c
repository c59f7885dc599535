#include "api/front_options.h"

#include "base/buffer.h"

typedef struct {
    nerode_option_info info;
    const char *instead;
} FrontOption;

/* The pandoc filter looks for this heading in the help. */
static const char VIEWS[] = "Views and output";

#define VIEW(name, view, summary) \
    { {name, NULL, NULL, VIEWS, summary, view, 0}, "pass " #view " to nerode_render()" }

/* The help of a command lists those that have a group. */
static const FrontOption FRONT_OPTIONS[] = {
    VIEW("explain", NERODE_VIEW_EXPLAIN, "One figure: the input, marked up, beside the result"),
    VIEW("steps", NERODE_VIEW_STEPS, "One figure for each step of the algorithm"),
    VIEW("exercise", NERODE_VIEW_EXERCISE, "The task, the input and an empty table to fill in"),
    VIEW("solution", NERODE_VIEW_SOLUTION, "One figure: all the working and the result"),
    {{.name = "output",
      .letter = 'o',
      .value = "FILE",
      .group = VIEWS,
      .summary = "Write to FILE; with %d in it, a file for each step"},
     "pass the path to nerode_render_file()"},
    {{.name = "help", .letter = 'h', .summary = "Print the help"},
     "call nerode_command_at() and nerode_option_at()"},
    {{.name = "version", .letter = 'V', .summary = "Print the version"}, "call nerode_version()"},
};

const nerode_option_info *nerode_front_option_at(size_t index) {
    return index < COUNT_OF(FRONT_OPTIONS) ? &FRONT_OPTIONS[index].info : NULL;
}

void refuse_front_option(Arena *arena, const char *name) {
    for (size_t i = 0; i < COUNT_OF(FRONT_OPTIONS); i++) {
        if (text_equal(name, FRONT_OPTIONS[i].info.name)) {
            fail(arena, NERODE_ERROR_USAGE, "%s is not set on a context; %s", quoted(arena, name),
                 FRONT_OPTIONS[i].instead);
        }
    }
}

void require_view(Arena *arena, nerode_view view) {
    for (size_t i = 0; i < COUNT_OF(FRONT_OPTIONS); i++) {
        if (view == FRONT_OPTIONS[i].info.view) {
            return;
        }
    }
    fail(arena, NERODE_ERROR_USAGE, "the view is not one of nerode_view");
}
