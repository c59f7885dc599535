/* The figures of equiv: the separating word highlighted in both automata, or matching states in
 * matching colours; and the table of pairs. */
#include "explain/commands/equiv.h"

#include "explain/commands/pair_table.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/steps.h"
#include "explain/words.h"
#include "transform/diff/diff.h"
#include "transform/reach.h"

/* In states. Larger diagrams are not compared by eye, so their likeness is not worth a search. */
enum { LARGEST_MATCHED = 60 };

static void add_side(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
                     size_t side, const Diagram *diagram) {
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_DIAGRAM,
                      .parts = FIGURE_INPUT,
                      .heading = check->sides[side].name,
                      .diagram = diagram});
}

/* States that behave alike share a colour, and those that no word reaches are faint. */
static void colour_matches(const Explanation *explanation, const EquivalenceCheck *check,
                           Diagram *const diagrams[2]) {
    Partition classes[2];
    shared_classes(explanation->arena, &check->found, classes);
    for (size_t side = 0; side < 2; side++) {
        const Search search = search_from_start(explanation->arena, check->found.compared[side]);
        for (State q = 0; q < diagrams[side]->nodes.count; q++) {
            Node *node = &diagrams[side]->nodes.items[q];
            node->role.emphasis = search.wave[q] == NONE ? EMPHASIS_FAINT : EMPHASIS_NONE;
            if (classes[side].class_of[q] != NONE) {
                mark_class(explanation, node, classes[side].class_of[q] + 1, classes[side].count);
            }
        }
    }
}

void draw_alike(const Explanation *explanation, const Automaton *const sides[2],
                Diagram *diagrams[2]) {
    diagrams[0] = diagram_of(explanation, sides[0]);
    diagrams[1] = diagram_of(explanation, sides[1]);
    const bool comparable = sides[0]->kind == sides[1]->kind || is_acceptor(sides[0]);
    if (!comparable || state_count(sides[0]) > LARGEST_MATCHED ||
        state_count(sides[1]) > LARGEST_MATCHED || !is_within_diff_limits(sides[0]) ||
        !is_within_diff_limits(sides[1])) {
        return;
    }
    const Diff diff = diff_automata(explanation->arena, sides[0], sides[1]);
    State *partner = numbers_filled(explanation->arena, state_count(sides[1]), NONE);
    for (State q = 0; q < state_count(diff.overlay); q++) {
        if (diff.original[1][q] != NONE) {
            partner[diff.original[1][q]] = diff.original[0][q];
        }
    }
    diagrams[1]->like = diagrams[0];
    diagrams[1]->counterparts = groups_of_one(explanation->arena, partner, state_count(sides[1]));
}

static bool ends_in_one_state(const WordRun *word_run) {
    return is_acceptor(word_run->automaton) && word_run->automaton->deterministic &&
           word_run->run.end == RUN_FINISHED;
}

void run_on_compared(const Explanation *explanation, const EquivalenceCheck *check,
                     WordRun runs[2]) {
    for (size_t side = 0; side < 2; side++) {
        runs[side] = start_word_run(explanation, check->found.compared[side],
                                    check->sides[0].word_run.letters, true);
    }
}

/* A path may pass an accepting state and go on, so where both end in one state only that is marked.
 */
void show_runs(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
               Diagram *const diagrams[2], const WordRun runs[2]) {
    for (size_t side = 0; side < 2; side++) {
        highlight_path(explanation, diagrams[side], &runs[side]);
    }
    if (!ends_in_one_state(&runs[0]) || !ends_in_one_state(&runs[1])) {
        return;
    }
    Rich ends[2];
    for (size_t side = 0; side < 2; side++) {
        const State end = runs[side].run.last.items[0];
        for (State q = 0; q < diagrams[side]->nodes.count; q++) {
            diagrams[side]->nodes.items[q].role.emphasis =
                q == end ? EMPHASIS_FOCUS : EMPHASIS_NONE;
        }
        ends[side] = state_text(explanation, runs[side].automaton, end);
    }
    add_sentence(explanation, frame,
                 SAY(explanation, RUNS_END_IN, ends[0], check->sides[0].name, ends[1],
                     check->sides[1].name));
}

void add_equiv_figure(Explanation *explanation, const EquivalenceCheck *check) {
    const bool differ = check->found.comparison.differ;
    Frame *frame = new_frame(explanation, explanation->view == NERODE_VIEW_RESULT
                                              ? NULL
                                              : verdict_title(explanation, check));
    Diagram *diagrams[2];
    const Automaton *const given[] = {check->sides[0].given, check->sides[1].given};
    draw_alike(explanation, differ ? given : check->found.compared, diagrams);
    add_side(explanation, frame, check, 0, diagrams[0]);
    add_sign(explanation, frame, differ ? "≢" : "≡");
    add_side(explanation, frame, check, 1, diagrams[1]);
    add_sentence(explanation, frame, finding_text(explanation, check));
    if (differ) {
        show_runs(explanation, frame, check, diagrams,
                  (const WordRun[]){check->sides[0].word_run, check->sides[1].word_run});
        add_runs_table(explanation, frame, check, NULL);
        mention_inclusion(explanation, frame, check);
    } else {
        colour_matches(explanation, check, diagrams);
        add_sentence(explanation, frame, matching_key(explanation));
        mention_conversions(explanation, frame, check);
    }
}

