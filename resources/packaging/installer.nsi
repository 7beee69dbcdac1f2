; The Windows installer, for makensis. The Makefile defines VERSION, PROGRAMS and OUT.
; It installs for one user, and so needs no administrator.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!define NAME "Still Life"
!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\org.stilllife.app"

Name "${NAME} ${VERSION}"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!include MUI2.nsh
!define MUI_FINISHPAGE_RUN "$INSTDIR\stilllife.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your workspaces, exports, studies and preferences stay."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Associate EXTENSION TITLE
  WriteRegStr HKCU "${CLASSES}\.${EXTENSION}" "" "StillLife.${EXTENSION}"
  WriteRegStr HKCU "${CLASSES}\StillLife.${EXTENSION}" "" "${TITLE}"
  WriteRegStr HKCU "${CLASSES}\StillLife.${EXTENSION}\DefaultIcon" "" "$INSTDIR\stilllife.exe,0"
  WriteRegStr HKCU "${CLASSES}\StillLife.${EXTENSION}\shell\open\command" "" '"$INSTDIR\stilllife.exe" "%1"'
!macroend

; An extension that another program has taken since stays with it.
!macro Dissociate EXTENSION TITLE
  DeleteRegKey HKCU "${CLASSES}\StillLife.${EXTENSION}"
  ReadRegStr $0 HKCU "${CLASSES}\.${EXTENSION}" ""
  StrCmp $0 "StillLife.${EXTENSION}" 0 +2
  DeleteRegKey HKCU "${CLASSES}\.${EXTENSION}"
!macroend

; Only our own files: the patterns of Golly stay with Golly.
!macro OwnFiles ACTION
  !insertmacro ${ACTION} stilllife "${NAME} workspace"
  !insertmacro ${ACTION} pins "${NAME} pin grid"
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

Section
  SetOutPath "$INSTDIR"
  File "${PROGRAMS}/stilllife.exe" "${PROGRAMS}/stilllife-cli.exe" "${PROGRAMS}/third-party-notices.txt"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "$INSTDIR\stilllife.exe"
  !insertmacro OwnFiles Associate
  WriteRegStr HKCU "${ENTRY}" DisplayName "${NAME}"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\stilllife.exe"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; A program that is running cannot be deleted. The uninstaller then stays, and can be run again.
Function un.DeleteProgram
  Exch $0
  retry:
  ClearErrors
  Delete "$INSTDIR\$0"
  IfErrors 0 deleted
  MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "${NAME} is still running. Close it, and then try again." /SD IDCANCEL IDRETRY retry
  SetErrorLevel 2
  Abort "$0 could not be removed."
  deleted:
  Pop $0
FunctionEnd

; Files go by name, so that anything the user saved in the folder stays.
Section Uninstall
  Push stilllife.exe
  Call un.DeleteProgram
  Push stilllife-cli.exe
  Call un.DeleteProgram
  Delete "$INSTDIR\third-party-notices.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\${NAME}.lnk"
  !insertmacro OwnFiles Dissociate
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
