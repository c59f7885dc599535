/* The steps of table filling: the triangle of pairs, pass by pass. */
#include "explain/commands/refinement.h"

#include "explain/commands/minimize_cells.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"

enum { MOST_NAMED_LIKEWISE = 3 };

typedef struct {
    Refinement *refinement;
    Table *cells; /* with every mark */
    size_t *marks_in_pass;
} Triangle;

static Triangle whole_triangle(Refinement *refinement) {
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const PairTable *marks = &refinement->trace->table;
    const Triangle triangle = {refinement, triangle_of_states(explanation, total),
                               NEW(explanation->arena, size_t, (size_t)marks->last_pass + 1)};
    for (State p = 1; p < state_count(total); p++) {
        for (State q = 0; q < p; q++) {
            Cell *cell = table_cell(triangle.cells, p, q + 1);
            if (pair_mark(marks, p, q)->pass == NONE) {
                cell->text = unmarked_cell(explanation, marks, p, q);
            } else {
                cell->text = marked_cell(explanation, marks, p, q);
                triangle.marks_in_pass[pair_mark(marks, p, q)->pass]++;
            }
        }
    }
    return triangle;
}

static Rich pair_text(const Explanation *explanation, const Automaton *total, State p, State q) {
    return state_set(explanation, total,
                     &(Numbers){.items = (State[]){p < q ? p : q, p < q ? q : p}, .count = 2});
}

static Rich mark_sentence(const Triangle *triangle, State p, State q) {
    const Refinement *refinement = triangle->refinement;
    const Explanation *explanation = refinement->explanation;
    const Automaton *total = refinement->total;
    const Symbol symbol = pair_mark(&refinement->trace->table, p, q)->symbol;
    const Rich pair = pair_text(explanation, total, p, q);
    if (moves_differ(total, p, q, symbol)) {
        return say(explanation, cell_wording(explanation).direct,
                   (const Rich[]){pair, symbol_text(explanation, total, symbol)});
    }
    const Rich next =
        pair_text(explanation, total, next_state(total, p, symbol), next_state(total, q, symbol));
    return say(explanation, cell_wording(explanation).waiting,
               (const Rich[]){pair, next, symbol_text(explanation, total, symbol),
                              table_cell(triangle->cells, p, q + 1)->text});
}

/* Shows the marks up to `pass`, of which those from `first_pass` on are new, and highlights the
 * moves of the pairs that the caption speaks of. */
static void add_panels(const Triangle *triangle, Frame *frame, size_t first_pass, uint32_t pass) {
    const Refinement *refinement = triangle->refinement;
    const Explanation *explanation = refinement->explanation;
    Diagram *diagram = variant_of(explanation, refinement->input);
    Table *table = table_copy(explanation, triangle->cells, 0);
    size_t examples = pass > 0 ? most_examples(explanation) : 0;
    MoveList moves = {0};
    for (State p = 1; p < table->rows; p++) {
        for (State q = 0; q < p; q++) {
            const PairMark *mark = pair_mark(&refinement->trace->table, p, q);
            Cell *cell = table_cell(table, p, q + 1);
            if (mark->pass > pass) {
                cell->text = unmarked_cell(explanation, &refinement->trace->table, p, q);
                cell->is_open = true;
            } else if (mark->pass >= first_pass) {
                cell->role.emphasis = EMPHASIS_NEW;
            }
            if (mark->pass == pass && examples > 0) {
                gather_drawn_move(refinement, &moves, p, mark->symbol);
                gather_drawn_move(refinement, &moves, q, mark->symbol);
                examples--;
            }
        }
    }
    focus_moves(explanation, diagram, &moves);
    add_diagram(explanation, frame, diagram);
    add_table(explanation, frame, table);
}

static void describe_marks(const Triangle *triangle, Frame *frame, uint32_t pass) {
    const Refinement *refinement = triangle->refinement;
    const Explanation *explanation = refinement->explanation;
    const PairTable *marks = &refinement->trace->table;
    const size_t most = pass > 0 ? most_examples(explanation) : 0;
    Value marked = value_list();
    Strings others = {0};
    for (State p = 1; p < triangle->cells->rows; p++) {
        for (State q = 0; q < p; q++) {
            if (pair_mark(marks, p, q)->pass != pass) {
                continue;
            }
            if (marked.members.count < most) {
                add_paragraph(explanation, frame, mark_sentence(triangle, p, q));
            } else if (pass > 0 && triangle->marks_in_pass[pass] <= most + MOST_NAMED_LIKEWISE) {
                PUSH(explanation->arena, others, pair_text(explanation, refinement->total, p, q));
            }
            const Numbers word = pair_word(explanation->arena, marks, p, q);
            value_append(explanation->arena, &marked, separation_value(refinement, q, p, &word));
        }
    }
    if (others.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, MARKED_LIKEWISE, listed(explanation, &others),
                         number(explanation, others.count)));
    } else if (pass > 0 && marked.members.count > most) {
        add_sentence(
            explanation, frame,
            SAY(explanation, MORE_MARKS, number(explanation, marked.members.count - most)));
    }
    value_set(explanation->arena, &frame->data, "marked", marked);
}

