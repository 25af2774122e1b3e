; Installs for the current user alone, so it needs no administrator.
; makensis is given VERSION, the FOLDER to pack, its ICON, the OUTPUT, and in REMOVAL a script that deletes each file.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

Name "Scatterflow"
OutFile "${OUTPUT}"
BrandingText "Scatterflow ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "Scatterflow"
VIAddVersionKey FileDescription "Scatterflow Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "The Scatterflow developers. GPL 3 or later."

!define PROGRAM_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Scatterflow"
!define FILE_TYPE "Scatterflow.Diagram"
InstallDir "$LOCALAPPDATA\Programs\Scatterflow"
InstallDirRegKey HKCU "${PROGRAM_KEY}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\scatterflow.exe"
!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString diagram ${LANG_ENGLISH} "Scatterflow diagram"
LangString diagram ${LANG_GERMAN} "Scatterflow-Diagramm"
LangString running ${LANG_ENGLISH} "Scatterflow is still running. Close it, and try again."
LangString running ${LANG_GERMAN} "Scatterflow läuft noch. Beenden Sie es und versuchen Sie es erneut."

; A running program cannot be written to, and replacing only the files around it would break it.
!macro WaitUntilClosed
    ${While} ${FileExists} "$INSTDIR\scatterflow.exe"
        ClearErrors
        FileOpen $0 "$INSTDIR\scatterflow.exe" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(running)" /SD IDCANCEL IDRETRY +2
        Abort
    ${EndWhile}
!macroend

Section
    !insertmacro WaitUntilClosed
    ; The uninstaller of an earlier version knows the files that this one no longer has.
    ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ${AndIf} ${FileExists} "$INSTDIR\scatterflow.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}
    SetOutPath "$INSTDIR"
    File /r "${FOLDER}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Scatterflow.lnk" "$INSTDIR\scatterflow.exe"

    WriteRegStr HKCU "Software\Classes\.sflow" "" "${FILE_TYPE}"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "$(diagram)"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\scatterflow.exe,0"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\scatterflow.exe" "%1"'
    ${RefreshShellIcons}

    WriteRegStr HKCU "${PROGRAM_KEY}" DisplayName "Scatterflow"
    WriteRegStr HKCU "${PROGRAM_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${PROGRAM_KEY}" DisplayIcon "$INSTDIR\scatterflow.exe"
    WriteRegStr HKCU "${PROGRAM_KEY}" Publisher "The Scatterflow developers"
    WriteRegStr HKCU "${PROGRAM_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${PROGRAM_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${PROGRAM_KEY}" NoModify 1
    WriteRegDWORD HKCU "${PROGRAM_KEY}" NoRepair 1
SectionEnd

; Only what was installed is deleted. A diagram that someone saved in the folder stays, and so does unsaved work.
Section Uninstall
    !insertmacro WaitUntilClosed
    !include "${REMOVAL}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Scatterflow.lnk"
    ReadRegStr $0 HKCU "Software\Classes\.sflow" ""
    ${If} $0 == "${FILE_TYPE}"
        DeleteRegKey HKCU "Software\Classes\.sflow"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
    DeleteRegKey HKCU "${PROGRAM_KEY}"
    ${RefreshShellIcons}
SectionEnd
