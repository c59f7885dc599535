#include "read/document/document.h"

#include "read/document/pieces.h"

#include <string.h>

/* A message has room for no more. */
enum { MOST_LISTED = 30 };

typedef struct {
    ContentsEntry entry;
    size_t piece; /* its number among all pieces */
    Signs signs;
} Candidate;

typedef struct {
    Reading *reading;
    const char *text;
    Markup markup;
    size_t piece_count; /* so far in this walk */
    size_t wanted;
    bool lone_part; /* the only piece so far is outside LaTeX, and may be part of a larger one */
    LIST(Candidate) candidates;
} Survey;

/* One piece, read in its place in the walk. */
typedef struct {
    Reading *reading;
    Preamble *preamble;
    const Piece *piece;
} Visit;

static char *begin_visit(const Visit *visit) {
    Reading *reading = visit->reading;
    reading->first_line = visit->piece->line;
    reading->preamble = visit->piece->in_latex ? visit->preamble : NULL;
    return text_slice(reading->scratch, visit->piece->text, visit->piece->size);
}

static bool is_passed_over(const Survey *survey, const Piece *piece) {
    const char *from = survey->reading->flags->from;
    return from && !text_equal(from, piece->format->name);
}

static void count_piece(Walk *walk, const Piece *piece) {
    Survey *survey = walk->data;
    if (!is_passed_over(survey, piece)) {
        survey->lone_part = survey->piece_count++ == 0 && piece->format->lies_in_text &&
                            !piece->in_latex &&
                            piece->format->signs(survey->reading, piece->text) == SIGNS_NONE;
    }
}

static void read_wanted_piece(Walk *walk, const Piece *piece) {
    Survey *survey = walk->data;
    if (!is_passed_over(survey, piece) && survey->piece_count++ == survey->wanted) {
        piece->format->read(survey->reading,
                            begin_visit(&(Visit){survey->reading, &walk->preamble, piece}));
    }
}

static void read_to_the_end(void *data) {
    const Visit *visit = data;
    visit->piece->format->read(visit->reading, begin_visit(visit));
    finish_reading(visit->reading);
}

/* Without warnings and without the options, so that the numbers do not depend on those. */
static void try_piece(Walk *walk, const Piece *piece) {
    static const ReadOptions no_options = {0};
    Survey *survey = walk->data;
    if (is_passed_over(survey, piece)) {
        return;
    }
    Arena *arena = arena_child(survey->reading->arena);
    Job *job = arena_job(arena);
    const bool quiet = job->quiet;
    const bool strict = job->strict;
    const size_t defined = walk->preamble.definitions.history.count;
    Reading reading = {.arena = arena,
                       .scratch = arena_child(arena),
                       .name = survey->reading->name,
                       .flags = &no_options};
    Visit visit = {&reading, &walk->preamble, piece};
    job->quiet = true;
    job->strict = false;
    const nerode_status status = attempt(job, read_to_the_end, &visit);
    job->quiet = quiet;
    job->strict = strict;
    if (status != NERODE_OK && status != NERODE_ERROR_INPUT && status != NERODE_ERROR_LIMIT) {
        fail_again(arena);
    }
    undo_definitions(&walk->preamble.definitions, defined);
    arena_free(reading.scratch);
    const ContentsEntry entry = {piece->format->name, piece->line,
                                 status == NERODE_OK ? reading.automaton : NULL,
                                 status == NERODE_OK ? NULL : text_copy(arena, job->error)};
    if (reading.signs == SIGNS_NONE) {
        arena_free(arena);
    } else {
        PUSH(survey->reading->scratch, survey->candidates,
             (Candidate){entry, survey->piece_count, reading.signs});
    }
    survey->piece_count++;
}

