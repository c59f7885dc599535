/* From a result to bytes, in memory or in files. */
#include "api/commands.h"
#include "api/files.h"
#include "api/front_options.h"
#include "base/memory.h"
#include "explain/abridge/abridge.h"
#include "explain/abridge/tabulate.h"
#include "explain/chosen_steps.h"
#include "explain/compose.h"
#include "explain/runner.h"
#include "layout/fit/fit.h"
#include "write/formats.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const nerode_result *result;
    nerode_view view;
    const char *path; /* NULL for memory */
    char *bytes;
    size_t size;
} Rendering;

static void run_again(void *explanation) {
    run_explainer(explanation);
}

/* Traces and frames are only made for a view that needs them, by running the command again. Its
 * notes were given the first time. */
static Explanation *explained_again(Call *call, const nerode_result *result, nerode_view view,
                                    const DrawOptions *draw, Writer writer, unsigned brevity) {
    Options *options = arena_copy(call->arena, result->explanation.options, 1, sizeof *options);
    options->draw = *draw;
    options->quiet |= brevity > 0;
    Explanation *explanation =
        arena_copy(call->arena, &result->explanation, 1, sizeof *explanation);
    explanation->arena = call->arena;
    explanation->options = options;
    explanation->wants_frames = writer.needs != NEEDS_REPORT;
    explanation->data_only = writer.needs == NEEDS_STEP_DATA;
    explanation->is_drawn = writer.shows & ASPECT_DIAGRAMS;
    explanation->view = view;
    explanation->detail = detail_for(draw->fit);
    explanation->brevity = brevity;
    explanation->report = (Report){0};
    Job *job = &call->context->job;
    const bool quiet = job->quiet;
    job->quiet = true;
    const nerode_status status = attempt(job, run_again, explanation);
    job->quiet = quiet;
    if (status != NERODE_OK) {
        fail_again(call->arena);
    }
    return explanation;
}

/* A figure that is drawn comes with its briefer versions, among which layout chooses. */
static const Report *report_for(Call *call, const Rendering *rendering, const DrawOptions *draw,
                                Writer writer, unsigned brevity) {
    Explanation *explanation =
        explained_again(call, rendering->result, rendering->view, draw, writer, brevity);
    Report *report = &explanation->report;
    if (explanation->is_drawn) {
        make_lone_captions_panels(explanation);
        abridge_frames(explanation);
    } else {
        tabulate_frames(explanation, NULL);
    }
    if (writer.needs == NEEDS_PLACES && report->has_briefer) {
        report->frames.items->briefer =
            report_for(call, rendering, draw, writer, explanation->brevity + 1)->frames.items;
    }
    return report;
}

static bool has_positions(const Explanation *explanation) {
    for (size_t i = 0; i < explanation->input_count; i++) {
        const Automaton *input = explanation->inputs[i].automaton;
        if (input && input->hints &&
            count_positions(input->hints, POSITION_NONE) < state_count(input)) {
            return true;
        }
    }
    return false;
}

/* A program may set them after the command has run, like any other option of drawing. */
static bool give_same_hints(const DrawOptions *a, const DrawOptions *b) {
    return is_same_text(a->place, b->place) && is_same_text(a->highlight, b->highlight) &&
           a->keep_positions == b->keep_positions && a->links == b->links &&
           (a->omitted & FIGURE_STYLE) == (b->omitted & FIGURE_STYLE);
}

/* Where nothing is drawn, a table is all that there can be of both. */
static AutomatonForm form_for(Writer writer, AutomatonForm wanted) {
    if (!(writer.shows & ASPECT_FORM)) {
        return AS_DIAGRAM;
    }
    return wanted == AS_BOTH && !(writer.shows & ASPECT_DIAGRAMS) ? AS_TABLE : wanted;
}

/* After all have been placed, so that a step looks the same whichever others are chosen. */
static void keep_steps(Document *document, const Numbers *chosen) {
    Frame *frames = NEW(document->arena, Frame, chosen->count);
    PlacedFrame *placed =
        document->placed ? NEW(document->arena, PlacedFrame, chosen->count) : NULL;
    for (size_t i = 0; i < chosen->count; i++) {
        frames[i] = document->frames[chosen->items[i]];
        if (placed) {
            placed[i] = document->placed[chosen->items[i]];
        }
    }
    document->frames = frames;
    document->placed = placed;
    document->frame_count = chosen->count;
}

