#include "explain/compose.h"

#include "explain/description.h"
#include "explain/tables.h"
#include "explain/words.h"

enum { EXAMPLES = 4, EXAMPLES_IF_TERSE = 2 };

Frame *new_frame(Explanation *explanation, Rich title) {
    PUSH(explanation->arena, explanation->report.frames, (Frame){.title = title});
    return &explanation->report.frames.items[explanation->report.frames.count - 1];
}

void add_sentence(const Explanation *explanation, Frame *frame, Rich sentence) {
    frame->sentence = frame->sentence
                          ? text_format(explanation->arena, "%s %s", frame->sentence, sentence)
                          : sentence;
}

void add_paragraph(const Explanation *explanation, Frame *frame, Rich paragraph) {
    frame->sentence = frame->sentence
                          ? text_format(explanation->arena, "%s\n%s", frame->sentence, paragraph)
                          : paragraph;
}

void add_panel(const Explanation *explanation, Frame *frame, Panel panel) {
    PUSH(explanation->arena, frame->panels, panel);
}

void add_diagram(const Explanation *explanation, Frame *frame, const Diagram *diagram) {
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_DIAGRAM, .parts = FIGURE_INPUT, .diagram = diagram});
}

void add_table(const Explanation *explanation, Frame *frame, const Table *table) {
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_TABLE, .parts = FIGURE_TABLE, .table = table});
}

void add_sign(const Explanation *explanation, Frame *frame, const char *sign) {
    add_panel(explanation, frame, (Panel){.kind = PANEL_SIGN, .text = maths(explanation, sign)});
}

void add_table_of(const Explanation *explanation, Frame *frame, const Table *table,
                  FigurePart whose) {
    add_panel(explanation, frame,
              (Panel){.kind = PANEL_TABLE, .parts = FIGURE_TABLE | whose, .table = table});
}

static void add_described(const Explanation *explanation, Frame *frame, const Diagram *diagram,
                          const Automaton *automaton, FigurePart part) {
    Panel panel = {.kind = PANEL_DIAGRAM, .parts = part, .diagram = diagram};
    if (automaton) {
        panel.summary = description_of(explanation, automaton);
    }
    if (automaton && fits_in_table(automaton)) {
        Table *table = transition_table(explanation, automaton, NULL);
        for (State q = 0; q < state_count(automaton); q++) {
            table_cell(table, q + 1, 0)->role = diagram->nodes.items[q].role;
        }
        panel.table = table;
    }
    add_panel(explanation, frame, panel);
}

void add_automaton(const Explanation *explanation, Frame *frame, const Diagram *diagram,
                   const Automaton *automaton) {
    add_described(explanation, frame, diagram, automaton, FIGURE_INPUT);
}

void add_result(const Explanation *explanation, Frame *frame, const Diagram *diagram,
                const Automaton *automaton) {
    add_described(explanation, frame, diagram, automaton, FIGURE_RESULT);
}

Frame *new_comparison(Explanation *explanation, Rich title, const Diagram *before,
                      const Automaton *input, const Diagram *after, const Automaton *result) {
    Frame *frame = new_frame(explanation, title);
    add_automaton(explanation, frame, before, input);
    add_sign(explanation, frame, "⟹");
    add_result(explanation, frame, after, result);
    return frame;
}

size_t most_examples(const Explanation *explanation) {
    return is_terse(explanation) ? EXAMPLES_IF_TERSE : EXAMPLES;
}

void make_lone_captions_panels(Explanation *explanation) {
    for (size_t i = 0; i < explanation->report.frames.count; i++) {
        Frame *frame = &explanation->report.frames.items[i];
        if (frame->panels.count == 0 && frame->sentence) {
            add_panel(explanation, frame, (Panel){.kind = PANEL_FORMULA, .text = frame->sentence});
            frame->sentence = NULL;
        }
    }
}
