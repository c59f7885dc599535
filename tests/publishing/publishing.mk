# make test-publishing feeds the output to the real pdflatex, pandoc, Sphinx, MkDocs, Doxygen, Chromium
# and Firefox.

.PHONY: test-publishing

test-publishing:
	@$(NEEDS) install build fonts engines publishing
	@$(MAKE) --no-print-directory -j$(JOBS) $(BUILD)/nerode
	NERODE=$(abspath $(BUILD)/nerode) python3 -B -m unittest discover -s tests/publishing
