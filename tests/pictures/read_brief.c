#include "pictures/read_brief.h"

#include <stdlib.h>
#include <string.h>

Strings split_at(Arena *arena, const char *text, const char *between) {
    Strings items = {0};
    for (const char *end = strstr(text, between); end; end = strstr(text, between)) {
        PUSH(arena, items, text_slice(arena, text, (size_t)(end - text)));
        text = end + strlen(between);
    }
    PUSH(arena, items, text);
    return items;
}

static const char *cell_text(const BriefReader *reader, const Table *table, size_t row,
                             size_t column) {
    return rich_plain(reader->arena, table_cell(table, row, column)->text);
}

const char *look_up_in_legend(const BriefReader *reader, const char *form) {
    for (size_t i = 0; reader->names && i < reader->names->rows * reader->names->columns; i += 2) {
        const Rich own = reader->names->cells[i].text;
        if (own && text_equal(rich_plain(reader->arena, own), form)) {
            return rich_plain(reader->arena, reader->names->cells[i + 1].text);
        }
    }
    return NULL;
}

static const char *full_name(const BriefReader *reader, const char *form) {
    if (look_up_in_legend(reader, form)) {
        return look_up_in_legend(reader, form);
    }
    if (!look_up_in_legend(reader, "+") || !strchr(form, '+')) {
        return form;
    }
    const Strings parts = split_at(reader->arena, form, "+");
    Buffer name = {.arena = reader->arena};
    for (size_t i = 0; i < parts.count; i++) {
        put_format(&name, "%s%s", i > 0 ? look_up_in_legend(reader, "+") : "",
                   full_name(reader, parts.items[i]));
    }
    return name.data;
}

/* A list such as "a–d, q7–q12, x". */
static Strings read_list(const BriefReader *reader, const char *text) {
    Arena *arena = reader->arena;
    const Strings items = split_at(arena, text, strstr(text, ", ") ? ", " : ",");
    Strings names = {0};
    for (size_t i = 0; i < items.count; i++) {
        const Strings ends = split_at(arena, items.items[i], "–");
        const char *first = full_name(reader, ends.items[0]);
        const char *last = full_name(reader, ends.items[ends.count - 1]);
        const int prefix = (int)strcspn(first, "0123456789");
        if (ends.count == 1) {
            PUSH(arena, names, first);
        } else if (first[prefix] == '\0') {
            for (char letter = *first; letter <= *last; letter++) {
                PUSH(arena, names, text_format(arena, "%c", letter));
            }
        } else {
            for (long n = strtol(first + prefix, NULL, 10); n <= strtol(last + prefix, NULL, 10);
                 n++) {
                PUSH(arena, names, text_format(arena, "%.*s%ld", prefix, first, n));
            }
        }
    }
    return names;
}

const char *node_as_read(const BriefReader *reader, size_t node) {
    return full_name(reader, rich_plain(reader->arena, reader->diagram->nodes.items[node].label));
}

static void read_moves(BriefReader *reader, ReadMove move, const char *inputs) {
    const Strings symbols = read_list(reader, inputs);
    for (size_t i = 0; i < symbols.count; i++) {
        move.input = text_equal(inputs, "else") ? NULL : symbols.items[i];
        PUSH(reader->arena, reader->moves, move);
    }
}

static void read_edge(BriefReader *reader, const Edge *edge) {
    const Strings lines = split_at(reader->arena, rich_plain(reader->arena, edge->label), "\n");
    for (size_t i = 0; i < lines.count && edge->role.emphasis != EMPHASIS_HIDDEN && *edge->label;
         i++) {
        const Strings halves =
            split_at(reader->arena, lines.items[i], strstr(lines.items[i], " / ") ? " / " : "/");
        const char *output =
            halves.count > 1 ? full_name(reader, halves.items[1]) : reader->unsaid_output;
        read_moves(reader,
                   (ReadMove){node_as_read(reader, edge->from), NULL,
                              node_as_read(reader, edge->to), output},
                   halves.items[0]);
    }
}

bool has_text(const Strings *texts, const char *text) {
    for (size_t i = 0; i < texts->count; i++) {
        if (text_equal(texts->items[i], text)) {
            return true;
        }
    }
    return false;
}

