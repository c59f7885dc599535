#include "explain/commands/run_tree.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/words.h"
#include "transform/run_paths.h"

enum { LARGEST_TREE = 150 };

const Diagram *tree_of_runs(const Explanation *explanation, const WordRun *word_run) {
    const Automaton *automaton = word_run->automaton;
    const Run *run = &word_run->run;
    if (!is_acceptor(automaton) || automaton->deterministic ||
        run->configurations.count > LARGEST_TREE) {
        return NULL;
    }
    Diagram *tree = NEW(explanation->arena, Diagram, 1);
    *tree = (Diagram){.kind = DIAGRAM_TREE, .base = tree};
    for (uint32_t i = 0; i < run->configurations.count; i++) {
        const Configuration at = run->configurations.items[i];
        PUSH(explanation->arena, tree->nodes,
             (Node){.label = state_text(explanation, automaton, at.state),
                    .note = at.repeat ? SAY(explanation, REJOINS) : NULL,
                    .initial = at.parent == NONE,
                    .accepting = at.position == (ptrdiff_t)word_run->word.count &&
                                 is_accepting(automaton, at.state),
                    .column = (uint32_t)at.position});
        if (at.parent != NONE) {
            PUSH(explanation->arena, tree->edges,
                 (Edge){.from = at.parent,
                        .to = i,
                        .label = symbol_text(explanation, automaton, at.symbol)});
        }
    }
    sort_edges(tree);
    return tree;
}

/* For each configuration. */
static const bool *which_die(Arena *arena, const WordRun *word_run) {
    const Run *run = &word_run->run;
    bool *dies = NEW(arena, bool, run->configurations.count);
    for (size_t i = 0; i < run->configurations.count; i++) {
        const Configuration at = run->configurations.items[i];
        dies[i] = !at.repeat && at.position < (ptrdiff_t)word_run->word.count;
        if (at.parent != NONE) {
            dies[at.parent] = false;
        }
    }
    return dies;
}

Numbers dead_ends(const Explanation *explanation, const WordRun *word_run, size_t first,
                  size_t end) {
    const bool *dies = which_die(explanation->arena, word_run);
    Numbers states = {0};
    for (size_t i = 0; i < word_run->run.configurations.count; i++) {
        const Configuration at = word_run->run.configurations.items[i];
        if (dies[i] && at.position >= (ptrdiff_t)first && at.position < (ptrdiff_t)end) {
            PUSH(explanation->arena, states, at.state);
        }
    }
    states.count = numbers_make_set(states.items, states.count);
    return states;
}

void add_tree(const Explanation *explanation, Frame *frame, const WordRun *word_run,
              const Diagram *tree, size_t position, TreeLight light) {
    const Run *run = &word_run->run;
    const bool shows_path = light == LIGHT_ACCEPTING_PATH;
    const bool *on_path = deciding_configurations(explanation->arena, word_run->automaton, run);
    const bool *dies = which_die(explanation->arena, word_run);
    Diagram *shown = variant_of(explanation, tree);
    for (size_t i = 0; i < shown->nodes.count; i++) {
        Node *node = &shown->nodes.items[i];
        if (dies[i] && node->column < position) {
            node->note = maths(explanation, "×");
        }
        if (node->column > position) {
            mark_pending(node);
        } else if (shows_path ? on_path[i] : node->column == position) {
            node->role.emphasis = EMPHASIS_FOCUS;
        }
    }
    for (size_t i = 0; i < shown->edges.count; i++) {
        shown->edges.items[i].role = shown->nodes.items[shown->edges.items[i].to].role;
    }
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_DIAGRAM,
                      .parts = FIGURE_RESULT,
                      .heading = SAY(explanation, HEAD_TREE),
                      .diagram = shown});
}
