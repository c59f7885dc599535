/* Tables, as real tabulars of exactly the size that the layout gave them, and tapes. */
#include "layout/page/table.h"
#include "layout/panels.h"
#include "write/picture/canvas.h"
#include "write/tikz/panels.h"

/* The line between a cell that is only ruled and one that is marked. */
static const double HEAVY_WEIGHT = 1.2;

static const char *fill_name(Pen *pen, Role role, Colour fill) {
    const bool plain = role.group == 0 && fill == look_of(pen->theme, PART_CELL, (Role){0}).fill;
    return plain ? colour_name(pen, (Role){0}, "Cell", fill) : colour_name(pen, role, "Fill", fill);
}

static const char *frame_name(Pen *pen, Role role, Look look) {
    return look.weight > HEAVY_WEIGHT
               ? colour_name(pen, (Role){.emphasis = role.emphasis}, "Line", look.line)
               : colour_name(pen, (Role){.emphasis = role.emphasis}, "Rule", look.line);
}

/* A tabular has no dashes, so such a frame is drawn over it. */
static bool has_dashed_frame(Look look) {
    return look.dashed && look.weight > HEAVY_WEIGHT;
}

/* \fcolorbox comes with TikZ, where \cellcolor would need another package. */
static void put_backing(Pen *pen, Role role, Look look) {
    const Colour fill = look.fill == NO_COLOUR ? theme_paper(pen->theme) : look.fill;
    if (look.line != NO_COLOUR && !has_dashed_frame(look)) {
        put_text(&pen->out, look.weight > HEAVY_WEIGHT ? "\\setlength{\\fboxrule}{1.3pt}" : "");
        put_format(&pen->out, "\\setlength{\\fboxsep}{-\\fboxrule}\\fcolorbox{%s}",
                   frame_name(pen, role, look));
        put_format(&pen->out, "{%s}", fill_name(pen, role, fill));
    } else if (look.fill != NO_COLOUR) {
        put_format(&pen->out, "\\colorbox{%s}", fill_name(pen, role, fill));
    }
}

static void put_cell_text(Pen *pen, const PlacedCell *cell, Look look, bool padded) {
    const PlacedText *text = &cell->text;
    if (text->line_count == 0) {
        return;
    }
    if (look.text != theme_ink(pen->theme)) {
        put_format(&pen->out, "\\color{%s}", colour_name(pen, cell->cell->role, "Text", look.text));
    }
    put_text(&pen->out, text->bold ? "\\bfseries\\boldmath " : "");
    put_text(&pen->out, text->align == ALIGN_LEFT ? "\\ " : "");
    if (text->line_count > 1) {
        put_format(&pen->out, "\\fontsize{%s}{13}\\selectfont\\begin{tabular}{@{}%c@{}}",
                   pen->font_size, "clr"[text->align]);
    }
    put_lines(pen, text);
    put_text(&pen->out, text->line_count > 1 ? "\\end{tabular}" : "");
    put_text(&pen->out, text->align == ALIGN_RIGHT && padded ? "\\ " : "");
}

/* The table's \strut has the height of its lowest row; a taller row has one of its own. */
static void put_strut(Pen *pen, double height, double usual_height) {
    if (height - usual_height < 0.1) {
        put_text(&pen->out, "\\strut ");
        return;
    }
    put_text(&pen->out, "\\parbox[c][");
    put_length(pen, height);
    put_text(&pen->out, "]{0pt}{}");
}

static void put_cell(Pen *pen, const PlacedPanel *panel, size_t index, double usual_height) {
    const PlacedCell *cell = &panel->cells[index];
    const Look look = cell_look(pen->theme, panel, index);
    if (is_drawn(cell->cell)) {
        put_backing(pen, cell->cell->role, look);
    }
    put_text(&pen->out, "{\\makebox[");
    put_length(pen, box_size(cell->box).width);
    put_format(&pen->out, "][%c]{", "clr"[cell->text.align]);
    put_strut(pen, box_size(cell->box).height, usual_height);
    if (is_drawn(cell->cell)) {
        put_cell_text(pen, cell, look, !is_in_margin(panel->panel->table, index));
    }
    put_text(&pen->out, "}}");
}

static void put_rules(Pen *pen, const PlacedPanel *panel) {
    const TableRules rules = rules_of(panel);
    for (size_t i = 0; i < rules.count; i++) {
        put_format(&pen->out, "  \\draw[-, thin, %s] ",
                   colour_name(pen, (Role){0}, "Line", theme_ink(pen->theme)));
        put_coordinate(pen, rules.items[i].from);
        put_text(&pen->out, " -- ");
        put_coordinate(pen, rules.items[i].to);
        put_text(&pen->out, ";\n");
    }
}

