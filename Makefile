PREFIX ?= $(HOME)/.local
TOOLS := $(CURDIR)/.tools
LINT := $(TOOLS)/golangci-lint-v2.15.0
NEED := sh .ci/need

.PHONY: run build nogui test lint api notices faults fuzz bench verify results reproduction soak clean

run: build
	./stilllife

build:
	@$(NEED) build
	go build -o stilllife .

# The command line alone, for servers and clusters. It needs only Go.
nogui:
	@$(NEED) go
	CGO_ENABLED=0 go build -tags nogui -o stilllife .

# The packages whose code runs on several threads. The race detector runs all their tests, but for those that skip with -short.
CONCURRENT := ./core ./core/internal/engine ./core/internal/engine/lns ./core/internal/model ./core/internal/paper/memetic \
	./core/study ./core/watch ./core/workspace ./gui ./gui/internal/...
test:
	@$(NEED) build test sat
	go test ./...
	go test -race -short $(CONCURRENT)

lint: $(LINT)
	@$(NEED) build
	@unformatted=$$(gofmt -l main.go core gui resources); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	go build ./...
	go vet ./...
	CGO_ENABLED=0 go vet -tags nogui . ./gui/launch
	go vet -tags wine ./gui/launch
	CGO_ENABLED=0 GOOS=windows go vet -tags nogui ./...
	$(LINT) run ./...
	@go run ./resources/internal/notices | cmp -s - resources/notices.txt || { echo 'The third-party notices are out of date: make notices'; exit 1; }
	@$(refuse-api-breaks)
	@diff .ci/api.txt $(TOOLS)/api.txt || { echo 'Export little; if this is meant to be a promise then record it with make api'; exit 1; }

# Every line of the listing is a promise, so none may go.
define refuse-api-breaks
mkdir -p $(TOOLS) && go run ./resources/internal/api >$(TOOLS)/api.txt && \
	! grep -Fxvf $(TOOLS)/api.txt .ci/api.txt || { echo 'This breaks the released API'; exit 1; }
endef

# Records additions to the exported API, which lint then holds every later change to.
api:
	@$(refuse-api-breaks)
	cp $(TOOLS)/api.txt .ci/api.txt

# Checks that the tests of the proving code notice faults that are planted in it.
faults:
	go run ./core/internal/testkit/plant

fuzz:
	go test ./core/pattern -run '^$$' -fuzz FuzzRead -fuzztime 1m

PARTS ?= draw squares hardest large huge rectangles outlines peer be pictures stabilise counts rules connected connected-large connected-small formula unwatched fairness tuning
# Some parts run beside the release of this commit.
BASE ?= 4474190
bench: $(TOOLS)/stilllife $(TOOLS)/stilllife-$(BASE)
	EARLIER=$(TOOLS)/stilllife-$(BASE) go run ./core/internal/testkit/bench $< $(PARTS)

# Has CaDiCaL check the values at which we contradict the literature, or go past it.
verify: $(TOOLS)/stilllife
	go run ./core/internal/testkit/bench $< verify verify-connected

# The tables of docs/results.md.
results: $(TOOLS)/stilllife
	go run ./core/internal/testkit/bench $< results presets

# The experiment of docs/reproduction.md, at a hundredth of the paper's limits; an hour on two idle cores. It resumes.
PAPER := study --preset paper --time 1.8s --time-step 600ms
reproduction: $(TOOLS)/stilllife
	$< $(PAPER) --sizes 12-20,22,24,28 --out dist/paper
	$< $(PAPER) --sizes 12,16,20 --methods mabe --domain rows --out dist/paper-rows
	go run ./core/internal/testkit/figures dist/paper docs

$(TOOLS)/stilllife: FORCE
	@$(NEED) go sat
	CGO_ENABLED=0 go build -tags nogui -o $@ .
FORCE:

$(TOOLS)/stilllife-%:
	mkdir -p $@.source && git archive $* | tar -x -C $@.source
	cd $@.source && CGO_ENABLED=0 go build -tags nogui -o $@ .
	rm -rf $@.source

# Input delay, idle load and memory of the real window; about 40 minutes.
soak:
	@$(NEED) build test
	go test ./gui/launch -run '^$$' -bench . -benchtime 1x -timeout 1h

include resources/packaging/package.mk

install: build
include resources/desktop/install.mk

notices:
	go run ./resources/internal/notices >resources/notices.new && mv resources/notices.new resources/notices.txt

clean:
	rm -rf stilllife dist $(TOOLS)

$(LINT):
	@$(NEED) go
	GOBIN=$(TOOLS) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv $(TOOLS)/golangci-lint $@
