/* What only a two-way run has: instantaneous descriptions and crossing sequences. */
#include "explain/commands/word_run.h"

#include "explain/compose.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/run_paths.h"

enum { MOST_DESCRIPTIONS = 40, DESCRIPTIONS_IF_TERSE = 12, LONGEST_SIDE = 24 };

static Rich stretch(const Explanation *explanation, const WordRun *word_run, size_t first,
                    size_t end) {
    return spelled_text(explanation, word_run->automaton, &word_run->automaton->symbols,
                        &(Strings){.items = word_run->letters.items + first, .count = end - first});
}

/* The state stands before the symbol under the head. */
static Rich description(const Explanation *explanation, const WordRun *word_run, Configuration at) {
    const size_t head = (size_t)at.position;
    const size_t first = head > LONGEST_SIDE ? head - LONGEST_SIDE : 0;
    const size_t end =
        word_run->word.count - head > LONGEST_SIDE ? head + LONGEST_SIDE : word_run->word.count;
    Buffer text = {.arena = explanation->arena};
    if (head > 0) {
        put_format(&text, "%s%s%s", first > 0 ? "…" : "",
                   stretch(explanation, word_run, first, head), maths(explanation, " "));
    }
    put_text(&text, state_text(explanation, word_run->automaton, at.state));
    if (head < end) {
        put_format(&text, "%s%s%s", maths(explanation, " "),
                   stretch(explanation, word_run, head, end),
                   end < word_run->word.count ? "…" : "");
    }
    return text.data;
}

Rich descriptions_text(const Explanation *explanation, const WordRun *word_run, size_t last) {
    Strings parts = {0};
    const size_t most = is_terse(explanation) ? DESCRIPTIONS_IF_TERSE : MOST_DESCRIPTIONS;
    const size_t first = last >= most ? last + 1 - most : 0;
    if (first > 0) {
        PUSH(explanation->arena, parts,
             SAY(explanation, EARLIER_DESCRIPTIONS, number(explanation, first)));
    }
    for (size_t i = first; i <= last && word_run->run.configurations.items[i].position >= 0; i++) {
        PUSH(explanation->arena, parts,
             description(explanation, word_run, word_run->run.configurations.items[i]));
    }
    return joined(explanation, &parts,
                  text_format(explanation->arena, " %s", maths(explanation, "⊢ ")));
}

Table *crossing_table(const Explanation *explanation, const WordRun *word_run, size_t last) {
    const size_t boundaries = word_run->word.count + 1;
    const Numbers *sequences =
        crossing_sequences(explanation->arena, &word_run->run, word_run->word.count, last);
    const size_t latest = boundary_crossed(&word_run->run, last);
    size_t deepest = 0;
    for (size_t b = 0; b < boundaries; b++) {
        deepest = sequences[b].count > deepest ? sequences[b].count : deepest;
    }
    Table *table = table_new(explanation, deepest + 1, boundaries + 1);
    table_cell(table, 0, 0)->text = SAY(explanation, HEAD_BOUNDARY);
    for (size_t b = 0; b < boundaries; b++) {
        table_cell(table, 0, b + 1)->text = number(explanation, b);
        for (size_t i = 0; i < sequences[b].count; i++) {
            table_cell(table, i + 1, 0)->text = maths(explanation, i % 2 == 0 ? "→" : "←");
            table_cell(table, i + 1, b + 1)->text =
                state_text(explanation, word_run->automaton, sequences[b].items[i]);
        }
    }
    if (last + 1 < word_run->run.configurations.count) {
        table_cell(table, sequences[latest].count, latest + 1)->role.emphasis = EMPHASIS_FOCUS;
    }
    return table;
}
