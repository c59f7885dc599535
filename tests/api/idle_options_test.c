/* Every option on every format changes the output, or gets a note, or is refused. */
#include "api/commands.h"
#include "support/samples.h"
#include "syntax/lists.h"

#include <string.h>

/* Each option has something to work on here: positions, an inaccessible state, two equivalent ones,
 * and many symbols for one move. */
#define STATES                                                                        \
    "digraph { s [shape=point]; s -> p; p [pos=\"0,0\"]; q [pos=\"0,200\"]; "         \
    "r [pos=\"90,300\", shape=doublecircle]; t [pos=\"0,-90\", shape=doublecircle]; " \
    "z [pos=\"200,0\"]; p -> p [label=\"c,k,m,x\"]; q -> r [label=a]; q -> p "        \
    "[label=\"c,k,m,x\"]; "                                                           \
    "r -> t [label=\"a,c,k,m,x\"]; t -> t [label=\"a,c,k,m,x\"]; z -> q [label=a]; "  \
    "z -> p [label=\"c,k,m,x\"]; "

static const char *const FILES[][2] = {
    {"dfa", STATES "p -> q [label=a] }"},
    {"other", STATES "p -> r [label=a] }"},
    {"nfa", "state,a,ε\n>y,\"{x,y}\",\n*x,,y\n"},
    {"startless", "digraph { q0 -> q1 [label=\"é,b\"] }"},
    {"mealy", "state,a,b\n>p,p/0,p/1\n"},
    {"moore", "digraph { s [shape=point]; s -> p; p [label=\"p/0\"]; p -> p [label=a] }"},
    {"redundant", "state,a,b\n>p,q,r\n*q,r,p\n*r,q,p\n"},
    {"linked", "digraph { s [shape=point]; s -> p; p [color=red, URL=\"https://example.org\"] }"},
    {"two.md",
     "```dot\n" STATES "p -> q [label=a] }\n```\n\n```dot\n" STATES "p -> r [label=a] }\n```\n"}};

typedef struct {
    const char *name, *value;
} Setting;

typedef struct {
    const char *command, *files[2], *text;
    nerode_view view;
    Setting given;
} Use;

/* The kinds of report, on all of which the options of drawing are tried. */
static const Use USES[] = {{"minimize", {"dfa"}, .view = NERODE_VIEW_RESULT},
                           {"minimize", {"dfa"}, .given = {"with-positions", "true"}},
                           {"minimize", {"dfa"}, .given = {"split-edges", "true"}},
                           {"regex", {"dfa"}, .view = NERODE_VIEW_RESULT},
                           {"info", {"dfa"}, .view = NERODE_VIEW_RESULT},
                           {"classes", {"dfa"}, .view = NERODE_VIEW_RESULT},
                           {"run", {"dfa"}, "c", .view = NERODE_VIEW_RESULT},
                           {"draw", {"dfa"}, .view = NERODE_VIEW_STEPS},
                           {"accessible", {"dfa"}, .view = NERODE_VIEW_EXERCISE}};

typedef struct {
    Setting tried;
    Use use; /* if it is not tried on all USES */
    Setting needs;
    bool only_fails; /* it shows itself by making this use an error */
} Sample;

#define ON(command, file) .use = {command, .files = {file}}
#define ON_RANDOM .use = {"random", .given = {"states", "4"}}

