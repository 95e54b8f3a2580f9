VENV ?= .venv
ifeq ($(OS),Windows_NT)
PYTHON ?= python
BIN := $(VENV)/Scripts
test: export PYTHONUTF8 = 1
else
PYTHON ?= python3
BIN := $(VENV)/bin
endif
READY := $(VENV)/.installed
# Installing builds extensions from these.
NATIVE := setup.py wazn/native/sources.py $(shell $(PYTHON) wazn/native/sources.py)

.PHONY: weights demo serve test test-firefox lint types wheel-check benchmarks costs study

# Windows may run these recipes in cmd, which has no `touch` or single quotes, and wants a path with / quoted.
$(VENV)/pyvenv.cfg:
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'wazn needs Python 3.11 or later')"
	$(PYTHON) -m venv "$(VENV)"

$(READY): pyproject.toml $(NATIVE) | $(VENV)/pyvenv.cfg
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check -e ".[dev]"
	"$(BIN)/python" -m compileall -q wazn grammars lexicons encoding solver
	echo installed > "$@"

demo: $(READY)
	"$(BIN)/wazn" analyse والمكتبة
	"$(BIN)/wazn" suggest أَسْهَام
	@echo "To go on: . $(BIN)/activate && wazn --help"

serve: $(READY)
	"$(BIN)/wazn" serve

test: $(READY)
	"$(BIN)/python" -m pytest -q -n logical --maxprocesses 4

# Playwright drives an unpatched Firefox by WebDriver BiDi. Its newest releases use a command that Firefox ESR lacks.
$(VENV)/firefox: | $(READY)
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check --target "$@" playwright==1.60.0

test-firefox: export WAZN_BROWSER = firefox
test-firefox: export PYTHONPATH = $(VENV)/firefox
test-firefox: $(READY) $(VENV)/firefox
	"$(BIN)/python" -m pytest -q tests/web/page

lint: $(READY)
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .

# mypy follows the links in wazn/ to the four folders beside it.
types: $(READY)
	"$(BIN)/mypy" -p wazn

wheel-check: $(READY)
	bash .ci/wheel-check $(BIN)/python

# This needs Hunspell with its Arabic dictionary, and DATA, the folder that docs/benchmarks.md describes.
benchmarks: $(READY)
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check -e ".[bench]"
	"$(BIN)/python" benchmarks/quality.py "$(FOLDER)"
	"$(BIN)/wazn" costs compare "$(FOLDER)/essays.tsv" --costs default
	"$(BIN)/wazn" costs compare benchmarks/comments.tsv --costs default
	"$(BIN)/python" benchmarks/alarms.py "$(FOLDER)"
	"$(BIN)/python" benchmarks/grammar_errors.py
	"$(BIN)/python" benchmarks/speed.py "$(FOLDER)" $(if $(RELEASED),--released "$(RELEASED)")
	"$(BIN)/python" benchmarks/no_simplify.py "$(FOLDER)"
	"$(BIN)/python" benchmarks/fuzz.py
	"$(BIN)/python" benchmarks/models.py "$(FOLDER)"

# These two need DATA, a folder with errors-news.tsv, errors-essays.tsv and news-vocalised.txt.
BASE ?= base
PROFILE ?= grammars/arabic/costs/default.yaml
STUDY ?= docs/study
# The two files hold none of these errors. They would be fitted only as rivals, and so too dear.
UNSEEN = lost_space hidden_lost_space joined_particle joined_phrase reversed_ligature doubled_mark \
	 nominative_after_preposition indicative_after_lam subjunctive_after_future needless_pronoun missing_pronoun \
	 nunation_opens_ta_marbuta broken_plural sound_plural diminutive deverbal_noun verb_vowel
FOLDER = $(or $(DATA),$(error give DATA=folder))

costs: $(READY)
	"$(BIN)/wazn" costs fit "$(FOLDER)/errors-news.tsv" "$(FOLDER)/errors-essays.tsv" --costs "$(BASE)" \
		$(addprefix --keep ,$(UNSEEN)) -o "$(PROFILE)"

study: $(READY)
	PATH="$(abspath $(BIN)):$$PATH" sh docs/study/run.sh "$(FOLDER)" "$(STUDY)" "$(BASE)"

# DATA is the folder that docs/benchmarks.md describes. This takes about 40 minutes on two cores.
weights: $(READY)
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check -e ".[fit]"
	$(BIN)/python benchmarks/fitting/fit.py "$(FOLDER)"
