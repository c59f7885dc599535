/* libFuzzer targets, picked by $FUZZ_TARGET. Besides not crashing, whatever is read must come back
 * unchanged from each format that we store. */
#include "nerode.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum { MOST_DRAWN_STATES = 12, MOST_STORED_TRANSITIONS = 2000, PNG_SIGNATURE_SIZE = 8 };

typedef void Target(nerode_context *context, const uint8_t *data, size_t size);

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static Target *target;

static _Noreturn void report(const char *what, const char *first, const char *second) {
    fprintf(stderr, "%s\n%s\n%s\n", what, first, second);
    abort();
}

/* NULL if it is refused. */
static char *output_of(nerode_context *context, const char *command,
                       const nerode_automaton *automaton, nerode_view view, const char *format) {
    const nerode_command_info *info = NULL;
    nerode_command_find(context, command, &info);
    nerode_result *result = NULL;
    char *bytes = NULL;
    nerode_set(context, "format", format);
    if (nerode_apply(context, command, (const nerode_automaton *[]){automaton, automaton},
                     info->min_automata, (const char *[]){"ab"}, info->min_texts,
                     &result) == NERODE_OK &&
        nerode_render(context, result, view, &bytes, NULL) == NERODE_ERROR_DRAWING) {
        report("drawing failed", command, nerode_error(context));
    }
    nerode_result_free(result);
    return bytes;
}

static uLong with_name(uLong sum, const char *name) {
    return name ? crc32(sum, (const Bytef *)name, (uInt)strlen(name) + 1) : sum + 1;
}

/* Of all that must be kept, which leaves out the order of the transitions. */
static uLong checksum(const nerode_automaton *automaton) {
    uLong sum = nerode_automaton_kind(automaton);
    for (size_t q = 0; q < nerode_state_count(automaton); q++) {
        sum += nerode_state_is_initial(automaton, q) ? NERODE_INITIAL : 0;
        sum += nerode_state_is_accepting(automaton, q) ? NERODE_ACCEPTING : 0;
        sum = with_name(with_name(sum, nerode_state_name(automaton, q)),
                        nerode_state_output(automaton, q));
    }
    for (size_t symbol = 0; symbol < nerode_symbol_count(automaton); symbol++) {
        sum = with_name(sum, nerode_symbol_name(automaton, symbol));
    }
    for (size_t i = 0; i < nerode_transition_count(automaton); i++) {
        const size_t move[] = {nerode_transition_from(automaton, i),
                               nerode_transition_symbol(automaton, i),
                               nerode_transition_to(automaton, i)};
        sum += with_name(crc32(0, (const Bytef *)move, sizeof move),
                         nerode_transition_output(automaton, i));
    }
    return sum;
}

static void check_round_trip(const nerode_automaton *automaton, const char *format) {
    nerode_context *context = NULL;
    nerode_context_new(&context);
    char *stored = output_of(context, "draw", automaton, NERODE_VIEW_RESULT, format);
    nerode_automaton *back = NULL;
    if (stored && nerode_read_memory(context, stored, strlen(stored), NULL, &back) != NERODE_OK) {
        report("our own output is refused", nerode_error(context), stored);
    }
    if (back && checksum(back) != checksum(automaton)) {
        report("our own output is misread", stored,
               output_of(context, "draw", back, NERODE_VIEW_RESULT, format));
    }
    nerode_bytes_free(stored);
    nerode_automaton_free(back);
    nerode_context_free(context);
}

static void check_storing(const nerode_automaton *automaton) {
    static const char *const formats[] = {"dot", "json", "csv", "text", "mermaid"};
    if (automaton && nerode_transition_count(automaton) <= MOST_STORED_TRANSITIONS) {
        for (size_t i = 0; i < COUNT_OF(formats); i++) {
            check_round_trip(automaton, formats[i]);
        }
    }
}

static void read_as(nerode_context *context, const char *format, const void *data, size_t size) {
    nerode_automaton *automaton = NULL;
    nerode_set(context, "from", format);
    nerode_read_memory(context, data, size, NULL, &automaton);
    check_storing(automaton);
    nerode_automaton_free(automaton);
}

/* Each line of the input is a label of a graph that always parses. */
static void fuzz_labels(nerode_context *context, const uint8_t *data, size_t size) {
    static const char *const owners[] = {"p -> q [", "q -> q [", "p [", "q [shape=record ",
                                         "q -> p ["};
    char *text = NULL;
    size_t length = 0;
    FILE *graph = open_memstream(&text, &length);
    fputs("digraph { i [shape=point] i -> p\n", graph);
    for (size_t at = 0, line = 0; at < size; at++, line++) {
        const bool html = data[at] == '<';
        fprintf(graph, "%slabel=%s", owners[line % COUNT_OF(owners)], html ? "" : "\"");
        for (; at < size && data[at] != '\n'; at++) {
            fprintf(graph, "%s%c", data[at] == '"' && !html ? "\\" : "", data[at]);
        }
        fputs(html ? "]\n" : "\"]\n", graph);
    }
    fputs("}\n", graph);
    fclose(graph);
    read_as(context, "dot", text, length);
    free(text);
}

static void fuzz_table(nerode_context *context, const uint8_t *data, size_t size) {
    read_as(context, "table", data, size);
}

/* With no format named, so that the tables and fences of a document are read too. */
static void read_document(nerode_context *context, const char *name, const void *data,
                          size_t size) {
    nerode_automaton *automaton = NULL;
    nerode_set(context, "pick", size % 2 == 0 ? "1" : "2");
    nerode_read_memory(context, data, size, name, &automaton);
    check_storing(automaton);
    nerode_automaton_free(automaton);
}

