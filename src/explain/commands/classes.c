/* classes: the Myhill–Nerode classes, and a word that separates each pair. */
#include "explain/commands.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/expression_names.h"
#include "explain/result.h"
#include "explain/steps.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "syntax/regex_text.h"
#include "transform/classes.h"
#include "transform/reach.h"
#include "transform/run.h"

enum { LONGEST_IN_CELL = 600 };

typedef struct {
    Explanation *explanation;
    const Automaton *dfa;
    Classes found;
    uint32_t count;
    Rich *names; /* [w], for the class of the word w */
    Rich *expressions;
} ClassList;

static Numbers states_of(const ClassList *listing, uint32_t index) {
    return members_of(&listing->found.minimal.origin, listing->found.classes[index].state);
}

static Value separators_value(const ClassList *listing) {
    const Explanation *explanation = listing->explanation;
    Value list = value_list();
    for (uint32_t i = 0; i < listing->count; i++) {
        for (uint32_t j = i + 1; j < listing->count; j++) {
            const Numbers word =
                pair_word(explanation->arena, &listing->found.separators,
                          listing->found.classes[i].state, listing->found.classes[j].state);
            Value pair = value_list();
            value_append(explanation->arena, &pair, value_count(i));
            value_append(explanation->arena, &pair, value_count(j));
            Value record = value_record();
            value_set(explanation->arena, &record, "classes", pair);
            value_set(explanation->arena, &record, "word",
                      names_value(explanation, &listing->found.minimal.automaton->symbols, &word));
            value_append(explanation->arena, &list, record);
        }
    }
    return list;
}

static void report_classes(const ClassList *listing) {
    Explanation *explanation = listing->explanation;
    Value list = value_list();
    uint32_t *order = NEW(explanation->arena, uint32_t, listing->count);
    for (uint32_t i = 0; i < listing->count; i++) {
        const WordClass *own = &listing->found.classes[i];
        const Numbers states = states_of(listing, i);
        Value record = value_record();
        value_set(explanation->arena, &record, "states",
                  names_value(explanation, &listing->dfa->states, &states));
        value_set(explanation->arena, &record, "word",
                  names_value(explanation, &listing->found.minimal.automaton->symbols, &own->word));
        value_set(
            explanation->arena, &record, "regex",
            value_text(regex_text(own->pool, own->regex, explanation->options->command.syntax)));
        value_set(explanation->arena, &record, "accepting",
                  value_bool(is_accepting(listing->found.minimal.automaton, own->state)));
        value_append(explanation->arena, &list, record);
        order[i] = own->state;
    }
    value_set(explanation->arena, &explanation->report.data, "classes", list);
    value_set(explanation->arena, &explanation->report.data, "separators",
              separators_value(listing));
    const Groups in_order = groups_of_one(explanation->arena, order, listing->count);
    explanation->report.origin =
        compose_origins(explanation->arena, &listing->found.minimal.origin, &in_order);
    explanation->report.origin_names = listing->dfa->states.keys;
}

static Table *class_table(const ClassList *listing, uint32_t shown) {
    const Explanation *explanation = listing->explanation;
    Table *table =
        list_table(explanation,
                   (const Rich[]){SAY(explanation, HEAD_CLASS), SAY(explanation, HEAD_STATES),
                                  SAY(explanation, HEAD_WORDS)},
                   3, shown);
    for (uint32_t i = 0; i < shown; i++) {
        const Numbers states = states_of(listing, i);
        const Rich name = numbers_classes(explanation, listing->count)
                              ? text_format(explanation->arena, "%s: %s",
                                            class_tag(explanation, i + 1), listing->names[i])
                              : listing->names[i];
        set_row(table, i + 1,
                (const Rich[]){
                    name,
                    states.count > 0 ? state_chain(explanation, listing->dfa, &states, ", ") : "–",
                    listing->expressions[i]});
        table_cell(table, i + 1, 0)->role.group = i + 1;
    }
    return table;
}

/* The shortest word of a class, with an ending. */
static Numbers extended(const ClassList *listing, uint32_t index, const Numbers *ending) {
    Numbers word = {0};
    const Numbers *parts[] = {&listing->found.classes[index].word, ending};
    for (size_t part = 0; part < COUNT_OF(parts); part++) {
        for (size_t i = 0; i < parts[part]->count; i++) {
            PUSH(listing->explanation->arena, word, parts[part]->items[i]);
        }
    }
    return word;
}

/* Among the first three classes, two are not separated by the empty word, and make the better
 * example. */
static Rich example_sentence(const ClassList *listing) {
    const Explanation *explanation = listing->explanation;
    const Automaton *minimal = listing->found.minimal.automaton;
    const WordClass *classes = listing->found.classes;
    uint32_t pair[2] = {0, 1};
    for (uint32_t i = 0; i < 2 && listing->count > 2; i++) {
        if (is_accepting(minimal, classes[i].state) == is_accepting(minimal, classes[2].state)) {
            pair[0] = i;
            pair[1] = 2;
        }
    }
    const Numbers ending = pair_word(explanation->arena, &listing->found.separators,
                                     classes[pair[0]].state, classes[pair[1]].state);
    const Numbers words[] = {extended(listing, pair[0], &ending),
                             extended(listing, pair[1], &ending)};
    const size_t accepted =
        run_word(explanation->arena, minimal, &words[0], false).accepted ? 0 : 1;
    return SAY(explanation, SEPARATORS, word_text(explanation, minimal, &ending),
               listing->names[pair[0]], listing->names[pair[1]],
               word_text(explanation, minimal, &words[accepted]),
               word_text(explanation, minimal, &words[1 - accepted]));
}

