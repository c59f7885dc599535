#include "explain/commands/quotient.h"

#include "explain/commands/refinement.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/words.h"
#include "transform/examples.h"

Diagram *quotient_diagram(const MinimizeView *view, const Diagram *input) {
    const Explanation *explanation = view->explanation;
    Diagram *diagram = input ? diagram_like(explanation, &view->result, input)
                             : diagram_of(explanation, view->result.automaton);
    for (State q = 0; q < diagram->nodes.count; q++) {
        Node *node = &diagram->nodes.items[q];
        const Numbers members = members_of(&view->result.origin, q);
        mark_class(explanation, node, view->groups[q], view->group_count);
        node->note = input ? node->note : NULL;
        if (members.count > 1 && !explanation->options->command.rename) {
            node->label = state_chain(explanation, view->input.automaton, &members, ", ");
        }
    }
    return diagram;
}

const State *results_of_classes(const MinimizeView *view) {
    Arena *arena = view->explanation->arena;
    const MinimizeTrace *trace = &view->trace;
    const State *in_total =
        images_of(arena, &trace->total.origin, state_count(view->input.automaton));
    State *results = numbers_filled(arena, trace->classes.count, NONE);
    for (State q = 0; q < view->result.origin.count; q++) {
        results[trace->classes.class_of[in_total[*group_members(&view->result.origin, q)]]] = q;
    }
    return results;
}

Rich inaccessible_sentence(const MinimizeView *view) {
    return SAY(view->explanation, INACCESSIBLE,
               state_list(view->explanation, view->input.automaton, &view->inaccessible),
               number(view->explanation, view->inaccessible.count));
}

static Rich first_member(const MinimizeView *view, State state) {
    return state_text(view->explanation, view->input.automaton,
                      *group_members(&view->result.origin, state));
}

/* Under --keep-inaccessible, such a state shows the class that it fell into. */
static void describe_kept(const MinimizeView *view, Frame *frame, Diagram *before) {
    const Explanation *explanation = view->explanation;
    const State *results = results_of_classes(view);
    Strings clauses = {0};
    for (size_t i = 0; i < view->inaccessible.count; i++) {
        const State q = view->inaccessible.items[i];
        const State result = results[view->trace.classes.class_of[q]];
        if (result != NONE) {
            mark_class(explanation, &before->nodes.items[q], view->groups[result],
                       view->group_count);
            before->nodes.items[q].role.emphasis = EMPHASIS_FAINT;
            PUSH(explanation->arena, clauses,
                 SAY(explanation, EQUIVALENT_TO, state_text(explanation, view->input.automaton, q),
                     first_member(view, result)));
        }
    }
    if (clauses.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, CLASSIFIED_TOO, listed(explanation, &clauses)));
    }
}

/* Returns whether any states merge. */
static bool describe_merges(const MinimizeView *view, Frame *frame) {
    const Explanation *explanation = view->explanation;
    Strings classes = {0};
    Numbers last = {0};
    for (State q = 0; q < view->result.origin.count; q++) {
        if (group_size(&view->result.origin, q) > 1) {
            last = members_of(&view->result.origin, q);
            PUSH(explanation->arena, classes, state_set(explanation, view->input.automaton, &last));
        }
    }
    if (classes.count == 1) {
        add_sentence(
            explanation, frame,
            SAY(explanation, ONE_MERGE, state_list(explanation, view->input.automaton, &last)));
    } else if (classes.count > 1) {
        add_sentence(explanation, frame, SAY(explanation, MERGES, listed(explanation, &classes)));
    }
    return classes.count > 0;
}

static void describe_classes(const MinimizeView *view, Frame *frame, bool any_removed) {
    const Explanation *explanation = view->explanation;
    const bool merges = describe_merges(view, frame);
    if (view->result.origin.count == 1) {
        if (!merges) {
            add_sentence(explanation, frame, SAY(explanation, SINGLE_STATE));
        }
        return;
    }
    if (merges && view->shows_table) {
        return; /* its table tells all the others apart */
    }
    const DistinctPair pair = distinct_pair(explanation->arena, view->result.automaton);
    const Phrase without_merges = any_removed ? SAY_NO_MERGES_LEFT : SAY_NO_MERGES;
    add_sentence(
        explanation, frame,
        say(explanation, merges ? SAY_STAY_APART : without_merges,
            (const Rich[]){word_text(explanation, view->input.automaton, &pair.word),
                           first_member(view, pair.first), first_member(view, pair.second)}));
}

/* Colours the states that the result stands for, and returns the accessible ones that it drops. */
static Numbers mark_fates(const MinimizeView *view, Diagram *before) {
    const Explanation *explanation = view->explanation;
    const uint32_t count = state_count(view->input.automaton);
    const State *image = images_of(explanation->arena, &view->result.origin, count);
    Numbers dead = {0};
    mark_removed(before, &view->inaccessible);
    for (State q = 0; q < count; q++) {
        Node *node = &before->nodes.items[q];
        if (image[q] != NONE) {
            mark_class(explanation, node, view->groups[image[q]], view->group_count);
        } else if (node->role.emphasis != EMPHASIS_REMOVED) {
            PUSH(explanation->arena, dead, q);
        }
    }
    mark_removed(before, &dead);
    return dead;
}

void add_quotient(const MinimizeView *view, const Diagram *input, Rich title) {
    Explanation *explanation = view->explanation;
    const Automaton *dfa = view->input.automaton;
    const bool stands_alone = explanation->view != NERODE_VIEW_STEPS;
    Diagram *before = variant_of(explanation, input);
    const Numbers dead = mark_fates(view, before);
    Frame *frame = new_comparison(explanation, title, before, dfa, quotient_diagram(view, input),
                                  view->result.automaton);
    if (stands_alone) {
        mention_preparation(explanation, frame, &view->input);
    }
    if (view->trace.keeps_inaccessible) {
        describe_kept(view, frame, before);
    }
    if (view->inaccessible.count > 0 && (stands_alone || view->trace.keeps_inaccessible)) {
        add_sentence(explanation, frame, inaccessible_sentence(view));
    }
    if (dead.count > 0) {
        add_sentence(explanation, frame,
                     SAY(explanation, DEAD_IN_PARTIAL, state_list(explanation, dfa, &dead),
                         number(explanation, dead.count)));
    }
    if (dead.count > 0 && view->result.automaton->accepting_count == 0) {
        add_sentence(explanation, frame, SAY(explanation, ONLY_START_STAYS));
    } else {
        describe_classes(view, frame, dead.count + view->inaccessible.count > 0);
    }
    explain_tags(explanation, frame, view->group_count);
}
