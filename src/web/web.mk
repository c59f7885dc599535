# make web builds build/web/nerode.html and the npm package beside it. docs/web.md has the details.

WEB := $(BUILD)/web
WEB_SOURCES ?= $(WEB)/sources
WEB_TOOLS := $(WEB)/page/node_modules/.installed

.PHONY: web

web:
	@$(NEEDS) install build fonts web
	@$(MAKE) --no-print-directory -j$(JOBS) $(WEB)/tables $(WEB_SOURCES)/utf8proc $(WEB_TOOLS)
	@$(MAKE) --no-print-directory -j$(JOBS) -f src/web/build.mk OUT=$(WEB) SOURCES=$(WEB_SOURCES) VERSION=$(VERSION) \
	    WARNINGS='$(WARNINGS)' EMBEDDED=$(BUILD)/embedded LIB_SOURCES='$(LIB_SOURCES)' CLI_SOURCES='$(CLI_SOURCES)'

$(WEB)/tables: $(BUILD)/obj/src/web/tables.o $(LIB_OBJECTS)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

# This is the last of them to be unpacked.
$(WEB)/sources/utf8proc:
	sh src/web/libraries/sources.sh $(@D) graphviz expat jansson utf8proc

$(WEB_TOOLS): src/web/page/package.json src/web/page/package-lock.json
	@mkdir -p $(WEB)/page
	cp $^ $(WEB)/page
	cd $(WEB)/page && npm ci --silent --no-audit --no-fund --ignore-scripts
	@touch $@