static void add_pass(const Triangle *triangle, StepGroups grouping, uint32_t pass, bool is_first) {
    Explanation *explanation = triangle->refinement->explanation;
    const size_t marks = triangle->marks_in_pass[pass];
    Frame *frame =
        new_step(explanation, grouping, pass,
                 say(explanation, marks > 0 ? SAY_PASS_TITLE : SAY_EMPTY_PASS_TITLE,
                     (const Rich[]){number(explanation, pass), number(explanation, marks)}));
    if (is_first) {
        add_sentence(explanation, frame, say(explanation, cell_wording(explanation).rule, NULL));
    }
    if (pass == 0) {
        describe_start(triangle->refinement, frame);
    }
    describe_marks(triangle, frame, pass);
    if (wants_panels(explanation)) {
        add_panels(triangle, frame, group_start(grouping, pass), pass);
    }
}

static void mark_equivalent_pairs(const Refinement *refinement, Table *table) {
    const Explanation *explanation = refinement->explanation;
    const uint32_t *groups = current_groups(refinement);
    for (State p = 1; p < table->rows; p++) {
        table_cell(table, p, 0)->role.group = groups[p];
        table_cell(table, 0, p)->role.group = groups[p - 1];
        for (State q = 0; q < p; q++) {
            if (refinement->class_of[p] == refinement->class_of[q]) {
                Cell *cell = table_cell(table, p, q + 1);
                const Rich sign = maths(explanation, *cell->text ? " ≡" : "≡");
                *cell = (Cell){text_format(explanation->arena, "%s%s", cell->text, sign),
                               .role = {.group = groups[p]}};
            }
        }
    }
}

Table *finished_triangle(Refinement *refinement) {
    Table *table = whole_triangle(refinement).cells;
    choose_class_groups(refinement, refinement->class_of);
    mark_equivalent_pairs(refinement, table);
    return table;
}

static void add_blanks(const Triangle *triangle) {
    const Refinement *refinement = triangle->refinement;
    Explanation *explanation = refinement->explanation;
    const bool any_blank = refinement->class_count < state_count(refinement->total);
    Frame *frame = new_frame(
        explanation, say(explanation, any_blank ? SAY_BLANKS_TITLE : SAY_NO_BLANKS_TITLE, NULL));
    Table *table = triangle->cells;
    mark_equivalent_pairs(refinement, table);
    add_diagram(explanation, frame, coloured_input(refinement));
    if (table->rows > 1) {
        add_table(explanation, frame, table);
    }
    add_sentence(explanation, frame,
                 say(explanation, any_blank ? SAY_BLANKS : SAY_NO_BLANKS, NULL));
    if (any_blank && explanation->options->command.cells == CELLS_PAIRS) {
        add_sentence(explanation, frame, SAY(explanation, EQUIVALENT_CELLS));
    }
    explain_tags(explanation, frame, refinement->trace->classes.count);
    add_paragraph(explanation, frame,
                  SAY(explanation, CLASSES_ARE, record_partition(refinement, frame)));
}

void add_table_steps(Refinement *refinement) {
    const Triangle triangle = whole_triangle(refinement);
    const size_t pairs = triangle.cells->rows * (triangle.cells->rows - 1) / 2;
    const StepGroups grouping =
        group_steps(refinement->explanation, (size_t)refinement->trace->table.last_pass + 1,
                    diagram_weight(refinement->input) + pairs);
    choose_class_groups(refinement, refinement->class_of);
    bool is_first = true;
    for (uint32_t pass = 0; pass < grouping.count && pairs > 0; pass++) {
        /* The empty word gives no output in a Mealy machine. */
        if (is_shown(grouping, pass) &&
            (triangle.marks_in_pass[pass] > 0 || is_acceptor(refinement->total))) {
            add_pass(&triangle, grouping, pass, is_first);
            is_first = false;
        }
    }
    add_blanks(&triangle);
}
