/* What only a two-way run has: instantaneous descriptions and crossing sequences. */
#include "explain/commands/trial.h"

#include "explain/tables.h"
#include "explain/words.h"

enum { MOST_DESCRIPTIONS = 40, LONGEST_SIDE = 24 };

static Rich stretch(const Story *story, const Trial *trial, size_t first, size_t end) {
    return spelled_text(story, trial->automaton, &trial->automaton->symbols,
                        &(Strings){.items = trial->letters.items + first, .count = end - first});
}

/* The state stands before the symbol under the head. */
static Rich description(const Story *story, const Trial *trial, Configuration at) {
    const size_t head = (size_t)at.position;
    const size_t first = head > LONGEST_SIDE ? head - LONGEST_SIDE : 0;
    const size_t end =
        trial->word.count - head > LONGEST_SIDE ? head + LONGEST_SIDE : trial->word.count;
    Buffer text = {.arena = story->arena};
    if (head > 0) {
        put_format(&text, "%s%s%s", first > 0 ? "…" : "", stretch(story, trial, first, head),
                   maths(story, " "));
    }
    put_text(&text, state_text(story, trial->automaton, at.state));
    if (head < end) {
        put_format(&text, "%s%s%s", maths(story, " "), stretch(story, trial, head, end),
                   end < trial->word.count ? "…" : "");
    }
    return text.data;
}

Rich descriptions_text(const Story *story, const Trial *trial, size_t last) {
    Strings parts = {0};
    const size_t first = last >= MOST_DESCRIPTIONS ? last + 1 - MOST_DESCRIPTIONS : 0;
    if (first > 0) {
        PUSH(story->arena, parts, "…");
    }
    for (size_t i = first; i <= last && trial->run.configurations.items[i].position >= 0; i++) {
        PUSH(story->arena, parts, description(story, trial, trial->run.configurations.items[i]));
    }
    return joined(story, &parts, text_format(story->arena, " %s", maths(story, "⊢ ")));
}

Table *crossing_table(const Story *story, const Trial *trial, size_t last) {
    const size_t boundaries = trial->word.count + 1;
    const Configuration *all = trial->run.configurations.items;
    Numbers *sequences = NEW(story->arena, Numbers, boundaries);
    size_t deepest = 0;
    size_t latest = 0;
    for (size_t i = 0; i <= last; i++) {
        /* Boundary b is on the left of cell b. */
        latest = i > 0 && all[i].position < all[i - 1].position ? (size_t)all[i - 1].position
                                                                : (size_t)all[i].position;
        PUSH(story->arena, sequences[latest], all[i].state);
        deepest = sequences[latest].count > deepest ? sequences[latest].count : deepest;
    }
    Table *table = table_new(story, deepest + 1, boundaries + 1);
    table_cell(table, 0, 0)->text = SAY(story, HEAD_BOUNDARY);
    for (size_t b = 0; b < boundaries; b++) {
        table_cell(table, 0, b + 1)->text = number(story, b);
        for (size_t i = 0; i < sequences[b].count; i++) {
            table_cell(table, i + 1, 0)->text = maths(story, i % 2 == 0 ? "→" : "←");
            table_cell(table, i + 1, b + 1)->text =
                state_text(story, trial->automaton, sequences[b].items[i]);
        }
    }
    if (last + 1 < trial->run.configurations.count) {
        table_cell(table, sequences[latest].count, latest + 1)->role.emphasis = EMPHASIS_FOCUS;
    }
    return table;
}
