/* The steps of table filling: the triangle of pairs, pass by pass. */
#include "explain/commands/refinement.h"

#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"

enum { MOST_MARKS_TOLD = 3 };

typedef struct {
    Refinement *refinement;
    Table *words; /* with every pair's word */
    size_t *marks_in_pass;
} Triangle;

static Triangle whole_triangle(Refinement *refinement) {
    const Story *story = refinement->story;
    const Automaton *total = refinement->total;
    const PairTable *marks = &refinement->trace->table;
    Rich *names = NEW(story->arena, Rich, state_count(total));
    for (State q = 0; q < state_count(total); q++) {
        names[q] = state_text(story, total, q);
    }
    const Triangle triangle = {refinement, triangle_table(story, names, state_count(total)),
                               NEW(story->arena, size_t, (size_t)marks->last_pass + 1)};
    triangle.words->subject = total;
    for (State p = 1; p < state_count(total); p++) {
        for (State q = 0; q < p; q++) {
            if (pair_mark(marks, p, q)->pass != NONE) {
                table_cell(triangle.words, p, q + 1)->text = pair_word_text(story, marks, p, q);
                triangle.marks_in_pass[pair_mark(marks, p, q)->pass]++;
            }
        }
    }
    return triangle;
}

static Rich pair_text(const Story *story, const Automaton *total, State p, State q) {
    return state_set(story, total,
                     &(Numbers){.items = (State[]){p < q ? p : q, p < q ? q : p}, .count = 2});
}

static Rich mark_sentence(const Triangle *triangle, Diagram *diagram, State p, State q) {
    const Refinement *refinement = triangle->refinement;
    const Story *story = refinement->story;
    const Automaton *total = refinement->total;
    const Symbol symbol = pair_mark(&refinement->trace->table, p, q)->symbol;
    const Transition *a = move_on(total, p, symbol);
    const Transition *b = move_on(total, q, symbol);
    if (diagram) {
        light_move(refinement, diagram, p, symbol);
        light_move(refinement, diagram, q, symbol);
    }
    if (!a || !b || a->output != b->output) {
        return SAY(story, MARK_DIRECT, pair_text(story, total, p, q),
                   symbol_text(story, total, symbol));
    }
    return SAY(story, MARK_WAITING, pair_text(story, total, p, q),
               pair_text(story, total, a->to, b->to), symbol_text(story, total, symbol),
               table_cell(triangle->words, p, q + 1)->text);
}

static Value mark_value(const Triangle *triangle, State p, State q) {
    const Story *story = triangle->refinement->story;
    const Automaton *total = triangle->refinement->total;
    const Numbers word = pair_word(story->arena, &triangle->refinement->trace->table, p, q);
    Value record = value_record();
    value_set(story->arena, &record, "states",
              names_value(story, &total->states, &(Numbers){.items = (State[]){q, p}, .count = 2}));
    value_set(story->arena, &record, "word", names_value(story, &total->symbols, &word));
    return record;
}

static void add_pass(const Triangle *triangle, Pace pace, uint32_t pass) {
    const Refinement *refinement = triangle->refinement;
    Story *story = refinement->story;
    Frame *frame = new_step(
        story, pace, pass,
        SAY(story, PASS_TITLE, number(story, pass), number(story, triangle->marks_in_pass[pass])));
    Diagram *diagram = variant_of(story, refinement->input);
    Table *table = table_copy(story, triangle->words, 0);
    Value marked = value_list();
    if (pass == 0) {
        describe_start(refinement, frame, false);
    }
    for (State p = 1; p < table->rows; p++) {
        for (State q = 0; q < p; q++) {
            const uint32_t own = pair_mark(&refinement->trace->table, p, q)->pass;
            Cell *cell = table_cell(table, p, q + 1);
            cell->text = own > pass ? "" : cell->text;
            cell->role.emphasis =
                own <= pass && own >= group_start(pace, pass) ? EMPHASIS_NEW : EMPHASIS_NONE;
            if (own == pass && pass > 0 && marked.members.count < MOST_MARKS_TOLD) {
                add_paragraph(
                    story, frame,
                    mark_sentence(triangle, marked.members.count == 0 ? diagram : NULL, p, q));
            }
            if (own == pass) {
                value_append(story->arena, &marked, mark_value(triangle, p, q));
            }
        }
    }
    add_diagram(story, frame, diagram);
    add_table(story, frame, table);
    value_set(story->arena, &frame->data, "marked", marked);
}

static void add_blanks(const Triangle *triangle) {
    const Refinement *refinement = triangle->refinement;
    Story *story = refinement->story;
    Frame *frame = new_frame(story, SAY(story, BLANKS_TITLE));
    Table *table = triangle->words;
    bool any_blank = false;
    for (State p = 1; p < table->rows; p++) {
        table_cell(table, p, 0)->role.group = refinement->colour[p] + 1;
        table_cell(table, 0, p)->role.group = refinement->colour[p - 1] + 1;
        for (State q = 0; q < p; q++) {
            if (refinement->colour[p] == refinement->colour[q]) {
                *table_cell(table, p, q + 1) =
                    (Cell){maths(story, "≡"), {.group = refinement->colour[p] + 1}};
                any_blank = true;
            }
        }
    }
    add_diagram(story, frame, coloured_input(refinement));
    add_table(story, frame, table);
    add_sentence(story, frame, any_blank ? SAY(story, BLANKS) : SAY(story, NO_BLANKS));
    add_paragraph(story, frame, record_partition(refinement, frame));
}

void add_table_steps(Refinement *refinement) {
    const Triangle triangle = whole_triangle(refinement);
    const Pace pace = pace_of((size_t)refinement->trace->table.last_pass + 1,
                              diagram_weight(refinement->input) +
                                  triangle.words->rows * triangle.words->rows / 2);
    for (uint32_t pass = 0; pass < pace.count; pass++) {
        /* The empty word gives no output in a Mealy machine. */
        if (is_shown(pace, pass) &&
            (triangle.marks_in_pass[pass] > 0 || is_acceptor(refinement->total))) {
            add_pass(&triangle, pace, pass);
        }
    }
    add_blanks(&triangle);
}
