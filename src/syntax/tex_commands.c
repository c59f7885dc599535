#include "syntax/tex_commands.h"

#include "base/arena.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name, *meaning;
} Entry;

/* Each table is in the order of strcmp(). */
/* clang-format off */
static const Entry SIGNS[] = {
    {"\t", " "}, {"\n", " "}, {" ", " "}, {"#", "#"}, {"$", "$"}, {"%", "%"}, {"&", "&"},
    {",", " "}, {":", " "}, {";", " "}, {">", " "}, {"AA", "Å"}, {"AE", "Æ"}, {"Box", "□"},
    {"Checkmark", "✓"}, {"Delta", "Δ"}, {"Diamond", "◇"}, {"Downarrow", "⇓"}, {"EUR", "€"},
    {"Gamma", "Γ"}, {"L", "Ł"}, {"Lambda", "Λ"}, {"Leftarrow", "⇐"}, {"Leftrightarrow", "⇔"},
    {"Longrightarrow", "⟹"}, {"O", "Ø"}, {"OE", "Œ"}, {"Omega", "Ω"}, {"Phi", "Φ"}, {"Pi", "Π"},
    {"Psi", "Ψ"}, {"Rightarrow", "⇒"}, {"S", "§"}, {"Sigma", "Σ"}, {"Theta", "Θ"}, {"Upsilon", "Υ"},
    {"Vert", "‖"}, {"Xi", "Ξ"}, {"_", "_"}, {"aa", "å"}, {"ae", "æ"}, {"alpha", "α"},
    {"approx", "≈"}, {"ast", "*"}, {"backslash", "\\"}, {"beta", "β"}, {"bigstar", "★"},
    {"blacksquare", "■"}, {"blacktriangleright", "▶"}, {"bmod", "mod"}, {"bot", "⊥"},
    {"bullet", "•"}, {"cap", "∩"}, {"cdot", "·"}, {"cdots", "…"}, {"cent", "¢"}, {"checkmark", "✓"},
    {"chi", "χ"}, {"circ", "∘"}, {"clubsuit", "♣"}, {"cmark", "✓"}, {"colon", ":"}, {"cr", "\n"},
    {"cup", "∪"}, {"dag", "†"}, {"dagger", "†"}, {"dashv", "⊣"}, {"delta", "δ"}, {"diamond", "◇"},
    {"diamondsuit", "♢"}, {"div", "÷"}, {"dots", "…"}, {"dotsb", "…"}, {"dotsc", "…"},
    {"downarrow", "↓"}, {"ell", "ℓ"}, {"emptyset", "∅"}, {"enskip", " "}, {"enspace", " "},
    {"epsilon", "ε"}, {"equiv", "≡"}, {"eta", "η"}, {"euro", "€"}, {"exists", "∃"}, {"flat", "♭"},
    {"forall", "∀"}, {"gamma", "γ"}, {"ge", "≥"}, {"geq", "≥"}, {"geqslant", "≥"}, {"gets", "←"},
    {"glqq", "“"}, {"grqq", "”"}, {"gt", ">"}, {"heartsuit", "♡"}, {"hfill", " "},
    {"hookleftarrow", "↩"}, {"i", "i"}, {"imath", "i"}, {"implies", "⟹"}, {"in", "∈"},
    {"infty", "∞"}, {"iota", "ι"}, {"j", "j"}, {"jmath", "j"}, {"kappa", "κ"}, {"l", "ł"},
    {"lambda", "λ"}, {"land", "∧"}, {"langle", "⟨"}, {"lbrace", "{"}, {"lbrack", "["},
    {"ldots", "…"}, {"le", "≤"}, {"leftarrow", "←"}, {"leftrightarrow", "↔"},
    {"leftrightarrows", "⇄"}, {"leq", "≤"}, {"leqslant", "≤"}, {"lhd", "◁"}, {"linebreak", "\n"},
    {"lnot", "¬"}, {"log", "log"}, {"longleftarrow", "←"}, {"longrightarrow", "→"}, {"lor", "∨"},
    {"lt", "<"}, {"lvert", "|"}, {"mapsto", "↦"}, {"max", "max"}, {"mid", "|"}, {"min", "min"},
    {"mod", "mod"}, {"mu", "μ"}, {"ne", "≠"}, {"neg", "¬"}, {"neq", "≠"}, {"newline", "\n"},
    {"nobreakspace", " "}, {"notin", "∉"}, {"nu", "ν"}, {"o", "ø"}, {"oe", "œ"}, {"omega", "ω"},
    {"oplus", "⊕"}, {"otimes", "⊗"}, {"par", "\n"}, {"parallel", "‖"}, {"perp", "⊥"}, {"phi", "ϕ"},
    {"pi", "π"}, {"pm", "±"}, {"pounds", "£"}, {"prime", "'"}, {"psi", "ψ"}, {"qquad", " "},
    {"quad", " "}, {"rangle", "⟩"}, {"rbrace", "}"}, {"rbrack", "]"}, {"rhd", "▷"}, {"rho", "ρ"},
    {"rightarrow", "→"}, {"rightleftarrows", "⇄"}, {"rvert", "|"}, {"setminus", "∖"},
    {"sharp", "♯"}, {"sigma", "σ"}, {"sim", "~"}, {"slash", "/"}, {"smallsetminus", "∖"},
    {"space", " "}, {"spadesuit", "♠"}, {"sqcup", "⊔"}, {"square", "□"}, {"ss", "ß"}, {"star", "⋆"},
    {"subset", "⊂"}, {"subseteq", "⊆"}, {"sum", "∑"}, {"surd", "✓"}, {"tau", "τ"},
    {"textasciicircum", "^"}, {"textasciigrave", "`"}, {"textasciitilde", "~"},
    {"textasteriskcentered", "*"}, {"textbackslash", "\\"}, {"textbar", "|"},
    {"textbraceleft", "{"}, {"textbraceright", "}"}, {"textbullet", "•"}, {"textcent", "¢"},
    {"textdegree", "°"}, {"textdollar", "$"}, {"textellipsis", "…"}, {"textemdash", "—"},
    {"textendash", "–"}, {"textepsilon", "ε"}, {"texteuro", "€"}, {"textexclamdown", "¡"},
    {"textgreater", ">"}, {"textlambda", "λ"}, {"textleftarrow", "←"}, {"textless", "<"},
    {"textminus", "-"}, {"textperiodcentered", "·"}, {"textquestiondown", "¿"},
    {"textquotedbl", "\""}, {"textquotedblleft", "“"}, {"textquotedblright", "”"},
    {"textquoteleft", "‘"}, {"textquoteright", "’"}, {"textquotesingle", "'"},
    {"textrightarrow", "→"}, {"textsterling", "£"}, {"texttimes", "×"}, {"textunderscore", "_"},
    {"textvisiblespace", "␣"}, {"theta", "θ"}, {"thinspace", " "}, {"times", "×"}, {"to", "→"},
    {"top", "⊤"}, {"triangle", "△"}, {"triangleleft", "◁"}, {"triangleright", "▷"},
    {"uparrow", "↑"}, {"upepsilon", "ε"}, {"uplambda", "λ"}, {"upsilon", "υ"},
    {"upvarepsilon", "ε"}, {"varSigma", "Σ"}, {"varepsilon", "ε"}, {"varnothing", "∅"},
    {"varphi", "φ"}, {"varpi", "π"}, {"varrho", "ρ"}, {"varsigma", "ς"}, {"vartheta", "θ"},
    {"vartriangleright", "▷"}, {"vdash", "⊢"}, {"vdots", "⋮"}, {"vee", "∨"}, {"vert", "|"},
    {"wedge", "∧"}, {"xi", "ξ"}, {"xmark", "✗"}, {"zeta", "ζ"}, {"{", "{"}, {"|", "‖"}, {"}", "}"},
};

