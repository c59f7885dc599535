# make demo draws the two headline pictures; make gallery runs the commands of gallery/README.md
# and of the docs that have pictures.

.PHONY: demo gallery

demo:
	@$(NEEDS) install build fonts engines
	@$(MAKE) --no-print-directory -j$(JOBS) $(BUILD)/nerode
	$(BUILD)/nerode minimize gallery/eight-states.dot --explain -o $(BUILD)/classes.png
	$(BUILD)/nerode regex gallery/elimination.dot --explain -o $(BUILD)/elimination.png
	@echo "Open $(BUILD)/classes.png and $(BUILD)/elimination.png. The program is $(BUILD)/nerode."

gallery: $(BUILD)/nerode
	rm -f gallery/pictures/*
	cd gallery && sh commands.sh README.md ../docs/adjusting.md ../docs/authors-drawing.md | PATH='$(abspath $(BUILD))':"$$PATH" sh -e
