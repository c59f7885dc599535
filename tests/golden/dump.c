#include "golden/dump.h"

#include "golden/marks.h"
#include "golden/panels.h"

#include <string.h>

/* The frames of one view. */
typedef struct {
    Dump *dump;
    Arena *arena;
    LIST(const Diagram *) bases; /* of the diagrams shown so far */
} Sequence;

Dump dump_new(Arena *arena) {
    return (Dump){.out.arena = arena,
                  .diagrams = {'D', .contents.arena = arena},
                  .tables = {'T', .contents.arena = arena}};
}

/* Ends the first line of a panel. */
static void put_parts_and_heading(Buffer *out, const Panel *panel) {
    const char *name = FIGURE_PART_NAMES;
    for (unsigned part = 1; *name; part *= 2) {
        const size_t size = strcspn(name, "|");
        if (panel->parts & part) {
            put_format(out, " [%.*s]", (int)size, name);
        }
        name += size + (name[size] == '|');
    }
    if (panel->heading) {
        put_format(out, " \"%s\"", flat_text(out->arena, panel->heading));
    }
    put_char(out, '\n');
}

/* Puts the name of a diagram or table, and returns its entry. */
static Entry *put_name(Buffer *out, Catalogue *catalogue, const char *contents) {
    const uint32_t number = names_add(&catalogue->contents, contents);
    if (number == catalogue->entries.count) {
        PUSH(out->arena, catalogue->entries, (Entry){.unlisted = contents, .last_marks = ""});
    }
    put_format(out, "%c%u", catalogue->letter, number + 1);
    return &catalogue->entries.items[number];
}

/* Puts what is news: the contents the first time, and marks that differ from the last. */
static void put_rest_of_panel(Buffer *out, const Panel *panel, Entry *entry, const Buffer *marks) {
    const bool same = marks->size > 0 && text_equal(marks->data, entry->last_marks);
    put_text(out, same ? ", same marks" : "");
    put_parts_and_heading(out, panel);
    put_format(out, "%s%s", entry->unlisted, same ? "" : buffer_text(marks));
    *entry = (Entry){.unlisted = "", .last_marks = buffer_text(marks)};
}

/* The golden files of the text format hold the cells of such a table. */
static void put_stand_in(Buffer *out, const Panel *panel) {
    if (panel->table) {
        put_table_marks(out, panel->table, "as a table, ");
    }
}

static void put_likeness(Dump *dump, const Diagram *base) {
    Arena *arena = dump->out.arena;
    Buffer heading = {.arena = arena};
    put_text(&heading, base->product ? "product of " : "like ");
    put_name(&heading, &dump->diagrams, diagram_contents(arena, base->like));
    if (base->also_like) {
        put_text(&heading, " and ");
        put_name(&heading, &dump->diagrams, diagram_contents(arena, base->also_like));
    }
    put_counterparts(&dump->out, heading.data, base);
}

static bool has_shown(const Sequence *sequence, const Diagram *base) {
    for (size_t i = 0; i < sequence->bases.count; i++) {
        if (sequence->bases.items[i] == base) {
            return true;
        }
    }
    return false;
}

static void put_diagram(Sequence *sequence, const Panel *panel) {
    Dump *dump = sequence->dump;
    const Diagram *base = panel->diagram->base;
    const bool again = has_shown(sequence, base);
    PUSH(sequence->arena, sequence->bases, base);
    Buffer marks = {.arena = sequence->arena};
    put_diagram_marks(&marks, panel->diagram);
    put_stand_in(&marks, panel);
    put_text(&dump->out, "  diagram ");
    Entry *entry = put_name(&dump->out, &dump->diagrams, diagram_contents(sequence->arena, base));
    put_text(&dump->out, again ? " again" : "");
    put_rest_of_panel(&dump->out, panel, entry, &marks);
    if (!again && base->like) {
        put_likeness(dump, base);
    }
}

static void put_table(Dump *dump, const Panel *panel) {
    Arena *arena = dump->out.arena;
    Buffer marks = {.arena = arena};
    put_table_marks(&marks, panel->table, NULL);
    put_text(&dump->out, "  table ");
    Entry *entry = put_name(&dump->out, &dump->tables, table_contents(arena, panel->table));
    put_rest_of_panel(&dump->out, panel, entry, &marks);
}

static void put_panel(Sequence *sequence, const Panel *panel) {
    Buffer *out = &sequence->dump->out;
    switch (panel->kind) {
    case PANEL_DIAGRAM:
        put_diagram(sequence, panel);
        break;
    case PANEL_TABLE:
        put_table(sequence->dump, panel);
        break;
    case PANEL_TAPE:
        put_text(out, "  tape");
        put_parts_and_heading(out, panel);
        put_tape(out, panel->tape);
        put_stand_in(out, panel);
        break;
    case PANEL_FORMULA:
    case PANEL_SIGN:
        put_format(out, "  %s", flat_text(out->arena, panel->text));
        put_parts_and_heading(out, panel);
        break;
    }
}

void dump_frames(Dump *dump, const Frame *frames, size_t count) {
    Sequence sequence = {dump, .arena = dump->out.arena};
    for (const Frame *frame = frames; frame < frames + count; frame++) {
        if (count > 1) {
            put_format(&dump->out, "%s\n", flat_text(sequence.arena, frame->title));
        }
        for (size_t i = 0; i < frame->panels.count; i++) {
            put_panel(&sequence, &frame->panels.items[i]);
        }
    }
}