static const Entry ACCENTS[] = {
    {"\"", "\u0308"}, {"'", "\u0301"}, {".", "\u0307"}, {"=", "\u0304"}, {"H", "\u030B"},
    {"^", "\u0302"}, {"`", "\u0300"}, {"acute", "\u0301"}, {"bar", "\u0304"}, {"breve", "\u0306"},
    {"c", "\u0327"}, {"check", "\u030C"}, {"ddot", "\u0308"}, {"dot", "\u0307"},
    {"grave", "\u0300"}, {"hat", "\u0302"}, {"k", "\u0328"}, {"mathring", "\u030A"},
    {"not", "\u0338"}, {"overline", "\u0304"}, {"r", "\u030A"}, {"tilde", "\u0303"},
    {"u", "\u0306"}, {"v", "\u030C"}, {"vec", "\u20D7"}, {"widehat", "\u0302"},
    {"widetilde", "\u0303"}, {"~", "\u0303"},
};

/* An argument is kept as text (t), as maths (m) or in the mode around it (k), or it is dropped (d).
 * A star (*), an option in brackets ([), an overlay (<) and an empty delimiter (.) are dropped if
 * they are there. Any other character stands for itself. */
static const Entry WRAPPERS[] = {
    {"!", ""}, {"-", ""}, {"/", ""}, {"@", ""}, {"Big", "."}, {"Bigg", "."}, {"Bigl", "."},
    {"Bigr", "."}, {"Huge", ""}, {"LARGE", ""}, {"Large", ""}, {"alert", "<k"}, {"allowbreak", ""},
    {"alt", "<kd"}, {"arraybackslash", ""}, {"backslashbox", "[t\\t"}, {"bf", ""}, {"bfseries", ""},
    {"big", "."}, {"bigg", "."}, {"biggl", "."}, {"biggr", "."}, {"bigl", "."}, {"bigr", "."},
    {"binom", "(k k)"}, {"bm", "k"}, {"boldmath", ""}, {"boldsymbol", "k"}, {"boxed", "k"},
    {"cal", ""}, {"cellcolor", "<[d"}, {"centering", ""}, {"clap", "k"}, {"color", "<[d"},
    {"colorbox", "[dt"}, {"dbinom", "(k k)"}, {"dfrac", "k/k"}, {"diagbox", "[t\\t"},
    {"displaystyle", ""}, {"em", ""}, {"emph", "<t"}, {"ensuremath", "m"}, {"fbox", "t"},
    {"fcolorbox", "ddt"}, {"fontfamily", "d"}, {"fontseries", "d"}, {"fontshape", "d"},
    {"fontsize", "dd"}, {"footnote", "[d"}, {"footnotesize", ""}, {"frac", "k/k"},
    {"framebox", "[[t"}, {"hbox", "t"}, {"hline", ""}, {"hphantom", "d"}, {"hspace", "*d"},
    {"huge", ""}, {"ignorespaces", ""}, {"index", "d"}, {"it", ""}, {"itshape", ""}, {"label", "d"},
    {"large", ""}, {"left", "."}, {"limits", ""}, {"linespread", "d"}, {"llap", "k"},
    {"makebox", "[[t"}, {"makecell", "[t"}, {"mathbb", "k"}, {"mathbf", "k"}, {"mathbin", "k"},
    {"mathcal", "k"}, {"mathclap", "k"}, {"mathcolor", "<[dk"}, {"mathfrak", "k"}, {"mathit", "k"},
    {"mathnormal", "k"}, {"mathop", "k"}, {"mathord", "k"}, {"mathpunct", "k"}, {"mathrel", "k"},
    {"mathrm", "k"}, {"mathscr", "k"}, {"mathsf", "k"}, {"mathstrut", ""}, {"mathtt", "k"},
    {"mbox", "t"}, {"mdseries", ""}, {"middle", "."}, {"multicolumn", "ddt"},
    {"multirow", "[d[d[k"}, {"negthinspace", ""}, {"nerodetext", "kd"},
    {"nicefrac", "k/k"}, {"nobreak", ""},
    {"noindent", ""}, {"nolimits", ""}, {"normalfont", ""}, {"normalsize", ""}, {"null", ""},
    {"only", "<k"}, {"onslide", "<"}, {"operatorname", "k"}, {"parbox", "[[[dt"}, {"pause", "["},
    {"phantom", "d"}, {"pmb", "k"}, {"protect", ""}, {"raggedleft", ""}, {"raggedright", ""},
    {"raisebox", "d[[t"}, {"relax", ""}, {"resizebox", "*ddt"}, {"right", "."}, {"rlap", "k"},
    {"rm", ""}, {"rmfamily", ""}, {"rotatebox", "[dt"}, {"rowcolor", "<[d"}, {"rule", "[dd"},
    {"sc", ""}, {"scalebox", "d[t"}, {"scriptscriptstyle", ""}, {"scriptsize", ""},
    {"scriptstyle", ""}, {"scshape", ""}, {"selectfont", ""}, {"setlength", "dd"}, {"sf", ""},
    {"sffamily", ""}, {"sfrac", "k/k"}, {"shortstack", "[t"}, {"sl", ""}, {"slashbox", "[t/t"},
    {"slshape", ""}, {"small", ""}, {"smash", "k"}, {"structure", "<k"}, {"strut", ""},
    {"substack", "k"}, {"tbinom", "(k k)"}, {"text", "t"}, {"textbf", "<t"}, {"textcircled", "t"},
    {"textcolor", "<[dk"}, {"textit", "<t"}, {"textmd", "<t"}, {"textnormal", "<t"},
    {"textrm", "<t"}, {"textsc", "<t"}, {"textsf", "<t"}, {"textsl", "<t"}, {"textstyle", ""},
    {"textsuperscript", "t"}, {"texttt", "<t"}, {"textup", "<t"}, {"tfrac", "k/k"}, {"thead", "[t"},
    {"tiny", ""}, {"tt", ""}, {"ttfamily", ""}, {"uline", "k"}, {"uncover", "<k"},
    {"underline", "k"}, {"unskip", ""}, {"upshape", ""}, {"visible", "<k"}, {"vphantom", "d"},
    {"vspace", "*d"}, {"xspace", ""},
};
/* clang-format on */

typedef struct {
    const char *text;
    size_t size;
} Name;

static int compare_with_entry(const void *key, const void *entry) {
    const Name *name = key;
    const char *other = ((const Entry *)entry)->name;
    const int order = strncmp(name->text, other, name->size);
    return order != 0 ? order : -(other[name->size] != '\0');
}

TexCommand tex_command(const char *name, size_t size) {
    static const struct {
        TexCommandKind kind;
        const Entry *entries;
        size_t count;
    } tables[] = {{TEX_SIGN, SIGNS, COUNT_OF(SIGNS)},
                  {TEX_WRAPPER, WRAPPERS, COUNT_OF(WRAPPERS)},
                  {TEX_ACCENT, ACCENTS, COUNT_OF(ACCENTS)}};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        const Entry *entry = bsearch(&(Name){name, size}, tables[i].entries, tables[i].count,
                                     sizeof(Entry), compare_with_entry);
        if (entry) {
            return (TexCommand){tables[i].kind, entry->meaning};
        }
    }
    return (TexCommand){TEX_UNKNOWN, ""};
}