static const Sample SAMPLES[] = {
    {{"algorithm", "brzozowski"}, ON("minimize", "mealy"), .only_fails = true},
    {{"keep-inaccessible", "true"}, ON("minimize", "dfa")},
    {{"keep-inaccessible", "true"}, .use = {"minimize", {"dfa"}, .view = NERODE_VIEW_EXPLAIN}},
    {{"cells", "pass"}, ON("minimize", "dfa")},
    {{"cells", "pairs"}, .use = {"minimize", {"dfa"}, .view = NERODE_VIEW_EXPLAIN}},
    {{"all-subsets", "true"}, ON("determinize", "nfa")},
    {{"complete", "true"}, ON("determinize", "startless")},
    {{"order", "p,q,r"}, ON("regex", "redundant")},
    {{"simplify", "true"}, ON("regex", "redundant")},
    {{"pair", "q,r"}, .use = {"equiv", {"redundant"}, .given = {"pair", "p,q"}}},
    {{"label", "old,new"}, .use = {"diff", .files = {"dfa", "other"}}},
    {{"for", "inaccessible"}, ON("check", "dfa")},
    {{"syntax", "sets"}, ON("regex", "redundant")},
    {{"initial-output", "1"}, ON("to-moore", "mealy")},
    {{"rename", "true"}, .use = {"from-regex", .text = "a+b"}},
    {{"states", "3"}, ON_RANDOM},
    {{"classes", "2"}, ON_RANDOM},
    {{"inaccessible", "1"}, ON_RANDOM},
    {{"seed", "2"}, ON_RANDOM},
    {{"from", "json"}, ON("draw", "nfa"), .only_fails = true},
    {{"pick", "2"}, .use = {"draw", {"two.md"}, .given = {"pick", "1"}}},
    {{"kind", "dfa"}, ON("draw", "nfa"), .only_fails = true},
    {{"start", "x"}, ON("draw", "nfa")},
    {{"accept", "y"}, ON("draw", "nfa")},
    {{"alphabet", "a,b,c"}, ON("complete", "redundant")},
    {{"epsilon", "b"}, ON("determinize", "startless")},
    {{"no-split", "true"}, ON("complete", "startless")},
    {{"encoding", "latin1"}, ON("draw", "startless")},
    {.tried = {"fit", "3cmx6cm"}},
    {.tried = {"omit", "title,caption"}},
    {{"omit", "title"}, ON("draw", "dfa"), .needs = {"title", "Mine"}},
    {{"omit", "style"}, ON("draw", "linked")},
    {{"links", "true"}, ON("draw", "linked")},
    {{"only", "2"}, .use = {"accessible", {"dfa"}, .view = NERODE_VIEW_STEPS}},
    {.tried = {"as", "table"}},
    {.tried = {"brief", "true"}},
    {.tried = {"focus", "p"}},
    {{"depth", "0"}, ON("draw", "dfa"), .needs = {"focus", "p"}},
    {.tried = {"theme", "dark"}},
    {.tried = {"lang", "es"}},
    {{"lang", "es"}, ON("draw", "dfa"), .needs = {"brief", "true"}},
    {.tried = {"rankdir", "TB"}},
    {.tried = {"engine", "dot"}},
    {.tried = {"place", ". q / p ."}},
    {.tried = {"highlight", "p, q, q->p"}},
    {.tried = {"keep-positions", "true"}},
    {.tried = {"font", "DejaVu Serif"}},
    {.tried = {"dpi", "20"}},
    {.tried = {"title", "Mine"}},
    {{"with-positions", "true"}, ON("draw", "dfa")},
    {{"split-edges", "true"}, ON("draw", "dfa")},
    {{"dialect", "learnlib"}, ON("draw", "dfa")},
    {{"max-states", "1"}, ON("determinize", "redundant"), .only_fails = true},
    {{"quiet", "true"}, ON("draw", "startless")},
    {{"strict", "true"}, ON("draw", "startless"), .only_fails = true}};

/* These act only on some inputs, so they must get no note whether they act here or not: a box names
 * the parts of a long expression, and words can move the positions that JFLAP is given. */
static const char DEPENDING_ON_INPUT[] = "regex md fit|info jff lang|info jff title";

typedef struct {
    Buffer bytes, warnings;
    Buffer notes; /* of the check of options */
    bool checking, failed;
} Trial;

static void collect(nerode_message_kind kind, const char *text, void *data) {
    Trial *trial = data;
    if (kind == NERODE_MESSAGE_WARNING) {
        put_text(&trial->warnings, text);
    } else if (kind == NERODE_MESSAGE_NOTE && trial->checking) {
        put_text(&trial->notes, text);
    }
}

static void write_inputs(Arena *arena) {
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        scratch_file(arena, FILES[i][0], FILES[i][1]);
    }
}

static void set(nerode_context *context, Setting setting) {
    if (setting.name) {
        assert_int_equal(nerode_set(context, setting.name, setting.value), NERODE_OK);
    }
}

/* NULL if the command fails. */
static nerode_result *applied(Arena *arena, nerode_context *context, const Use *use) {
    const char *paths[COUNT_OF(use->files)];
    size_t count = 0;
    for (; count < COUNT_OF(paths) && use->files[count]; count++) {
        paths[count] = scratch_path(arena, use->files[count]);
    }
    nerode_result *result = NULL;
    nerode_apply_to_files(context, use->command, paths, count, &use->text, use->text != NULL,
                          &result);
    return result;
}

