# Puts the program in the application menu, and makes it the one that opens its
# files. This is the Makefile of the Linux archive, and part of the project's.
PREFIX ?= $(HOME)/.local
APP_ID := org.stilllife.app
SHARE = $(DESTDIR)$(PREFIX)/share

.PHONY: install uninstall user-install user-uninstall

install:
	install -D -m 755 stilllife "$(DESTDIR)$(PREFIX)/bin/stilllife"
	install -D -m 644 resources/icon.png "$(SHARE)/icons/hicolor/256x256/apps/$(APP_ID).png"
	install -D -m 644 resources/icon.svg "$(SHARE)/icons/hicolor/scalable/apps/$(APP_ID).svg"
	install -D -m 644 resources/notices.txt "$(SHARE)/doc/stilllife/third-party-notices.txt"
	install -D -m 644 resources/desktop/mime.xml "$(SHARE)/mime/packages/$(APP_ID).xml"
	install -d "$(SHARE)/applications"
	sed 's|^Exec=stilllife|Exec="$(PREFIX)/bin/stilllife"|' resources/desktop/stilllife.desktop >"$(SHARE)/applications/$(APP_ID).desktop"
	$(tell-desktop)

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/stilllife"
	cd "$(SHARE)" && rm -rf applications/$(APP_ID).desktop icons/hicolor/*/apps/$(APP_ID).* mime/packages/$(APP_ID).xml doc/stilllife
	$(tell-desktop)

user-install user-uninstall:
	$(MAKE) $(@:user-%=%) PREFIX="$(HOME)/.local"

# A packager, who sets DESTDIR, leaves this to the system.
define tell-desktop
-test -n "$(DESTDIR)" || update-mime-database "$(SHARE)/mime"
-test -n "$(DESTDIR)" || update-desktop-database "$(SHARE)/applications"
endef