static void read_rule(BriefReader *reader, size_t row) {
    const Table *rules = reader->rules;
    const char *from = cell_text(reader, rules, row, 0);
    const char *to = cell_text(reader, rules, row, 2);
    const bool inverted = text_starts_with(from, "all ");
    const Strings named = read_list(reader, from + (inverted ? strlen("all but ") : 0));
    const char *output =
        rules->columns > 3 ? full_name(reader, cell_text(reader, rules, row, 3)) : "";
    for (size_t q = 0; q < reader->diagram->nodes.count; q++) {
        const char *state = node_as_read(reader, q);
        if (has_text(&named, state) != inverted && !reader->diagram->nodes.items[q].stub) {
            read_moves(reader,
                       (ReadMove){state, NULL,
                                  text_equal(to, "itself") ? state : full_name(reader, to), output},
                       cell_text(reader, rules, row, 1));
        }
    }
}

BriefReader read_brief(Arena *arena, const Frame *frame, size_t diagram_panel) {
    const Panel *panels = frame->panels.items;
    BriefReader reader = {arena, panels[diagram_panel].diagram, .unsaid_output = ""};
    for (size_t i = diagram_panel + 1; i < frame->panels.count; i++) {
        const char *heading = panels[i].heading ? panels[i].heading : "";
        if (text_equal(heading, "Short names")) {
            reader.names = panels[i].table;
        } else if (i == diagram_panel + 1 && strstr(heading, "ot drawn")) {
            reader.rules = panels[i].table;
        }
    }
    const Strings said = split_at(arena, rich_plain(arena, frame->sentence ? frame->sentence : ""),
                                  "no output, it is “");
    reader.unsaid_output = said.count > 1 ? split_at(arena, said.items[1], "”").items[0] : "";
    for (size_t i = 0; i < reader.diagram->edges.count; i++) {
        read_edge(&reader, &reader.diagram->edges.items[i]);
    }
    for (size_t row = 1; reader.rules && row < reader.rules->rows; row++) {
        read_rule(&reader, row);
    }
    return reader;
}

static bool has_spelled_move(const BriefReader *reader, const char *from, const char *input) {
    for (const ReadMove *move = reader->moves.items;
         move < reader->moves.items + reader->moves.count; move++) {
        if (move->input && text_equal(move->input, input) && text_equal(move->from, from)) {
            return true;
        }
    }
    return false;
}

static const char *move_text(Arena *arena, ReadMove move) {
    return text_format(arena, "%s | %s | %s | %s", move.from, move.input, move.to, move.output);
}

Names recovered_moves(const BriefReader *reader, const Names *alphabet) {
    Names moves = {.arena = reader->arena};
    for (size_t i = 0; i < reader->moves.count; i++) {
        ReadMove move = reader->moves.items[i];
        if (move.input) {
            names_add(&moves, move_text(reader->arena, move));
        }
        for (Symbol a = 0; a < alphabet->count && !reader->moves.items[i].input; a++) {
            move.input = names_at(alphabet, a);
            if (!has_spelled_move(reader, move.from, move.input)) {
                names_add(&moves, move_text(reader->arena, move));
            }
        }
    }
    return moves;
}

static const char *transition_text(Arena *arena, const Automaton *automaton, Transition move) {
    return move_text(
        arena, (ReadMove){state_name(automaton, move.from), symbol_name(automaton, move.symbol),
                          state_name(automaton, move.to),
                          has_move_outputs(automaton) ? output_name(automaton, move.output) : ""});
}

void check_recovery(const BriefReader *reader, const Automaton *automaton) {
    const Names found = recovered_moves(reader, &automaton->symbols);
    size_t expected = 0;
    for (size_t i = 0; i < reader->diagram->nodes.count; i++) {
        const Node *node = &reader->diagram->nodes.items[i];
        const State q = node->stub ? NONE : names_find(&automaton->states, node_as_read(reader, i));
        if (node->stub) {
            continue;
        }
        assert_true(q != NONE && node->initial == is_initial(automaton, q) &&
                    node->accepting == is_accepting(automaton, q));
        if (automaton->kind == NERODE_MOORE) {
            assert_string_equal(full_name(reader, rich_plain(reader->arena, node->output)),
                                output_name(automaton, automaton->info.items[q].output));
        }
        const Moves moves = moves_from(automaton, q);
        for (const Transition *move = moves.begin; move < moves.end; move++, expected++) {
            if (names_find(&found, transition_text(reader->arena, automaton, *move)) == NONE) {
                fail_msg("%s is lost", transition_text(reader->arena, automaton, *move));
            }
        }
    }
    assert_int_equal(found.count, expected);
}
