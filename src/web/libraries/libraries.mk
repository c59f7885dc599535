# Graphviz, expat, jansson and utf8proc as one archive of WebAssembly, without their `configure`.

GRAPHVIZ := $(SOURCES)/graphviz
GENERATED := $(OUT)/generated
GRAPHVIZ_PARTS := $(addprefix lib/,cdt cgraph pathplan common gvc pack label xdot dotgen neatogen fdpgen \
    sfdpgen circogen twopigen patchwork osage sparse rbtree) plugin/dot_layout plugin/neato_layout

# The C files that a folder's Makefile.am gives to its libraries.
files_of = $(addprefix graphviz/$(1)/,$(sort $(filter %.c,$(shell \
    awk '/^[a-z_A-Z]*_la_SOURCES/ { on = 1 } on { print; on = /\\$$/ }' $(GRAPHVIZ)/$(1)/Makefile.am))))

FOREIGN_FILES := $(foreach part,$(GRAPHVIZ_PARTS),$(call files_of,$(part))) \
    $(addprefix expat/expat/lib/,xmlparse.c xmlrole.c xmltok.c) utf8proc/utf8proc.c \
    $(patsubst $(SOURCES)/%,%,$(wildcard $(SOURCES)/jansson/src/*.c))
PARSERS := grammar scan htmlparse
FOREIGN_OBJECTS := $(FOREIGN_FILES:%.c=$(OUT)/foreign/%.o) $(PARSERS:%=$(GENERATED)/%.o)
FOREIGN_HEADERS := $(addprefix $(GENERATED)/,config.h expat_config.h jansson_private_config.h builddate.h jansson_config.h \
    graphviz_version.h colortbl.h ps_font_equiv.h grammar.c htmlparse.c)

# What nerode includes, and then what the libraries do among themselves.
LIBRARY_FOLDERS := $(GENERATED) $(addprefix $(GRAPHVIZ)/lib/,cdt cgraph pathplan common gvc) \
    $(SOURCES)/expat/expat/lib $(SOURCES)/jansson/src $(SOURCES)/utf8proc
FOREIGN_FLAGS = $(WASM_FLAGS) -w -include $(GENERATED)/config.h -DgvContext=gvContextWithoutPlugins \
    $(addprefix -I,$(LIBRARY_FOLDERS) $(GRAPHVIZ) $(addprefix $(GRAPHVIZ)/,$(GRAPHVIZ_PARTS)))

# Its stub for a build without GTS has the wrong signature, which is invalid in WebAssembly.
$(OUT)/foreign/graphviz/lib/neatogen/overlap.o: FOREIGN_FLAGS += -DHAVE_GTS

$(OUT)/foreign.a: $(FOREIGN_OBJECTS)
	@rm -f $@ && emar qc $@ $^

$(OUT)/foreign/%.o: $(SOURCES)/%.c | $(FOREIGN_HEADERS)
	@mkdir -p $(@D)
	@emcc -I$(<D) $(FOREIGN_FLAGS) -c $< -o $@

$(GENERATED)/%.o: $(GENERATED)/%.c | $(FOREIGN_HEADERS)
	@emcc $(FOREIGN_FLAGS) -c $< -o $@

$(addprefix $(GENERATED)/,config.h expat_config.h jansson_private_config.h): src/web/libraries/config.h
	@mkdir -p $(@D)
	@cp $< $@

$(GENERATED)/graphviz_version.h: $(GENERATED)/config.h
	@echo '#define GVPLUGIN_VERSION 6' > $@

$(GENERATED)/builddate.h: $(GENERATED)/config.h
	@echo '#define BUILDDATE ""' > $@

$(GENERATED)/jansson_config.h: $(GENERATED)/config.h
	@sed 's/@json_inline@/inline/; s/@json_have_long_long@/1/; s/@json_[a-z_]*@/0/' \
	    $(SOURCES)/jansson/src/jansson_config.h.in > $@

# Nothing is painted by Graphviz, so it needs no colours but X11's and no fonts but PostScript's.
$(GENERATED)/colortbl.h: $(GENERATED)/config.h
	@LC_ALL=C sort $(GRAPHVIZ)/lib/common/color_names | awk -f $(GRAPHVIZ)/awk/colortbl.awk > $@

$(GENERATED)/ps_font_equiv.h: $(GENERATED)/config.h
	@cd $(GRAPHVIZ)/lib/common && { cat ps_fontmap.txt; perl mksvgfonts.pl fontmap.cfg ps_font_equiv.txt 2>/dev/null | \
	    LC_ALL=C sort; } > $(abspath $@)

$(GENERATED)/grammar.c: $(GENERATED)/config.h
	@bison -y -Wnone -d -o $@ $(GRAPHVIZ)/lib/cgraph/grammar.y
	@perl -pi -e 's/yy/aag/g' $@ $(@:.c=.h)

$(GENERATED)/scan.c: $(GENERATED)/config.h
	@flex -i -t $(GRAPHVIZ)/lib/cgraph/scan.l | sed 's/yy/aag/g; /extern.*isatty/d' > $@

$(GENERATED)/htmlparse.c: $(GENERATED)/config.h
	@bison -y -Wnone -d -o $@ $(GRAPHVIZ)/lib/common/htmlparse.y
	@perl -pi -e 's/yy/html/g' $@ $(@:.c=.h)
