#include "explain/abridge/abridge.h"

#include "base/utf8.h"
#include "explain/abridge/brief.h"
#include "explain/abridge/brief_names.h"
#include "explain/abridge/crop.h"
#include "explain/abridge/rules.h"
#include "explain/abridge/tabulate.h"
#include "explain/abridge/view.h"
#include "explain/compose.h"
#include "explain/words.h"

/* The ink of a diagram, in characters. Lecture figures stay well under the first number. */
enum { INK_WORTH_A_NOTE = 640, INK_OF_ARROW = 10, PERCENT_LEFT_WORTH_A_NOTE = 60 };

/* What a reader must know of the family's diagrams. `which` names one among several, or is NULL. */
static void add_remarks(const Explanation *explanation, const Family *family, Rich which,
                        Names *remarks) {
    if (family->in_view) {
        const Rich shown = number(explanation, states_in_view(family));
        const Rich all = number(explanation, family->source->nodes.count);
        names_add(remarks,
                  which ? SAY(explanation, PARTS_SHOWN) : SAY(explanation, PART_SHOWN, shown, all));
    }
    if (family->says_else) {
        names_add(remarks, SAY(explanation, ELSE_MEANS,
                               styled(explanation->arena, STYLE_SYMBOL,
                                      else_text(explanation, family->source->subject))));
    }
    if (family->unsaid_output) {
        names_add(remarks, which ? SAY(explanation, UNSAID_OUTPUT_IN, family->unsaid_output, which)
                                 : SAY(explanation, UNSAID_OUTPUT, family->unsaid_output));
    }
}

static size_t diagram_count(const Frame *frame) {
    size_t count = 0;
    for (size_t i = 0; i < frame->panels.count; i++) {
        count += frame->panels.items[i].kind == PANEL_DIAGRAM;
    }
    return count;
}

/* The moves that a diagram leaves out stand right after it. The remarks are part of the legend, so
 * they stay when the caption is omitted. */
static void add_legends(const Explanation *explanation, const Families *families, Frame *frame) {
    const Frame old = *frame;
    const bool several = diagram_count(frame) > 1;
    Names remarks = {.arena = explanation->arena};
    size_t ordinal = 0;
    frame->panels.items = NULL;
    frame->panels.count = frame->panels.capacity = 0;
    for (size_t i = 0; i < old.panels.count; i++) {
        const Panel *panel = &old.panels.items[i];
        add_panel(explanation, frame, *panel);
        if (panel->kind != PANEL_DIAGRAM) {
            continue;
        }
        const Member *member = NULL;
        const Family *family = family_of(families, panel->diagram, &member);
        const Rich numbered = SAY(explanation, NTH_DIAGRAM, number(explanation, ++ordinal));
        const Rich which = panel->heading ? panel->heading : numbered;
        add_remarks(explanation, family, several ? which : NULL, &remarks);
        if (member->legend) {
            add_panel(explanation, frame,
                      (Panel){.kind = PANEL_TABLE,
                              .heading = several ? SAY(explanation, MOVES_NOT_DRAWN_IN, which)
                                                 : SAY(explanation, MOVES_NOT_DRAWN),
                              .table = member->legend});
        }
    }
    if (remarks.count > 0) {
        const Strings all = {.items = remarks.keys, .count = remarks.count};
        add_paragraph(explanation, frame, joined(explanation, &all, " "));
    }
}

static size_t ink_of(Arena *arena, const Diagram *diagram) {
    size_t ink = 0;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        if (edge->role.emphasis != EMPHASIS_HIDDEN) {
            ink += INK_OF_ARROW + utf8_count(rich_plain(arena, edge->label));
        }
    }
    return ink;
}

/* Of the diagram that has most. */
static size_t most_ink(const Explanation *explanation) {
    size_t most = 0;
    for (size_t i = 0; i < explanation->report.frames.count; i++) {
        const Frame *frame = &explanation->report.frames.items[i];
        for (size_t index = 0; index < frame->panels.count; index++) {
            const Panel *panel = &frame->panels.items[index];
            const size_t ink =
                panel->kind == PANEL_DIAGRAM ? ink_of(explanation->arena, panel->diagram) : 0;
            most = ink > most ? ink : most;
        }
    }
    return most;
}

static void abridge(Explanation *explanation, bool brief) {
    Families families = gather_families(explanation);
    choose_views(explanation, &families);
    const BriefNames names =
        brief ? brief_names_for(explanation->arena, &families) : (BriefNames){0};
    tabulate_frames(explanation, &families); /* while the diagrams still have all their moves */
    for (size_t i = 0; brief && i < families.count; i++) {
        make_brief(explanation, &names.abbreviated, &families.items[i]);
    }
    crop_families(explanation, &families);
    for (size_t i = 0; i < explanation->report.frames.count; i++) {
        add_legends(explanation, &families, &explanation->report.frames.items[i]);
    }
    if (brief) {
        abbreviate_frames(explanation, &names);
    }
}

/* Makes a copy of the figure brief, to see what that saves. */
static void suggest_brief(const Explanation *explanation) {
    Explanation trial = *explanation;
    Options options = *explanation->options;
    options.draw.brief = true;
    options.draw.form = AS_DIAGRAM; /* it has its tables already */
    trial.options = &options;
    trial.arena = arena_child(explanation->arena);
    const size_t before = most_ink(&trial);
    if (before >= INK_WORTH_A_NOTE) {
        Frame *frames = arena_copy(trial.arena, trial.report.frames.items,
                                   trial.report.frames.count, sizeof *frames);
        for (Frame *frame = frames; frame < frames + trial.report.frames.count; frame++) {
            frame->panels.items =
                arena_copy(trial.arena, frame->panels.items, frame->panels.count, sizeof(Panel));
        }
        trial.report.frames.items = frames;
        abridge(&trial, true);
        const size_t percent = 100 * most_ink(&trial) / before;
        if (percent <= PERCENT_LEFT_WORTH_A_NOTE) {
            note_at(
                explanation->arena, (Location){0},
                "--brief would draw this with about %zu %% fewer arrows and letters, and a legend",
                100 - percent);
        }
    }
    arena_free(trial.arena);
}

void abridge_frames(Explanation *explanation) {
    const DrawOptions *options = &explanation->options->draw;
    const bool has_differences =
        options->brief && has_trait(explanation->command, SHOWS_DIFFERENCES);
    if (options->has_depth && !options->focus && !has_differences) {
        fail(explanation->arena, NERODE_ERROR_USAGE,
             "--depth counts moves from the states of --focus; name some, as in --focus q0");
    }
    if (options->brief || options->focus) {
        abridge(explanation, options->brief);
        return;
    }
    tabulate_frames(explanation, NULL);
    if (!explanation->options->quiet) {
        suggest_brief(explanation);
    }
}
