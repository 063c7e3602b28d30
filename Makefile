VENV ?= .venv
# The first of these that is 3.11 or later.
PYTHON ?= $(shell for p in python3 python3.13 python3.12 python3.11 python; do \
	$$p -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$p && break; done)
BIN := $(VENV)/bin
INSTALLED := $(VENV)/installed

.PHONY: demo test lint install

demo: $(INSTALLED)
	$(BIN)/mt translate --from en --to de "Every woman loves a man."
	$(BIN)/mt translate --from de --to en "Der Gärtner, den wir gestern angerufen haben, hat Hunger."
	$(BIN)/mt parse --lang en "Every woman loves a man."
	$(BIN)/mt evaluate --from en --to de \
		--source corpora/parallel/sample.en-de.en --reference corpora/parallel/sample.en-de.de

test: $(INSTALLED)
	$(BIN)/python -m pytest

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

install: $(INSTALLED)

$(INSTALLED): pyproject.toml
	@test -x $(BIN)/python -o -n "$(PYTHON)" || { echo "Python 3.11 or later is needed" >&2; exit 1; }
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@
