# What make package builds, in dist. The version is stated in FyneApp.toml alone.
VERSION := $(shell sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
FYNE := $(TOOLS)/fyne-v1.7.4
NFPM := $(TOOLS)/nfpm-v2.48.0
DATE = $(shell git log -1 --format=%cs 2>/dev/null || date +%F)

.PHONY: package package-linux package-system package-windows test-windows

package: package-linux package-system package-windows

RELEASE := stilllife-$(VERSION)

package-linux: build
	@$(NEED) package
	rm -rf dist/$(RELEASE) && mkdir -p dist/$(RELEASE)/resources
	cp stilllife dist/$(RELEASE)
	cp resources/desktop/install.mk dist/$(RELEASE)/Makefile
	cp -R resources/desktop resources/icon.* resources/notices.txt dist/$(RELEASE)/resources
	tar -C dist -cJf dist/$(RELEASE)-linux-$(shell go env GOARCH).tar.xz --exclude install.mk $(RELEASE)
	rm -rf dist/$(RELEASE)

# The .deb and the .rpm hold what make install does, and what only a system's folders can use.
ROOT_SHARE := dist/root/usr/share
package-system: build $(NFPM)
	rm -rf dist/root
	$(MAKE) install DESTDIR=dist/root PREFIX=/usr
	cd $(ROOT_SHARE) && mkdir -p metainfo man/man1 bash-completion/completions zsh/vendor-completions zsh/site-functions fish/vendor_completions.d
	sed 's/@VERSION@/$(VERSION)/; s/@DATE@/$(DATE)/' resources/packaging/metainfo.xml >$(ROOT_SHARE)/metainfo/$(APP_ID).metainfo.xml
	go run ./resources/internal/manual $(VERSION) $(DATE) >$(ROOT_SHARE)/man/man1/stilllife.1
	gzip -9n $(ROOT_SHARE)/man/man1/stilllife.1
	./stilllife completion bash >$(ROOT_SHARE)/bash-completion/completions/stilllife
	./stilllife completion zsh | tee $(ROOT_SHARE)/zsh/vendor-completions/_stilllife >$(ROOT_SHARE)/zsh/site-functions/_stilllife
	./stilllife completion fish >$(ROOT_SHARE)/fish/vendor_completions.d/stilllife.fish
	export VERSION=$(VERSION) GOARCH=$$(go env GOARCH) GLIBC=$$(objdump -T stilllife | grep -o 'GLIBC_[0-9.]*' | cut -c7- | sort -V | tail -1); \
		for packager in deb rpm; do $(NFPM) package -f resources/packaging/nfpm.yaml -p $$packager -t dist || exit 1; done
	rm -rf dist/root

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
	makensis -V2 -DVERSION=$(VERSION) -DPROGRAMS=$(CURDIR)/dist/windows -DOUT=$(CURDIR)/dist/$(RELEASE)-windows-amd64-setup.exe resources/packaging/installer.nsi

# Under Wine: solves, exports and saves; and installs, opens a workspace by its association, and uninstalls.
test-windows: package-windows
	@$(NEED) test wine
	go test ./gui/launch -tags wine -run Wine -count 1

$(FYNE):
	@$(NEED) build
	GOBIN=$(TOOLS) go install fyne.io/tools/cmd/fyne@v1.7.4
	mv $(TOOLS)/fyne $@

$(NFPM):
	@$(NEED) go
	GOBIN=$(TOOLS) go install github.com/goreleaser/nfpm/v2/cmd/nfpm@v2.48.0
	mv $(TOOLS)/nfpm $@