static void fuzz_latex(nerode_context *context, const uint8_t *data, size_t size) {
    read_document(context, "notes.tex", data, size);
}

static void fuzz_markdown(nerode_context *context, const uint8_t *data, size_t size) {
    read_document(context, "notes.md", data, size);
}

static void fuzz_tikz(nerode_context *context, const uint8_t *data, size_t size) {
    read_as(context, "tikz", data, size);
}

static void fuzz_mermaid(nerode_context *context, const uint8_t *data, size_t size) {
    read_as(context, "mermaid", data, size);
}

static void fuzz_att(nerode_context *context, const uint8_t *data, size_t size) {
    read_as(context, "att", data, size);
}

/* The input is the body of a LaTeX table. */
static void fuzz_tabular(nerode_context *context, const uint8_t *data, size_t size) {
    static const char begin[] = "\\begin{tabular}{c}";
    char *text = memcpy(malloc(sizeof begin + size), begin, sizeof begin);
    memcpy(text + strlen(begin), data, size);
    read_as(context, "table", text, strlen(begin) + size);
    free(text);
}

static void fuzz_jflap(nerode_context *context, const uint8_t *data, size_t size) {
    read_as(context, "jff", data, size);
}

static void fuzz_json(nerode_context *context, const uint8_t *data, size_t size) {
    read_as(context, "json", data, size);
}

/* The checksums are mended, or no mutation would get past them. */
static void fuzz_png(nerode_context *context, const uint8_t *data, size_t size) {
    uint8_t *png = memcpy(malloc(size + 1), data, size);
    for (size_t at = PNG_SIGNATURE_SIZE; at + 12 <= size;) {
        size_t length = 0;
        for (size_t i = 0; i < 4; i++) {
            length = length << 8 | png[at + i];
        }
        if (length > size - at - 12) {
            break;
        }
        const uLong sum = crc32(0, png + at + 4, (uInt)length + 4);
        at += 8 + length;
        for (int shift = 24; shift >= 0; shift -= 8) {
            png[at++] = (uint8_t)(sum >> shift);
        }
    }
    read_as(context, "png", png, size);
    free(png);
}

static void fuzz_expression(nerode_context *context, const uint8_t *data, size_t size) {
    char *text = strndup((const char *)data, size);
    for (int posix = 0; posix <= 1; posix++) {
        nerode_result *result = NULL;
        nerode_set(context, "syntax", posix ? "posix" : "textbook");
        if (nerode_apply(context, "from-regex", NULL, 0, (const char *[]){text}, 1, &result) ==
            NERODE_OK) {
            check_storing(nerode_result_automaton(result));
        }
        nerode_result_free(result);
    }
    free(text);
}

/* The input's checksum picks the command, the view, the format and the engine. */
static void fuzz_picture(nerode_context *context, const uint8_t *data, size_t size) {
    static const char *const formats[] = {"svg", "svg", "dot", "tikz", "html", "md", "pdf", "png"};
    static const char *const engines[] = {"dot", "dot", "neato", "fdp", "sfdp", "circo", "twopi"};
    size_t commands = 1;
    while (nerode_command_at(commands)) {
        commands++;
    }
    const uLong pick = crc32(0, data, (uInt)size);
    const size_t engine = (pick >> 3) % (2 * COUNT_OF(engines));
    if (engine < COUNT_OF(engines)) {
        nerode_set(context, "engine", engines[engine]);
    }
    const char *format = formats[pick % COUNT_OF(formats)];
    nerode_automaton *automaton = NULL;
    nerode_set(context, "from", "dot");
    nerode_set(context, "dpi", "20");
    nerode_set(context, "max-states", "24");
    nerode_set(context, "keep-positions", pick >> 30 == 0 ? "true" : "false");
    if (nerode_read_memory(context, data, size, NULL, &automaton) == NERODE_OK &&
        nerode_state_count(automaton) <= MOST_DRAWN_STATES) {
        nerode_bytes_free(
            output_of(context, nerode_command_at((pick >> 8) % commands)->name, automaton,
                      (nerode_view)((pick >> 20) % (NERODE_VIEW_SOLUTION + 1)), format));
    }
    nerode_automaton_free(automaton);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer's signature */
int LLVMFuzzerInitialize(int *argc, char ***argv) {
    static const struct {
        const char *name;
        Target *run;
    } targets[] = {
        {"labels", fuzz_labels},    {"table", fuzz_table},     {"jflap", fuzz_jflap},
        {"json", fuzz_json},        {"png", fuzz_png},         {"expression", fuzz_expression},
        {"picture", fuzz_picture},  {"att", fuzz_att},         {"tabular", fuzz_tabular},
        {"tikz", fuzz_tikz},        {"mermaid", fuzz_mermaid}, {"latex", fuzz_latex},
        {"markdown", fuzz_markdown}};
    (void)argc, (void)argv;
    const char *name = getenv("FUZZ_TARGET");
    for (size_t i = 0; name && i < COUNT_OF(targets); i++) {
        target = strcmp(name, targets[i].name) == 0 ? targets[i].run : target;
    }
    if (!target) {
        report("$FUZZ_TARGET names no target", name ? name : "", "");
    }
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    nerode_context *context = NULL;
    nerode_context_new(&context);
    nerode_set(context, "max-states", "2000");
    target(context, data, size);
    nerode_context_free(context);
    return 0;
}
