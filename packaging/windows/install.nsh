  ; The .rackside file type.
  WriteRegStr SHCTX "Software\Classes\.rackside" "" "Rackside.Site"
  WriteRegStr SHCTX "Software\Classes\Rackside.Site" "" "Rackside site"
  WriteRegStr SHCTX "Software\Classes\Rackside.Site\DefaultIcon" "" "$INSTDIR\bin\rackside.exe,0"
  WriteRegStr SHCTX "Software\Classes\Rackside.Site\shell\open\command" "" '"$INSTDIR\bin\rackside.exe" "%1"'
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'

  ; Extenders and LED controllers send to UDP ports, and the user chooses those of remote control,
  ; so each rule names a program and no port. For every profile, since Windows takes a network
  ; without a gateway for a public one.
  !macro AllowThroughFirewall program
    nsExec::ExecToLog '"$SYSDIR\netsh.exe" advfirewall firewall add rule name="Rackside" dir=in action=allow profile=any program="$INSTDIR\bin\${program}"'
    Pop $0
    StrCmp $0 0 +2
    MessageBox MB_ICONEXCLAMATION "The firewall rule for ${program} could not be added. Allow the program through Windows Firewall by hand, or extenders and remote control will not reach it." /SD IDOK
  !macroend
  nsExec::Exec '"$SYSDIR\netsh.exe" advfirewall firewall delete rule name="Rackside"'
  Pop $0
  !insertmacro AllowThroughFirewall rackside.exe
  !insertmacro AllowThroughFirewall racksidectl.exe
