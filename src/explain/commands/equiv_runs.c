/* The word that shows a difference, and where each side is after each of its symbols. */
#include "explain/commands/equiv.h"

#include "base/utf8.h"
#include "explain/compose.h"
#include "explain/tables.h"
#include "explain/words.h"

/* In positions. Of a longer run, the table gives both ends. */
enum { MOST_POSITIONS = 16, MOST_POSITIONS_IF_TERSE = 10 };

/* In characters. A wider table runs down the page instead. */
enum { WIDEST_ACROSS = 100, CELL_PADDING = 3 };

/* The word is the first line of the table, and each run has another. */
enum { LINES = 3 };

static Rich states_at(const Explanation *explanation, const WordRun *word_run, size_t position) {
    Numbers states = {0};
    for (size_t i = 0; i < word_run->run.configurations.count; i++) {
        const Configuration at = word_run->run.configurations.items[i];
        if (at.position == (ptrdiff_t)position && !at.repeat) {
            PUSH(explanation->arena, states, at.state);
        }
    }
    if (!word_run->automaton->deterministic) {
        return state_set(explanation, word_run->automaton, &states);
    }
    return states.count > 0 ? state_text(explanation, word_run->automaton, states.items[0]) : "–";
}

/* The outputs end with that of the last symbol read, whether or not the start has one. */
static Rich position_text(const Explanation *explanation, const WordRun *word_run,
                          size_t position) {
    const Run *run = &word_run->run;
    const Rich states = states_at(explanation, word_run, position);
    if (position > run->read || run->read - position >= run->output.count) {
        return states;
    }
    const uint32_t output = run->output.items[run->output.count - 1 - (run->read - position)];
    return text_format(explanation->arena, "%s%s%s", states, maths(explanation, " / "),
                       output_text(explanation, word_run->automaton, output));
}

static bool judges(const WordRun *word_run) {
    return is_acceptor(word_run->automaton) || word_run->automaton->accepting_count > 0;
}

static bool has_verdicts(const WordRun runs[2]) {
    return judges(&runs[0]) || judges(&runs[1]);
}

static Rich verdict_cell(const Explanation *explanation, const WordRun *word_run) {
    const Phrase verdict = word_run->run.accepted ? SAY_ACCEPTED : SAY_REJECTED;
    return judges(word_run) ? say(explanation, verdict, NULL) : "–";
}

static void add_texts(const Explanation *explanation, Strings *texts, Rich head, Rich first,
                      Rich second) {
    PUSH(explanation->arena, *texts, head);
    PUSH(explanation->arena, *texts, first);
    PUSH(explanation->arena, *texts, second);
}

/* LINES texts for each place along the word. */
static Strings texts_along(const Explanation *explanation, const EquivalenceCheck *check,
                           const WordRun runs[2]) {
    const Strings *letters = &runs[0].letters;
    const size_t most = is_terse(explanation) ? MOST_POSITIONS_IF_TERSE : MOST_POSITIONS;
    Strings texts = {0};
    if (check->whole) {
        add_texts(explanation, &texts, "", SAY(explanation, HEAD_FROM, check->sides[0].name),
                  SAY(explanation, HEAD_FROM, check->sides[1].name));
    } else {
        add_texts(explanation, &texts, "", check->sides[0].name, check->sides[1].name);
    }
    for (size_t at = 0; at <= letters->count; at++) {
        if (letters->count > most && at == most / 2) {
            add_texts(explanation, &texts, "…", "…", "…");
            at = letters->count + 1 - most / 2;
        }
        add_texts(explanation, &texts,
                  at > 0 ? literal_text(explanation, letters->items[at - 1])
                         : SAY(explanation, HEAD_AT_START),
                  position_text(explanation, &runs[0], at),
                  position_text(explanation, &runs[1], at));
    }
    if (has_verdicts(runs)) {
        add_texts(explanation, &texts, SAY(explanation, HEAD_VERDICT),
                  verdict_cell(explanation, &runs[0]), verdict_cell(explanation, &runs[1]));
    }
    return texts;
}

static size_t width_across(Arena *arena, const Strings *texts) {
    size_t width = 0;
    for (size_t first = 0; first < texts->count; first += LINES) {
        size_t widest = 0;
        for (size_t line = 0; line < LINES; line++) {
            const size_t own = utf8_width(rich_plain(arena, texts->items[first + line]));
            widest = own > widest ? own : widest;
        }
        width += widest + CELL_PADDING;
    }
    return width;
}

void add_runs_table(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
                    const WordRun runs[2]) {
    const WordRun given[] = {check->sides[0].word_run, check->sides[1].word_run};
    const Strings texts = texts_along(explanation, check, runs ? runs : given);
    const size_t places = texts.count / LINES;
    const Rich *last = &texts.items[texts.count - LINES];
    const size_t deciding = places - (text_equal(last[1], last[2]) && has_verdicts(given) ? 2 : 1);
    const bool across = width_across(explanation->arena, &texts) <= WIDEST_ACROSS;
    Table *table = table_new(explanation, across ? LINES : places, across ? places : LINES);
    for (size_t i = 0; i < texts.count; i++) {
        const size_t place = i / LINES;
        const size_t line = i % LINES;
        Cell *cell = across ? table_cell(table, line, place) : table_cell(table, place, line);
        cell->text = texts.items[i];
        if (line > 0 && (place == deciding || (place == 0 && check->whole))) {
            cell->role.emphasis = check->whole ? side_emphasis(line - 1) : EMPHASIS_FOCUS;
        }
    }
    add_table(explanation, frame, table);
}