static void add_pair_panels(const Explanation *explanation, Frame *frame,
                            const EquivalenceCheck *check, Diagram *const bases[2], size_t done) {
    const StatePair pair = check->found.comparison.pairs.items[done > 0 ? done - 1 : 0];
    if (check->whole) {
        add_marked_pair(explanation, frame, check, variant_of(explanation, bases[0]), pair,
                        done > 0);
    }
    for (size_t side = 0; side < 2 && !check->whole; side++) {
        Diagram *diagram = variant_of(explanation, bases[side]);
        const State state = side == 0 ? pair.left : pair.right;
        if (state != NONE) {
            diagram->nodes.items[state].role.emphasis = EMPHASIS_FOCUS;
        }
        for (size_t i = 0; i < diagram->edges.count && done > 0; i++) {
            if (diagram->edges.items[i].from == state) {
                diagram->edges.items[i].role.emphasis = EMPHASIS_FOCUS;
            }
        }
        add_side(explanation, frame, check, side, diagram);
    }
    add_table(explanation, frame, pair_table(explanation, &check->found, done));
}

static void add_pair_step(Explanation *explanation, const EquivalenceCheck *check,
                          Diagram *const bases[2], StepGroups grouping, size_t row) {
    const Equivalence *found = &check->found;
    const Comparison *comparison = &found->comparison;
    const StatePair pair = comparison->pairs.items[row];
    Frame *frame = new_step(explanation, grouping, row,
                            SAY(explanation, ROW_TITLE, state_pair_text(explanation, found, pair)));
    if (wants_panels(explanation)) {
        add_pair_panels(explanation, frame, check, bases, row + 1);
    }
    add_sentence(explanation, frame, pair_moves_sentence(explanation, found, pair));
    if (comparison->differ && row + 1 == comparison->expanded) {
        add_sentence(explanation, frame, disagreement_sentence(explanation, found));
        return;
    }
    Strings fresh = {0};
    for (size_t i = row + 1;
         i < comparison->pairs.count && comparison->pairs.items[i].parent <= row; i++) {
        if (comparison->pairs.items[i].parent == row) {
            PUSH(explanation->arena, fresh,
                 state_pair_text(explanation, found, comparison->pairs.items[i]));
        }
    }
    if (fresh.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, NEW_ROWS, listed(explanation, &fresh),
                         number(explanation, fresh.count)));
    }
    add_sentence(explanation, frame, SAY(explanation, PAIRS_AGREE));
}

static void add_verdict_on_states(Explanation *explanation, const EquivalenceCheck *check,
                                  const Diagram *base) {
    const Comparison *found = &check->found.comparison;
    Frame *frame = new_frame(
        explanation, SAY(explanation, STATES_VERDICT_TITLE, number(explanation, !found->differ)));
    const Rich key = add_marked_verdict(explanation, frame, check, variant_of(explanation, base));
    add_table(explanation, frame, pair_table(explanation, &check->found, found->expanded));
    add_sentence(explanation, frame, finding_text(explanation, check));
    mention_inclusion(explanation, frame, check);
    if (key) {
        add_sentence(explanation, frame, key);
    }
}

static void add_verdict_on_automata(Explanation *explanation, const EquivalenceCheck *check,
                                    Diagram *const bases[2]) {
    const Comparison *found = &check->found.comparison;
    Frame *frame = new_frame(explanation,
                             SAY(explanation, VERDICT_TITLE, number(explanation, !found->differ)));
    Diagram *const last[] = {variant_of(explanation, bases[0]), variant_of(explanation, bases[1])};
    add_side(explanation, frame, check, 0, last[0]);
    add_side(explanation, frame, check, 1, last[1]);
    add_table(explanation, frame, pair_table(explanation, &check->found, found->expanded));
    add_sentence(explanation, frame, finding_text(explanation, check));
    if (found->differ) {
        WordRun runs[2];
        run_on_compared(explanation, check, runs);
        show_runs(explanation, frame, check, last, runs);
        mention_inclusion(explanation, frame, check);
    } else {
        colour_matches(explanation, check, last);
    }
}

void add_equiv_steps(Explanation *explanation, const EquivalenceCheck *check) {
    const Comparison *found = &check->found.comparison;
    Diagram *bases[2] = {0};
    size_t weight = found->pairs.count * check->found.compared[0]->symbols.count;
    if (check->whole) {
        bases[0] = diagram_for_states(explanation, check);
    } else {
        draw_alike(explanation, check->found.compared, bases);
        weight += diagram_weight(bases[1]);
    }
    Frame *frame = new_frame(
        explanation,
        say(explanation, check->whole ? SAY_GIVEN_PAIR_TITLE : SAY_FIRST_PAIR_TITLE, NULL));
    add_pair_panels(explanation, frame, check, bases, 0);
    mention_table_rule(explanation, frame, check);
    if (check->whole) {
        add_sentence(explanation, frame, looks_key(explanation, check));
    }
    const StepGroups grouping =
        group_steps(explanation, found->expanded, weight + diagram_weight(bases[0]));
    for (size_t row = 0; row < found->expanded; row++) {
        if (is_shown(grouping, row)) {
            add_pair_step(explanation, check, bases, grouping, row);
        }
    }
    if (check->whole) {
        add_verdict_on_states(explanation, check, bases[0]);
    } else {
        add_verdict_on_automata(explanation, check, bases);
    }
}
