<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rackside-site">
    <comment>Rackside site</comment>
    <sub-class-of type="application/json"/>
    <icon name="rackside"/>
    <glob pattern="*.rackside"/>
  </mime-type>
</mime-info>
