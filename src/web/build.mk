# The second half of `make web`, which web.mk starts once the sources are there.
# It is given OUT, SOURCES, VERSION, WARNINGS, EMBEDDED and the lists of nerode's own files.

.DELETE_ON_ERROR:
.SECONDARY:

# Debian's emscripten looks for its own modules there.
export NODE_PATH := /usr/share/nodejs

# Without fused multiplications, the numbers are those of the native program.
WASM_FLAGS := -O2 -ffp-contract=off
LINK_FLAGS := -O2 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=8MB -sINITIAL_MEMORY=64MB \
    -sMODULARIZE -sDYNAMIC_EXECUTION=0

all: $(OUT)/nerode.html $(OUT)/nerode-$(VERSION).tgz

include src/web/libraries/libraries.mk

# The seam: port/ stands in for these.
NATIVE_ONLY := src/base/png_errors.c src/layout/fonts_pango.c src/read/png/png.c src/syntax/colour_names.c \
    $(addprefix src/write/picture/,cairo_canvas.c pdf.c png.c raster.c)

objects_of = $(patsubst %.c,$(OUT)/obj/%.o,$(1))
CORE := $(call objects_of,$(filter-out $(NATIVE_ONLY),$(LIB_SOURCES)) $(wildcard src/web/port/*.c))
COMMAND := $(call objects_of,$(CLI_SOURCES))
BRIDGE := $(call objects_of,$(wildcard src/web/bridge/*.c))
TABLES := $(GENERATED)/characters.inc $(GENERATED)/colours.inc

$(OUT)/obj/%.o: %.c | $(FOREIGN_HEADERS) $(TABLES)
	@mkdir -p $(@D)
	@echo "  WASM  $<"
	@emcc -std=c11 -D_XOPEN_SOURCE=700 -DGRAPHVIZ_BEFORE_9=1 -Iinclude -Isrc -I$(EMBEDDED) \
	    $(addprefix -isystem ,$(LIBRARY_FOLDERS)) $(WASM_FLAGS) $(WARNINGS) -MMD -MP -c $< -o $@

-include $(CORE:.o=.d) $(COMMAND:.o=.d) $(BRIDGE:.o=.d)

$(GENERATED)/characters.inc: src/web/tables.c $(GENERATED)/config.h
	@$(OUT)/tables characters > $@

# Pango cannot list its names, so it is asked about those that Graphviz has.
$(GENERATED)/colours.inc: src/web/tables.c $(GENERATED)/config.h
	@{ cut -d' ' -f1 $(GRAPHVIZ)/lib/common/color_names $(GRAPHVIZ)/lib/common/svgcolor_names; echo rebeccapurple; } | \
	    sort -u | $(OUT)/tables colours > $@

# ---- The npm package ----

$(OUT)/package/program.js: $(CORE) $(COMMAND) $(OUT)/foreign.a
	@mkdir -p $(@D)
	@echo "  LINK  $@"
	@emcc $(LINK_FLAGS) -sENVIRONMENT=node -sNODERAWFS -sEXIT_RUNTIME -sINVOKE_RUN=0 -sNODEJS_CATCH_EXIT=0 -sNODEJS_CATCH_REJECTION=0 \
	    -sEXPORTED_RUNTIME_METHODS=ENV,FS,callMain $^ -o $@

$(OUT)/nerode-$(VERSION).tgz: $(OUT)/package/program.js $(OUT)/NOTICES $(wildcard src/web/npm/*) src/pandoc/nerode.lua
	@cp src/web/npm/nerode.js src/web/npm/README.md src/pandoc/nerode.lua LICENSE $(OUT)/NOTICES $(OUT)/package
	@sed 's/"version": "0.0.0"/"version": "$(VERSION)"/' src/web/npm/package.json > $(OUT)/package/package.json
	@cd $(OUT)/package && npm pack --silent --pack-destination ..

$(OUT)/NOTICES: src/web/libraries/notices.sh LICENSE
	@sh $< $(SOURCES) > $@

# ---- The page ----

$(OUT)/engine.js: $(CORE) $(BRIDGE) $(OUT)/foreign.a
	@echo "  LINK  $@"
	@emcc $(LINK_FLAGS) -sENVIRONMENT=worker -sEXPORT_NAME=startEngine -sEXPORTED_FUNCTIONS=_answer_request \
	    -sEXPORTED_RUNTIME_METHODS=FS $^ -o $@

$(OUT)/nerode.html: $(OUT)/engine.js $(OUT)/NOTICES $(OUT)/page/node_modules/.installed \
        $(wildcard src/web/page/* gallery/*.*)
	@echo "  PAGE  $@"
	@cp src/web/page/* $(OUT)/page
	@node $(OUT)/page/bundle.mjs $(OUT) gallery