/* Few pixels, wherever there are any, keep the test quick. */
static nerode_context *context_for(Arena *arena, const Use *use, const char *format) {
    nerode_context *context = new_context(arena);
    set(context, (Setting){"format", format});
    set(context, (Setting){"dpi", "10"});
    if (nerode_check_options(context, use->command, use->view, NULL) != NERODE_OK) {
        assert_int_equal(nerode_unset(context, "dpi"), NERODE_OK);
    }
    set(context, use->given);
    return context;
}

static Trial attempted(Arena *arena, const Use *use, const char *format, Setting first,
                       Setting second) {
    Trial trial = {{.arena = arena}, {.arena = arena}, {.arena = arena}, .checking = true};
    nerode_context *context = context_for(arena, use, format);
    set(context, first);
    set(context, second);
    nerode_on_message(context, collect, &trial);
    const bool accepted = nerode_check_options(context, use->command, use->view, NULL) == NERODE_OK;
    trial.checking = false;
    nerode_result *result = accepted ? applied(arena, context, use) : NULL;
    char *bytes = NULL;
    size_t size = 0;
    trial.failed = !result || nerode_render(context, result, use->view, &bytes, &size) != NERODE_OK;
    put_bytes(&trial.bytes, bytes ? bytes : "", size);
    nerode_bytes_free(bytes);
    nerode_result_free(result);
    nerode_on_message(context, NULL, NULL);
    return trial;
}

static bool is_same(const Buffer *a, const Buffer *b) {
    return a->size == b->size && (a->size == 0 || memcmp(a->data, b->data, a->size) == 0);
}

/* `info` may have to list a document, as a figure that these options change. */
static bool changes_listing(Arena *arena, const Use *use, const char *format, Setting tried) {
    const Use listing = {use->command, {"two.md"}, .view = use->view};
    const Trial without = attempted(arena, &listing, format, (Setting){0}, (Setting){0});
    const Trial with = attempted(arena, &listing, format, tried, (Setting){0});
    return !without.failed && !is_same(&with.bytes, &without.bytes);
}

typedef struct {
    Buffer faults;
    bool
        has_acted[COUNT_OF(SAMPLES)]; /* so that a sample cannot pass by being refused throughout */
} Verdict;

static void judge(const Use *use, const char *format, const Sample *sample, const Trial *without,
                  Verdict *verdict) {
    Arena *scratch = arena_child(verdict->faults.arena);
    const Setting tried = sample->tried;
    const Trial with = attempted(scratch, use, format, sample->needs, tried);
    const char *trial = text_format(scratch, "%s %s %s", use->command, format, tried.name);
    const bool changes = is_one_of(trial, DEPENDING_ON_INPUT) ||
                         !is_same(&with.bytes, &without->bytes) ||
                         !is_same(&with.warnings, &without->warnings);
    const bool noted =
        strstr(buffer_text(&with.notes), text_format(scratch, "--%s has no effect", tried.name));
    if (!with.failed && changes == noted &&
        (noted || !changes_listing(scratch, use, format, tried))) {
        put_format(&verdict->faults, "%s in view %d as %s: --%s has %s\n", use->command, use->view,
                   format, tried.name, noted ? "an effect and a note" : "no effect and no note");
    }
    verdict->has_acted[sample - SAMPLES] |= with.failed == sample->only_fails;
    arena_free(scratch);
}

static const nerode_option_info *format_option(void) {
    size_t i = 0;
    while (!text_equal(nerode_option_at(i)->name, "format")) {
        i++;
    }
    return nerode_option_at(i);
}

static Strings all_formats(Arena *arena) {
    return split_list(arena, format_option()->choices, "|");
}

TEST(every_option_has_a_sample) {
    Buffer missing = {.arena = arena};
    for (size_t i = 0; nerode_option_at(i); i++) {
        bool found = nerode_option_at(i) == format_option();
        for (size_t j = 0; j < COUNT_OF(SAMPLES); j++) {
            found |= text_equal(SAMPLES[j].tried.name, nerode_option_at(i)->name);
        }
        if (!found) {
            put_format(&missing, " --%s", nerode_option_at(i)->name);
        }
    }
    assert_string_equal(buffer_text(&missing), "");
}

