  ; Undoes install.nsh. Users' sites stay.
  DeleteRegKey SHCTX "Software\Classes\.rackside"
  DeleteRegKey SHCTX "Software\Classes\Rackside.Site"
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
  nsExec::Exec '"$SYSDIR\netsh.exe" advfirewall firewall delete rule name="Rackside"'
  Pop $0
