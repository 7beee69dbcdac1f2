PREFIX ?= $(HOME)/.local
TOOLS := $(CURDIR)/.tools
LINT := $(TOOLS)/golangci-lint-v2.15.0
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := $(TOOLS)/apidiff-$(APIDIFF_VERSION)
FYNE := $(TOOLS)/fyne-v1.7.4
VERSION := $(shell sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
APP_ID := $(shell sed -n 's/^ID = "\(.*\)"/\1/p' FyneApp.toml)
NEED := sh .ci/need

.PHONY: run build nogui test lint api fuzz bench soak package package-linux package-windows install uninstall clean

run: build
	./stilllife

build:
	@$(NEED) build
	go build -o stilllife .

# The command line alone, for servers and clusters. It needs only Go.
nogui:
	@$(NEED) go
	CGO_ENABLED=0 go build -tags nogui -o stilllife .

test:
	@$(NEED) build test
	go test ./...
	go test -race -short ./core ./core/internal/memetic ./core/study ./core/workspace ./gui

lint: $(LINT) $(APIDIFF)
	@$(NEED) build
	@unformatted=$$(gofmt -l main.go core gui resources); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	go build ./...
	go vet ./...
	CGO_ENABLED=0 go vet -tags nogui . ./gui/launch
	CGO_ENABLED=0 GOOS=windows go vet -tags nogui ./...
	$(LINT) run ./...
	@$(call refuse-api-changes,-incompatible,This breaks the released API)
	@$(call refuse-api-changes,,Export little; if this is meant to be a promise then record it with make api)

define refuse-api-changes
changes=$$(GOFLAGS=-tags=nogui $(APIDIFF) -m $(1) .ci/released.api stilllife 2>&1 | grep -v '^Ignoring internal'); \
	test -z "$$changes" || { echo "$$changes"; echo "$(2)"; exit 1; }
endef

# Records additions to the exported API, which lint then holds every later change to.
api: $(APIDIFF)
	@$(call refuse-api-changes,-incompatible,This breaks the released API)
	CGO_ENABLED=0 GOFLAGS="-trimpath -tags=nogui" $(APIDIFF) -m -w .ci/released.api stilllife

fuzz:
	go test ./core/pattern -run '^$$' -fuzz FuzzRead -fuzztime 1m

# PARTS picks some of: exact be auto large threads symmetry peers
bench:
	@$(NEED) go bench
	CGO_ENABLED=0 go build -tags nogui -o $(TOOLS)/stilllife .
	go run ./core/internal/bench $(TOOLS)/stilllife $(PARTS)

# Input delay, idle load and memory of the real window; about 25 minutes.
soak:
	@$(NEED) build test
	go test ./gui/launch -run '^$$' -bench . -benchtime 1x -timeout 1h

package: package-linux package-windows

# The fyne tool rewrites FyneApp.toml, so it works on a copy of the tree.
define stage
	rm -rf dist/stage-$(1) && mkdir -p dist/stage-$(1)
	cp -R main.go go.mod go.sum FyneApp.toml core gui resources dist/stage-$(1)
endef

package-linux: build $(FYNE)
	@$(NEED) package
	$(call stage,linux)
	cp stilllife dist/stage-linux
	cd dist/stage-linux && $(FYNE) package -os linux --executable stilllife
	mv dist/stage-linux/*.tar.xz dist/stilllife-$(VERSION)-linux-$(shell go env GOARCH).tar.xz
	rm -rf dist/stage-linux

# A windowed program has no console on Windows, so the command line comes apart.
package-windows: $(FYNE)
	@$(NEED) windows
	$(call stage,windows)
	cd dist/stage-windows && CGO_ENABLED=1 GOARCH=amd64 CC=x86_64-w64-mingw32-gcc $(FYNE) package -os windows
	mv dist/stage-windows/*.exe dist/stilllife-$(VERSION)-windows-amd64.exe
	rm -rf dist/stage-windows
	CGO_ENABLED=0 GOOS=windows GOARCH=amd64 go build -tags nogui -o dist/stilllife-cli-$(VERSION)-windows-amd64.exe .

install: build
	install -D -m 755 stilllife "$(DESTDIR)$(PREFIX)/bin/stilllife"
	install -D -m 644 resources/icon.png "$(DESTDIR)$(PREFIX)/share/icons/hicolor/256x256/apps/$(APP_ID).png"
	install -D -m 644 resources/icon.svg "$(DESTDIR)$(PREFIX)/share/icons/hicolor/scalable/apps/$(APP_ID).svg"
	install -d "$(DESTDIR)$(PREFIX)/share/applications"
	sed 's|^Exec=stilllife|Exec="$(PREFIX)/bin/stilllife"|' resources/stilllife.desktop >"$(DESTDIR)$(PREFIX)/share/applications/$(APP_ID).desktop"

uninstall:
	cd "$(DESTDIR)$(PREFIX)" && rm -f bin/stilllife share/applications/$(APP_ID).desktop share/icons/hicolor/*/apps/$(APP_ID).*

clean:
	rm -rf stilllife dist $(TOOLS)

$(LINT):
	@$(NEED) go
	GOBIN=$(TOOLS) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
	mv $(TOOLS)/golangci-lint $@

$(FYNE):
	@$(NEED) build
	GOBIN=$(TOOLS) go install fyne.io/tools/cmd/fyne@v1.7.4
	mv $(TOOLS)/fyne $@

$(APIDIFF):
	@$(NEED) go
	GOBIN=$(TOOLS) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)
	mv $(TOOLS)/apidiff $@