/* Returns whether the format can hold this use at all. */
static bool judge_drawing_options(const Use *use, const char *format, Verdict *verdict) {
    const Trial without = attempted(verdict->faults.arena, use, format, (Setting){0}, (Setting){0});
    for (size_t i = 0; !without.failed && i < COUNT_OF(SAMPLES); i++) {
        if (!SAMPLES[i].use.command) {
            judge(use, format, &SAMPLES[i], &without, verdict);
        }
    }
    return !without.failed;
}

static void judge_on_own_use(const Sample *sample, const char *format, Verdict *verdict) {
    const Trial without =
        attempted(verdict->faults.arena, &sample->use, format, sample->needs, (Setting){0});
    if (!without.failed) {
        judge(&sample->use, format, sample, &without, verdict);
    }
}

static void judge_format(const char *format, Verdict *verdict) {
    bool is_written = false;
    for (size_t i = 0; i < COUNT_OF(USES); i++) {
        is_written |= judge_drawing_options(&USES[i], format, verdict);
    }
    if (!is_written) {
        put_format(&verdict->faults, "none of USES can be written as %s\n", format);
    }
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        if (SAMPLES[i].use.command) {
            judge_on_own_use(&SAMPLES[i], format, verdict);
        }
    }
}

TEST(an_option_has_an_effect_or_a_note_or_an_error) {
    write_inputs(arena);
    const Strings formats = all_formats(arena);
    Verdict verdict = {.faults = {.arena = arena}};
    for (size_t i = 0; i < formats.count; i++) {
        judge_format(formats.items[i], &verdict);
    }
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        if (!verdict.has_acted[i]) {
            put_format(&verdict.faults, "the sample of --%s shows nothing\n",
                       SAMPLES[i].tried.name);
        }
    }
    if (verdict.faults.size > 0) {
        fail_msg("%s", verdict.faults.data);
    }
}

static nerode_result *applied_to_what_suits(Arena *arena, const nerode_command_info *command) {
    static const char *const files[] = {"dfa", "mealy", "moore", "two-way"};
    nerode_context *context = new_context(arena);
    set(context, (Setting){"states", "2"});
    nerode_result *result = NULL;
    for (size_t i = 0; !result && i < COUNT_OF(files); i++) {
        const Use use = {command->name,
                         {command->min_automata > 0 ? files[i] : NULL,
                          command->min_automata > 1 ? "other" : NULL},
                         .text = command->min_texts > 0 ? "a" : NULL};
        result = applied(arena, context, &use);
    }
    assert_non_null(result);
    return result;
}

/* The notes come before the command runs, so they rest on its row. */
TEST(each_command_gives_what_its_row_says) {
    write_inputs(arena);
    scratch_file(arena, "two-way", file_contents(arena, "tests/course/two-way.dot").data);
    for (size_t i = 0; nerode_command_at(i); i++) {
        const unsigned traits = command_named(nerode_command_at(i)->name)->traits;
        nerode_result *result = applied_to_what_suits(arena, nerode_command_at(i));
        assert_int_equal(nerode_result_automaton(result) != NULL,
                         (traits & (GIVES_AUTOMATON | DESCRIBES_INPUT)) != 0);
        assert_int_equal(nerode_result_answer(result) != NULL,
                         (traits & (GIVES_EXPRESSION | ANSWERS_IN_WORDS)) != 0);
        nerode_result_free(result);
    }
}

TEST(one_context_renders_every_format_in_silence) {
    write_inputs(arena);
    Trial trial = {{.arena = arena}, {.arena = arena}, {.arena = arena}, .checking = true};
    nerode_context *context = new_context(arena);
    nerode_on_message(context, collect, &trial);
    set(context, (Setting){"fit", "slide"});
    set(context, (Setting){"theme", "dark"});
    nerode_result *result = applied(arena, context, &(Use){"draw", .files = {"dfa"}});
    const Strings formats = all_formats(arena);
    for (size_t i = 0; i < formats.count; i++) {
        set(context, (Setting){"format", formats.items[i]});
        assert_int_equal(
            nerode_render_file(context, result, NERODE_VIEW_RESULT, scratch_path(arena, "out")),
            NERODE_OK);
    }
    nerode_result_free(result);
    assert_lacks(buffer_text(&trial.notes), "no effect");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_option_has_a_sample),
        cmocka_unit_test(an_option_has_an_effect_or_a_note_or_an_error),
        cmocka_unit_test(each_command_gives_what_its_row_says),
        cmocka_unit_test(one_context_renders_every_format_in_silence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