static void add_separators(const ClassList *listing, Frame *frame) {
    const Explanation *explanation = listing->explanation;
    if (listing->count < 2) {
        add_sentence(explanation, frame, SAY(explanation, ONE_CLASS));
        return;
    }
    const WordClass *classes = listing->found.classes;
    Table *table = triangle_table(explanation, listing->names, listing->count);
    for (uint32_t i = 1; i < listing->count; i++) {
        table_cell(table, i, 0)->role.group = i + 1;
        table_cell(table, 0, i)->role.group = i;
        for (uint32_t j = 0; j < i; j++) {
            table_cell(table, i, j + 1)->text = pair_word_text(
                explanation, &listing->found.separators, classes[i].state, classes[j].state);
        }
    }
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_TABLE,
                      .parts = FIGURE_TABLE,
                      .heading = SAY(explanation, HEAD_SEPARATORS),
                      .table = table});
    add_sentence(explanation, frame, example_sentence(listing));
    add_sentence(explanation, frame,
                 SAY(explanation, STATES_NEEDED, number(explanation, listing->count)));
}

/* The first `shown` classes, in the diagram and in the table. */
static void add_classes(const ClassList *listing, Frame *frame, const Diagram *base,
                        uint32_t shown) {
    Diagram *diagram = variant_of(listing->explanation, base);
    for (uint32_t i = 0; i < shown; i++) {
        const Numbers states = states_of(listing, i);
        for (size_t j = 0; j < states.count; j++) {
            mark_class(listing->explanation, &diagram->nodes.items[states.items[j]], i + 1,
                       listing->count);
        }
    }
    add_diagram(listing->explanation, frame, diagram);
    add_panel(
        listing->explanation, frame,
        (Panel){.kind = PANEL_TABLE, .parts = FIGURE_RESULT, .table = class_table(listing, shown)});
}

static void add_class_steps(const ClassList *listing, const Diagram *base) {
    Explanation *explanation = listing->explanation;
    const StepGroups grouping = group_steps(explanation, listing->count,
                                            diagram_weight(base) + 30 * (size_t)listing->count);
    for (uint32_t i = 0; i < listing->count; i++) {
        if (is_shown(grouping, i)) {
            const Numbers states = states_of(listing, i);
            Frame *frame = new_step(explanation, grouping, i,
                                    SAY(explanation, CLASS_TITLE, listing->names[i]));
            if (wants_panels(explanation)) {
                add_classes(listing, frame, base, i + 1);
            }
            add_sentence(explanation, frame,
                         say(explanation,
                             states.count > 0 ? SAY_CLASS_OF_STATES : SAY_CLASS_OF_NO_STATE,
                             (const Rich[]){state_or_set(explanation, listing->dfa, &states),
                                            word_text(explanation, listing->found.minimal.automaton,
                                                      &listing->found.classes[i].word)}));
        }
    }
}

static void write_classes(ClassList *listing) {
    const Explanation *explanation = listing->explanation;
    PartNames part_names = {.automaton = listing->dfa};
    listing->names = NEW(explanation->arena, Rich, listing->count);
    listing->expressions = NEW(explanation->arena, Rich, listing->count);
    for (uint32_t i = 0; i < listing->count; i++) {
        const WordClass *own = &listing->found.classes[i];
        listing->names[i] =
            text_format(explanation->arena, "%s%s%s", maths(explanation, "["),
                        word_text(explanation, listing->found.minimal.automaton, &own->word),
                        maths(explanation, "]"));
        listing->expressions[i] = rich_clipped(
            explanation->arena, shown_expression(explanation, &part_names, own->pool, own->regex),
            LONGEST_IN_CELL);
    }
}

static Rich last_title(const ClassList *listing) {
    const Explanation *explanation = listing->explanation;
    if (explanation->view == NERODE_VIEW_RESULT) {
        return NULL;
    }
    if (explanation->view == NERODE_VIEW_STEPS) {
        return say(explanation, listing->count > 1 ? SAY_PROOF_TITLE : SAY_RESULT_TITLE, NULL);
    }
    return SAY(explanation, CLASSES_TITLE, number(explanation, listing->count));
}

void explain_classes(Explanation *explanation) {
    const Operand input = determinized(explanation, acceptor_operand(explanation, 0));
    ClassList listing = {.explanation = explanation,
                         .dfa = input.automaton,
                         .found = word_classes(explanation->arena, input.automaton)};
    listing.count = state_count(listing.found.minimal.automaton);
    note_if_none_accepts(explanation, input.given);
    report_classes(&listing);
    if (!explanation->wants_frames) {
        return;
    }
    write_classes(&listing);
    Diagram *base = diagram_of(explanation, listing.dfa);
    const Search search = search_from_start(explanation->arena, listing.dfa);
    const Numbers lost = states_not_found(explanation->arena, listing.dfa, &search);
    mark_removed(base, &lost);
    if (explanation->view == NERODE_VIEW_STEPS) {
        add_class_steps(&listing, base);
    }
    Frame *frame = new_frame(explanation, last_title(&listing));
    add_classes(&listing, frame, base, listing.count);
    mention_preparation(explanation, frame, &input);
    add_separators(&listing, frame);
}