static Writer prepare(Call *call, const Rendering *rendering, Document *document) {
    Arena *arena = call->arena;
    require(arena, rendering->result, "result");
    require_view(arena, rendering->view);
    const Options *options = &call->context->options;
    if (options->draw.only && rendering->view != NERODE_VIEW_STEPS) {
        fail(arena, NERODE_ERROR_USAGE, "--only chooses among the steps of --steps; give that too");
    }
    const Explanation *first_run = &rendering->result->explanation;
    const Format *format =
        chosen_format(arena, options->format, rendering->path,
                      gives_plain_automaton(first_run->command, rendering->view));
    if (format->binary && rendering->path && is_terminal(rendering->path)) {
        fail(arena, NERODE_ERROR_USAGE,
             "%s is binary, and is not written to a terminal; give -o FILE, or use a pipe",
             format->name);
    }
    DrawOptions *draw = arena_copy(arena, &options->draw, 1, sizeof *draw);
    draw->follows_reader = draw->theme == THEME_AUTO;
    draw->theme = draw->follows_reader ? THEME_COLOR : draw->theme;
    draw->has_pages = format->has_pages;
    draw->paints_text = format->paints_text;
    if (rendering->view == NERODE_VIEW_STEPS && format->box_of_step) {
        draw->fit = format->box_of_step(draw->fit);
    }
    *document = (Document){.arena = arena,
                           .report = &first_run->report,
                           .view = rendering->view,
                           .options = draw,
                           .colour_terminal = is_colour_terminal(rendering->path)};
    const Writer writer = writer_for(arena, format, document->report, rendering->view, draw);
    require_view_of(arena, first_run->command, rendering->view);
    if (draw->keep_positions && !has_positions(first_run)) {
        warn_at(arena, (Location){0},
                "--keep-positions has no effect, as the input gives no state a position");
    }
    draw->form = form_for(writer, draw->form);
    if (writer.needs != NEEDS_REPORT || !give_same_hints(draw, &first_run->options->draw)) {
        document->report = report_for(call, rendering, draw, writer, 0);
        document->frames = document->report->frames.items;
        document->frame_count = document->report->frames.count;
    }
    const Numbers chosen =
        draw->only ? chosen_steps(arena, draw->only, document->frame_count) : (Numbers){0};
    if (writer.needs == NEEDS_PLACES) {
        announce_stage(arena, "laying out");
        document->placed =
            fit_figure(arena, document->frames, document->frame_count, rendering->view, draw);
        document->frames = document->placed->frame;
    }
    if (draw->only) {
        keep_steps(document, &chosen);
    }
    announce_stage(arena, "writing");
    return writer;
}

static void render_to_memory(Call *call) {
    Rendering *rendering = call->arguments;
    Document document;
    const Writer writer = prepare(call, rendering, &document);
    Buffer out = {.arena = call->arena};
    document.out = &out;
    writer.write(&document);
    rendering->bytes = memory_zeroed(out.size + 1);
    if (!rendering->bytes) {
        fail(call->arena, NERODE_ERROR_MEMORY, "out of memory");
    }
    memcpy(rendering->bytes, buffer_text(&out), out.size + 1);
    rendering->size = out.size;
}

nerode_status nerode_render(nerode_context *context, const nerode_result *result, nerode_view view,
                            char **bytes, size_t *size) {
    Rendering rendering = {.result = result, .view = view};
    nerode_status status = NERODE_OK;
    if (bytes) {
        status = run_call(context, render_to_memory, &rendering);
        *bytes = rendering.bytes;
    } else {
        status = refuse_null(context, "bytes");
    }
    if (size) {
        *size = rendering.size;
    }
    return status;
}

void nerode_bytes_free(char *bytes) {
    free(bytes);
}

/* The path with its first %d or %02d filled in, or NULL if it has none. */
static const char *numbered_path(Arena *arena, const char *path, size_t number) {
    for (const char *at = strchr(path, '%'); at; at = strchr(at + 1, '%')) {
        const size_t digits = strspn(at + 1, "0123456789");
        if (at[1 + digits] == 'd' && (digits == 0 || (digits == 2 && at[1] == '0'))) {
            return text_format(arena, "%.*s%0*zu%s", (int)(at - path), path,
                               digits == 0 ? 1 : at[2] - '0', number, at + digits + 2);
        }
    }
    return NULL;
}

typedef LIST(OutputFile) OutputFiles;

static void add_files(OutputFiles *files, Document document, Writer writer, const char *path) {
    Arena *arena = document.arena;
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(name, '.');
    Buffer out = {.arena = arena};
    Attachments attachments = {0};
    document.out = &out;
    document.attachments = &attachments;
    document.stem =
        is_stream(path) ? NULL : text_slice(arena, name, dot ? (size_t)(dot - name) : strlen(name));
    writer.write(&document);
    for (size_t i = 0; i < attachments.count; i++) {
        PUSH(arena, *files,
             (OutputFile){
                 text_format(arena, "%.*s%s", (int)(name - path), path, attachments.items[i].name),
                 attachments.items[i].bytes});
    }
    PUSH(arena, *files, (OutputFile){path, out});
}

static void render_to_files(Call *call) {
    const Rendering *rendering = call->arguments;
    require(call->arena, rendering->path, "path");
    Document document;
    const Writer writer = prepare(call, rendering, &document);
    OutputFiles files = {0};
    const char *first = numbered_path(call->arena, rendering->path, 1);
    if (!first || document.frame_count == 0) {
        add_files(&files, document, writer, first ? first : rendering->path);
    }
    for (size_t i = 0; first && i < document.frame_count; i++) {
        Document one = document;
        one.frames += i;
        one.placed = one.placed ? one.placed + i : NULL;
        one.frame_count = 1;
        add_files(&files, one, writer,
                  numbered_path(call->arena, rendering->path, one.frames->number));
    }
    announce_stage(call->arena, "");
    write_files(call->arena, files.items, files.count);
}

nerode_status nerode_render_file(nerode_context *context, const nerode_result *result,
                                 nerode_view view, const char *path) {
    return run_call(context, render_to_files,
                    &(Rendering){.result = result, .view = view, .path = path});
}
