; The Windows installer. build.py defines VERSION, BUNDLE, ICON and OUTPUT.
; It installs for the current user, so it needs no administrator.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Santos"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Santos"

!include MUI2.nsh
!include Integration.nsh
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Santos"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\santos-gui.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "PortugueseBR"

Section
  RMDir /r "$INSTDIR\_internal" ; an older version's libraries
  SetOutPath "$INSTDIR"
  File /r "${BUNDLE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Santos.lnk" "$INSTDIR\santos-gui.exe"

  WriteRegStr HKCU "Software\Classes\.santos" "" "Santos.Workspace"
  WriteRegStr HKCU "Software\Classes\Santos.Workspace" "" "Santos"
  WriteRegStr HKCU "Software\Classes\Santos.Workspace\DefaultIcon" "" "$INSTDIR\santos-gui.exe,0"
  WriteRegStr HKCU "Software\Classes\Santos.Workspace\shell\open\command" "" '"$INSTDIR\santos-gui.exe" "%1"'
  ${NotifyShell_AssocChanged}

  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Santos"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\santos-gui.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
SectionEnd

; The user's settings, species and autosaves stay.
Section Uninstall
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\santos.exe"
  Delete "$INSTDIR\santos-gui.exe"
  Delete "$INSTDIR\THIRD-PARTY-LICENCES.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Santos.lnk"
  DeleteRegKey HKCU "Software\Classes\.santos"
  DeleteRegKey HKCU "Software\Classes\Santos.Workspace"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  ${NotifyShell_AssocChanged}
SectionEnd
