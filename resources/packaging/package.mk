# What make package builds, in dist. The version is stated in FyneApp.toml alone.
VERSION := $(shell sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
FYNE := $(TOOLS)/fyne-v1.7.4

.PHONY: package package-linux package-windows test-windows

package: package-linux package-windows

RELEASE := stilllife-$(VERSION)

package-linux: build
	@$(NEED) package
	rm -rf dist/$(RELEASE) && mkdir -p dist/$(RELEASE)/resources
	cp stilllife dist/$(RELEASE)
	cp resources/desktop/install.mk dist/$(RELEASE)/Makefile
	cp -R resources/desktop resources/icon.* resources/notices.txt dist/$(RELEASE)/resources
	tar -C dist -cJf dist/$(RELEASE)-linux-$(shell go env GOARCH).tar.xz --exclude install.mk $(RELEASE)
	rm -rf dist/$(RELEASE)

# A windowed program has no console on Windows, so the command line comes apart.
# The fyne tool rewrites FyneApp.toml, so it works on a copy of the tree.
package-windows: $(FYNE)
	@$(NEED) windows
	rm -rf dist/stage dist/windows && mkdir -p dist/stage dist/windows
	cp -R main.go go.mod go.sum FyneApp.toml core gui resources dist/stage
	cd dist/stage && CGO_ENABLED=1 GOARCH=amd64 CC=x86_64-w64-mingw32-gcc $(FYNE) package -os windows
	mv dist/stage/*.exe dist/windows/stilllife.exe
	rm -rf dist/stage
	CGO_ENABLED=0 GOOS=windows GOARCH=amd64 go build -tags nogui -o dist/windows/stilllife-cli.exe .
	cp resources/notices.txt dist/windows/third-party-notices.txt
	cd dist/windows && zip -q -FS ../$(RELEASE)-windows-amd64.zip *

# Double-clicks the packaged Windows program under Wine, and solves, exports and saves with it.
test-windows: package-windows
	@$(NEED) test wine
	go test ./gui/launch -tags wine -run Wine -count 1

$(FYNE):
	@$(NEED) build
	GOBIN=$(TOOLS) go install fyne.io/tools/cmd/fyne@v1.7.4
	mv $(TOOLS)/fyne $@