static void put_dashed_frames(Pen *pen, const PlacedPanel *panel) {
    for (size_t i = 0; i < panel->cell_count; i++) {
        const PlacedCell *cell = &panel->cells[i];
        const Look look = cell_look(pen->theme, panel, i);
        if (is_drawn(cell->cell) && has_dashed_frame(look)) {
            const Box box = box_grown(cell->box, -1);
            put_format(&pen->out, "  \\draw[-, thick, densely dashed, %s] ",
                       frame_name(pen, cell->cell->role, look));
            put_coordinate(pen, (Point){box.left, box.top});
            put_text(&pen->out, " rectangle ");
            put_coordinate(pen, (Point){box.right, box.bottom});
            put_text(&pen->out, ";\n");
        }
    }
}

void put_tikz_table(Pen *pen, const PlacedPanel *panel) {
    const size_t columns = panel->panel->table->columns;
    if (panel->cell_count == 0) {
        return;
    }
    double usual_height = INFINITY;
    for (size_t i = 0; i < panel->cell_count; i += columns) {
        usual_height = least(usual_height, box_size(panel->cells[i].box).height);
    }
    put_text(&pen->out, "  \\node[table] at ");
    put_coordinate(pen, (Point){panel->cells->box.left, panel->cells->box.top});
    put_format(&pen->out, " {\\fontsize{%s}{", pen->font_size);
    put_length(pen, usual_height);
    put_format(&pen->out, "}\\selectfont\\begin{tabular}{@{}*{%zu}{c@{\\hspace{", columns);
    put_length(pen, CELL_GAP);
    put_text(&pen->out, "}}}}\n");
    for (size_t i = 0; i < panel->cell_count; i++) {
        put_text(&pen->out, i % columns == 0 ? "    " : " & ");
        put_cell(pen, panel, i, usual_height);
        if ((i + 1) % columns == 0 && i + 1 < panel->cell_count) {
            put_text(&pen->out, " \\\\\\noalign{\\vskip ");
            put_length(pen, CELL_GAP);
            put_text(&pen->out, "}\n");
        }
    }
    put_text(&pen->out, "\n  \\end{tabular}};\n");
    put_rules(pen, panel);
    put_dashed_frames(pen, panel);
}

static void put_tape_cell(Pen *pen, const PlacedPanel *panel, size_t index) {
    const PlacedCell *cell = &panel->cells[index];
    const Role role = cell->cell->role;
    const Look look = cell_look(pen->theme, panel, index);
    put_format(&pen->out, "  \\node[words, fill=%s", fill_name(pen, role, look.fill));
    if (look.line != NO_COLOUR) {
        put_format(&pen->out, ", draw=%s, %s", frame_name(pen, role, look),
                   look.weight > HEAVY_WEIGHT ? "thick" : "thin");
    }
    if (look.text != theme_ink(pen->theme)) {
        put_format(&pen->out, ", text=%s", colour_name(pen, role, "Text", look.text));
    }
    put_length_option(pen, "minimum width", box_size(cell->box).width);
    put_length_option(pen, "minimum height", box_size(cell->box).height);
    put_text(&pen->out, "] at ");
    put_coordinate(pen, box_centre(cell->box));
    put_text(&pen->out, " {\\strut ");
    put_lines(pen, &cell->text);
    put_text(&pen->out, "};\n");
}

static void put_move(Pen *pen, const Arrow *arrow, Role role) {
    put_text(&pen->out, "  \\draw[->");
    put_look_options(pen, PART_EDGE, role);
    put_text(&pen->out, "] ");
    put_coordinate(pen, arrow->points[0]);
    put_text(&pen->out, " -- ");
    put_coordinate(pen, arrow->tip);
    put_text(&pen->out, ";\n");
}

void put_tikz_tape(Pen *pen, const PlacedPanel *panel) {
    for (size_t i = 0; i < panel->cell_count; i++) {
        if (is_drawn(panel->cells[i].cell)) {
            put_tape_cell(pen, panel, i);
        }
    }
    for (size_t i = 0; i < panel->node_count; i++) {
        const Role role = panel->panel->tape->visits.items[i].role;
        if (role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        put_words(pen, &panel->nodes[i].label, role);
        if (i > 0) {
            put_move(pen, &panel->edges[i - 1].arrow, role);
        }
    }
}
