/* LaTeX: TikZ fragments to \input, whole documents, and Beamer slides. */
#include "layout/geometry.h"
#include "layout/page/slide.h"
#include "syntax/fit_box.h"
#include "syntax/tex.h"
#include "write/theme.h"
#include "write/tikz/characters.h"
#include "write/tikz/font_size.h"
#include "write/tikz/picture.h"

static const char PACKAGES[] = "\\usepackage{tikz}\n\\usetikzlibrary{automata, arrows.meta}\n";
static const double SMALLEST_SLIDE = 2 * SLIDE_TITLE_BAND; /* a side, in points */

void write_tikz(const Document *document) {
    const char *font_size = tikz_font_size(document);
    Buffer pictures = {.arena = document->arena};
    for (size_t i = 0; i < document->frame_count; i++) {
        put_text(&pictures, i > 0 ? "\n\\medskip\n\n" : "");
        put_tikz_picture(document, &pictures, &document->placed[i], font_size);
    }
    put_text(document->out,
             "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}. Add arrows.meta for "
             "larger arrowheads.\n");
    define_foreign_characters(document, buffer_text(&pictures));
    put_text(document->out, buffer_text(&pictures));
}

static void put_document(const Document *document, const Buffer *body) {
    define_foreign_characters(document, buffer_text(body));
    put_format(document->out, "\\begin{document}\n%s\\end{document}\n", buffer_text(body));
}

/* The page is cut to the figure, which needs no class beyond LaTeX's own. LuaTeX has its own names
 * for the sides of the page. */
static void write_cropped_pages(const Document *document) {
    const char *font_size = tikz_font_size(document);
    Buffer body = {.arena = document->arena};
    put_format(document->out,
               "\\documentclass{article}\n%s\\newsavebox{\\picturebox}\n"
               "\\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth"
               "\\let\\pdfpageheight\\pageheight\\fi\n\\hoffset=-1in\n\\voffset=-1in\n",
               PACKAGES);
    for (size_t i = 0; i < document->frame_count; i++) {
        put_text(&body, "\\begin{lrbox}{\\picturebox}%\n");
        put_tikz_picture(document, &body, &document->placed[i], font_size);
        put_text(&body, "\\end{lrbox}\n\\pdfpagewidth=\\wd\\picturebox\n"
                        "\\pdfpageheight=\\dimexpr\\ht\\picturebox+\\dp\\picturebox\\relax\n"
                        "\\shipout\\box\\picturebox\n");
    }
    put_document(document, &body);
}

static void put_points(Buffer *out, const char *before, double points, const char *after) {
    put_text(out, before);
    put_decimal(out, points);
    put_format(out, "bp%s", after);
}

/* A little larger than the text of the pictures. */
static const char *title_size(const Document *document) {
    const double text = text_size_of(document->placed);
    if (text > 9.5) {
        return "\\large";
    }
    return text > 8.5 ? "\\normalsize" : "\\small";
}

/* At the far end of the title's line, where the title leaves room for it. */
static void put_topic(const Document *document) {
    if (!document->report->topic) {
        return;
    }
    put_text(document->out,
             "%\n  \\sbox{\\topicbox}{\\footnotesize\\mdseries\\color{ink!65!paper}\\quad ");
    put_tex(document->out, document->report->topic);
    put_text(document->out, "}%\n  "
                            "\\ifdim\\dimexpr\\wd\\titlebox+\\wd\\topicbox\\relax<"
                            "\\textwidth\\hfill\\smash{\\usebox{\\topicbox}}\\hbox{}\\fi");
}

/* The title takes exactly the band that the layout left for it, and shrinks if it is too long. */
static void put_title_template(const Document *document) {
    Buffer *out = document->out;
    put_format(
        out,
        "\\setbeamerfont{frametitle}{size=%s, "
        "series=\\bfseries}\n\\newsavebox{\\titlebox}\\newsavebox{\\topicbox}\n"
        "\\setbeamertemplate{frametitle}{\\sbox{\\titlebox}{\\boldmath\\insertframetitle}%%\n"
        "  \\ifdim\\wd\\titlebox>\\textwidth\\sbox{\\titlebox}{\\resizebox{\\textwidth}{!}{"
        "\\usebox{\\titlebox}}}\\fi\n",
        title_size(document));
    put_points(out, "  \\raisebox{0pt}[", SLIDE_TITLE_BASELINE, "][0pt]{\\usebox{\\titlebox}}");
    put_topic(document);
    put_text(out, "}\n");
}

static void put_slide_preamble(const Document *document) {
    Buffer *out = document->out;
    const FitBox box = document->options->fit;
    const ThemeName theme = document->options->theme;
    put_format(out, "\\documentclass[aspectratio=169]{beamer}\n%s", PACKAGES);
    if (box.width != slide_box().width || box.height != slide_box().height) {
        put_points(out, "\\geometry{papersize={", box.width, ",");
        put_points(out, "", box.height, "}}\n");
    }
    put_points(out, "\\setbeamersize{text margin left=", SLIDE_SIDE_MARGIN, ",");
    put_points(out, " text margin right=", SLIDE_SIDE_MARGIN, "}\n");
    put_format(out,
               "\\setbeamertemplate{navigation symbols}{}\n\\usefonttheme[onlymath]{serif}\n"
               "\\definecolor{paper}{HTML}{%06X}\n\\definecolor{ink}{HTML}{%06X}\n"
               "\\setbeamercolor{normal text}{fg=ink, bg=paper}\n"
               "\\setbeamercolor{frametitle}{fg=ink}\n",
               theme_paper(theme), theme_ink(theme));
    put_title_template(document);
}

static void write_slides(const Document *document) {
    const char *font_size = tikz_font_size(document);
    Buffer body = {.arena = document->arena};
    for (size_t i = 0; i < document->frame_count; i++) {
        put_text(&body, "\n\\begin{frame}");
        if (document->frames[i].title) {
            put_char(&body, '{');
            put_tex(&body, document->frames[i].title);
            put_char(&body, '}');
        }
        put_text(&body, "\n\\centering\n");
        put_tikz_picture(document, &body, &document->placed[i], font_size);
        put_text(&body, "\n\\end{frame}\n");
    }
    put_slide_preamble(document);
    put_document(document, &body);
}

FitBox box_on_slide(FitBox given) {
    FitBox box = given.width > 0 ? given : slide_box();
    box.height = box.any_height ? box.width * slide_box().height / slide_box().width : box.height;
    box.any_height = false;
    box.title_apart = true;
    /* Room for the title's band and the margins, however small a box was asked for. */
    box.width = most(box.width, SMALLEST_SLIDE);
    box.height = most(box.height, SMALLEST_SLIDE);
    return box;
}

void write_tex(const Document *document) {
    if (document->view == NERODE_VIEW_STEPS) {
        write_slides(document);
    } else {
        write_cropped_pages(document);
    }
}