static void walk_document(Survey *survey, void (*visit)(Walk *, const Piece *)) {
    Arena *arena = arena_child(survey->reading->scratch);
    Walk walk = {.reading = *survey->reading,
                 .preamble = {.definitions = no_definitions(arena, strlen(survey->text)),
                              .comments = {.lines = {.arena = arena}},
                              .settings = default_settings()},
                 .visit = visit,
                 .data = survey};
    walk.reading.scratch = arena;
    survey->piece_count = 0;
    if (survey->markup == LATEX) {
        walk_latex(&walk, survey->text, 1);
    } else {
        walk_markdown(&walk, survey->text);
    }
    /* What was read may still point into the walk's memory. */
    if (visit != read_wanted_piece) {
        arena_free(arena);
    }
}

/* Where some pieces are surely automata, a graph that only might be one is taken for a graph. */
static Contents contents_of(Survey *survey, Numbers *pieces) {
    Signs surest = SIGNS_NONE;
    walk_document(survey, try_piece);
    for (size_t i = 0; i < survey->candidates.count; i++) {
        const Signs signs = survey->candidates.items[i].signs;
        surest = signs > surest ? signs : surest;
    }
    Contents contents = {0};
    for (size_t i = 0; i < survey->candidates.count; i++) {
        const Candidate *candidate = &survey->candidates.items[i];
        if (candidate->signs == surest) {
            PUSH(survey->reading->arena, contents, candidate->entry);
            PUSH(survey->reading->scratch, *pieces, (uint32_t)candidate->piece);
        }
    }
    return contents;
}

static _Noreturn void refuse_several(const Reading *reading, const Contents *contents) {
    Buffer list = {.arena = reading->scratch};
    for (size_t i = 0; i < contents->count && i < MOST_LISTED; i++) {
        const ContentsEntry *entry = &contents->items[i];
        put_format(&list, "\n  %zu: line %zu, %s, ", i + 1, entry->line, entry->format);
        if (entry->automaton) {
            const uint32_t count = state_count(entry->automaton);
            put_format(&list, "%s with %u state%s", kind_keyword(entry->automaton->kind), count,
                       count == 1 ? "" : "s");
        } else {
            put_text(&list, "cannot be read");
        }
    }
    if (contents->count > MOST_LISTED) {
        put_text(&list, "\n  and more, which `nerode info` lists");
    }
    REFUSE(reading, 0, "this document holds %zu automata; choose one with --pick N%s",
           contents->count, list.data);
}

void check_pick(const Reading *reading, size_t count) {
    const ReadOptions *flags = reading->flags;
    if (count == 1 && flags->pick > 1 && !flags->one_of_several) {
        REFUSE(reading, 0, "there is only one automaton here; drop --pick %zu", flags->pick);
    }
    if (count > 1 && flags->pick > count) {
        REFUSE(reading, 0, "this document holds %zu automata, not %zu; `nerode info` lists them",
               count, flags->pick);
    }
}

bool read_document(Reading *reading, const char *text, Contents *contents) {
    Survey survey = {.reading = reading,
                     .text = text,
                     .markup = markup_of(reading, with_plain_blanks(reading->scratch, text))};
    if (survey.markup == NO_DOCUMENT) {
        return false;
    }
    walk_document(&survey, count_piece);
    if (survey.piece_count == 0 || survey.lone_part) {
        return false;
    }
    if (survey.piece_count == 1) {
        check_pick(reading, 1);
    } else {
        Numbers pieces = {0};
        const Contents found = contents_of(&survey, &pieces);
        const size_t pick = reading->flags->pick;
        if (pieces.count == 0) {
            REFUSE(reading, 0,
                   "this is not an automaton, and neither is any of its %zu pictures and tables",
                   survey.piece_count);
        }
        if (found.count > 1 && pick == 0) {
            if (!contents) {
                refuse_several(reading, &found);
            }
            *contents = found;
            return true;
        }
        check_pick(reading, found.count);
        survey.wanted = pieces.items[found.count > 1 ? pick - 1 : 0];
    }
    walk_document(&survey, read_wanted_piece);
    return true;
}
